package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.transfer.model.MarkdownRegions;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Rewrites the delimiters of MathJax and KaTeX as those that Daybook always typesets. Call it only for a text that is
 * known to have formulas. In other texts, a dollar sign marks a price and a backslash escapes a bracket.
 */
final class Formulas {

    private static final Pattern FORMULA = Pattern.compile(String.join(
            "|",
            "\\$\\$(?:[^$]++|\\$(?!\\$)){1,200}+\\$\\$|\\$`[^`]++`\\$",
            "(?<!\\\\)(\\\\{1,2})\\(([^`\\n]{1,1000}?)\\1\\)",
            "(?<!\\\\)(\\\\{1,2})\\[([^`]{1,5000}?)\\3]",
            "(?m:^(\\\\begin\\{((?:equation|align|alignat|gather|multline|eqnarray)\\*?)}[^`]{1,5000}?\\\\end\\{\\6}))",
            "(?<![\\\\$\\w])\\$(?!\\s)([^$`\\n]++)(?<![\\s\\\\])\\$(?![\\d$])",
            // Code in HTML and the addresses of links are matched only to pass over them.
            "(?s:<(pre|code|script)\\b.{0,20000}?</\\8>)|]\\((?:https?:)?/[^\\s)]*+"));
    private static final Pattern FORMULA_OR_TAG = Pattern.compile(FORMULA.pattern() + "|<[a-zA-Z][^<>]*+>");
    private static final Pattern TAG_START = Pattern.compile("</?[a-zA-Z]");
    private static final Pattern LOOKS_LIKE_TEX = Pattern.compile("[\\\\^_=+<>]");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\_*])");

    private Formulas() {}

    static String convert(String markdown) {
        return MarkdownRegions.replaceOutsideCode(markdown, FORMULA, Formulas::rewritten);
    }

    /** Tags are passed over, because a formula can neither stand in an attribute nor reach over a tag. */
    static String convertInHtml(String html) {
        return FORMULA_OR_TAG
                .matcher(html)
                .replaceAll(found -> Matcher.quoteReplacement(
                        TAG_START.matcher(found.group()).find() ? found.group() : rewritten(found)));
    }

    private static String rewritten(MatchResult formula) {
        if (formula.group(1) != null) {
            return inline(unescaped(formula.group(1), formula.group(2)));
        }
        if (formula.group(3) != null) {
            // A citation such as \[1\] has its brackets escaped for Markdown's sake.
            boolean tex = formula.group(3).length() == 2
                    || LOOKS_LIKE_TEX.matcher(formula.group(4)).find()
                    || formula.group(4).matches("(?s)\\s.*\\s");
            return tex ? "$$" + unescaped(formula.group(3), formula.group(4)) + "$$" : formula.group();
        }
        if (formula.group(5) != null) {
            return "$$\n" + formula.group(5) + "\n$$";
        }
        return formula.group(7) == null ? formula.group() : inline(formula.group(7));
    }

    /** Whoever doubled the backslash of a delimiter wrote for Markdown, and has escaped the formula too. */
    private static String unescaped(String backslashes, String tex) {
        return backslashes.length() == 2 ? ESCAPE.matcher(tex).replaceAll("$1") : tex;
    }

    static String inline(String tex) {
        return "$`" + tex.strip() + "`$";
    }
}
