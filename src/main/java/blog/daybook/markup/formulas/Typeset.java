package blog.daybook.markup.formulas;

import blog.daybook.markup.html.Characters;
import blog.daybook.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The result of typesetting one formula.
 *
 * @param html checked HTML; empty if there is a problem, or if the formula only defines commands
 * @param text the formula as plain text, or KaTeX's explanation of the problem
 * @param instructions how much work it took
 */
record Typeset(String html, String text, @Nullable Problem problem, int instructions) {

    private static final int MAX_EXPLANATION = 160;

    static Typeset failed(Problem problem, String explanation, int instructions) {
        // KaTeX underlines the place of a mistake with a combining character.
        String plain = Text.line(Characters.writable(explanation.replace("\u0332", "")));
        return new Typeset("", Text.cut(plain, MAX_EXPLANATION), problem, instructions);
    }
}
