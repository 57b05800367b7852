package blog.daybook.transfer.formats.markdown;

import blog.daybook.text.Text;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.springframework.util.function.SingletonSupplier;

/**
 * Turns formulas into code. Daybook does not typeset mathematics, and Markdown would remove a formula's backslashes and
 * asterisks.
 */
record Formulas(Notes.At notes) {

    private static final Pattern DISPLAYED = Pattern.compile("\\$\\$((?:[^$`\\n]++|\\n(?!\\n)){1,500}+)\\$\\$");
    private static final Pattern INLINE = Pattern.compile("(?<![\\\\$\\w])\\$(?!\\s)[^$`\\n]++(?<!\\s)\\$(?![\\w$])");
    private static final Pattern FRAGILE = Pattern.compile("[\\\\*_^<\\[]");

    String keepDisplayed(String markdown) {
        return keep(markdown, DISPLAYED, formula -> {
            boolean alone = (formula.start() == 0 || markdown.charAt(formula.start() - 1) == '\n')
                    && (formula.end() == markdown.length() || markdown.charAt(formula.end()) == '\n');
            return alone ? "```latex\n" + formula.group(1).strip() + "\n```" : inBackticks(formula);
        });
    }

    /**
     * Call this only for a text that is known to have formulas. In other texts, a single dollar sign usually marks a
     * price.
     */
    String keepInline(String markdown) {
        return keep(markdown, INLINE, Formulas::inBackticks);
    }

    private static String inBackticks(MatchResult formula) {
        return "`" + formula.group() + "`";
    }

    private String keep(String markdown, Pattern pattern, Function<MatchResult, String> asCode) {
        SingletonSupplier<MarkdownRegions> regions = SingletonSupplier.of(() -> new MarkdownRegions(markdown));
        return MarkdownRegions.replaceOutsideCode(markdown, pattern, formula -> {
            if (!FRAGILE.matcher(formula.group()).find() || regions.obtain().isHtmlAt(formula.start())) {
                return formula.group();
            }
            notes.add(Reason.FORMULA, Text.cut(Text.line(formula.group()), 80));
            return asCode.apply(formula);
        });
    }
}
