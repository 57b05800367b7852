package blog.daybook.markup.formulas;

import blog.daybook.markup.html.StoredTags;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads and rewrites the typeset formulas in stored HTML. Each is stored both as MathML and as KaTeX's own HTML. */
public final class StoredFormulas {

    private static final String START = "<span class=\"formula";
    private static final Pattern ALT_TEXT = Pattern.compile(" alttext=\"([^\"]*)\"");
    private static final Pattern FAILED = Pattern.compile(
            "<code class=\"formula-error\" data-problem=\"(\\w+)\" data-explanation=\"([^\"]*)\">([^<]*)");

    private StoredFormulas() {}

    /** A displayed formula may scroll, so the keyboard must be able to reach it. */
    static String wrap(String html, boolean display) {
        return START + (display ? " formula-display\" tabindex=\"0\">" : "\">") + html + "</span>";
    }

    public static boolean anyIn(String html) {
        return html.contains(START);
    }

    /**
     * Links the style sheet from inside the first formula. HTML allows that, and so it works in every theme, list and
     * preview without changing which element comes first in the text.
     */
    public static String withStyleSheet(String html, String address) {
        int inside = html.indexOf('>', html.indexOf(START)) + 1;
        return html.substring(0, inside) + "<link rel=\"stylesheet\" href=\"" + StoredTags.escape(address) + "\">"
                + html.substring(inside);
    }

    /** Leaves only the MathML, for readers that have no style sheet of ours. */
    public static String asMathMl(String html) {
        return replaceEach(
                html, formula -> formula.substring(formula.indexOf("<math"), formula.indexOf("</math>")) + "</math>");
    }

    public static String asText(String html) {
        return replaceEach(html, formula -> {
            Matcher text = ALT_TEXT.matcher(formula);
            return text.find() ? text.group(1) : "";
        });
    }

    /** The formulas that are shown as their source, in the order of the text. */
    public static List<Failure> failures(String html) {
        return !html.contains("formula-error")
                ? List.of()
                : FAILED.matcher(html)
                        .results()
                        .map(found -> new Failure(
                                StoredTags.unescape(found.group(3)),
                                Problem.valueOf(found.group(1)),
                                StoredTags.unescape(found.group(2))))
                        .toList();
    }

    private static String replaceEach(String html, UnaryOperator<String> replacement) {
        if (!anyIn(html)) {
            return html;
        }
        StringBuilder replaced = new StringBuilder();
        int done = 0;
        for (int start = html.indexOf(START); start >= 0; start = html.indexOf(START, done)) {
            replaced.append(html, done, start);
            done = endOfSpan(html, start);
            replaced.append(replacement.apply(html.substring(start, done)));
        }
        return replaced.append(html, done, html.length()).toString();
    }

    private static int endOfSpan(String html, int start) {
        int depth = 0;
        for (int at = start; at >= 0; at = html.indexOf('<', at + 1)) {
            if (html.startsWith("<span", at)) {
                depth++;
            } else if (html.startsWith("</span>", at) && --depth == 0) {
                return at + "</span>".length();
            }
        }
        return html.length();
    }

    /** The explanation is KaTeX's, in English, and may be empty. */
    public record Failure(String tex, Problem problem, String explanation) {}
}
