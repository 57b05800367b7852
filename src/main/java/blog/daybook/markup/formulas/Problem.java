package blog.daybook.markup.formulas;

/** Why a formula is shown as its source. */
public enum Problem {
    /** KaTeX does not understand it, and says why. */
    WRONG,
    /** It is too long, or takes too much work or memory, as a macro that calls itself does. */
    RUNAWAY,
    /** The formulas before it have used up what one post may take. */
    TOO_MANY
}
