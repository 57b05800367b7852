package blog.daybook.transfer.markdown;

import blog.daybook.text.Text;
import blog.daybook.transfer.old.Notes;
import blog.daybook.transfer.old.Prose;
import blog.daybook.transfer.old.Reason;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Daybook sets no mathematics, and Markdown would eat a formula's backslashes and stars. As code it stays whole. */
record Formulas(Notes.At notes) {

    private static final Pattern BLOCK =
            Pattern.compile("(?m)^\\$\\$((?:[^$`\\n]++|\\n(?!\\n)){1,500}+)\\$\\$[ \\t]*+$");
    private static final Pattern INLINE =
            Pattern.compile("(?<![\\\\$\\w])(?:\\$\\$[^$`\\n]++\\$\\$|\\$(?!\\s)[^$`\\n]++(?<!\\s)\\$(?![\\w$]))");
    private static final Pattern FRAGILE = Pattern.compile("[\\\\*_^<\\[]");

    String keepBlocks(String markdown) {
        return keep(markdown, BLOCK, formula -> "```latex\n" + formula.group(1).strip() + "\n```");
    }

    /** Only for a text that is known to have formulas: elsewhere, dollar signs are money. */
    String keepInline(String markdown) {
        return keep(markdown, INLINE, formula -> "`" + formula.group() + "`");
    }

    private String keep(String markdown, Pattern pattern, Function<MatchResult, String> asCode) {
        return Prose.replace(markdown, pattern, formula -> {
            if (!FRAGILE.matcher(formula.group()).find()) {
                return formula.group();
            }
            notes.add(Reason.FORMULA, Text.cut(Text.line(formula.group()), 80));
            return asCode.apply(formula);
        });
    }
}
