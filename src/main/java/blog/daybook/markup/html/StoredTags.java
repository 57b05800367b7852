package blog.daybook.markup.html;

import java.util.Set;
import java.util.function.BinaryOperator;
import org.jsoup.parser.Parser;

/**
 * Reads tags without a parser. That is safe only for stored HTML, in which every angle bracket in text or in an
 * attribute is escaped, and every value is in double quotes.
 */
public final class StoredTags {

    private static final Set<String> INLINE = Set.of(
            "a abbr b bdi bdo cite code del dfn em i ins kbd mark q ruby s samp small span strong sub time u var wbr"
                    .split(" "));

    private StoredTags() {}

    /**
     * Replaces each attribute's value with the function's result. The function gets the name and the value, still
     * escaped.
     */
    public static String rewrite(String html, BinaryOperator<String> newValue) {
        StringBuilder rewritten = new StringBuilder();
        int done = 0;
        int open = html.indexOf('<');
        int equals = html.indexOf('=');
        while (open >= 0 && equals >= 0) {
            int close = html.indexOf('>', open);
            while (equals >= 0 && equals < close) {
                int end = equals > open && html.startsWith("=\"", equals) ? html.indexOf('"', equals + 2) : -1;
                if (end >= 0) {
                    String value = html.substring(equals + 2, end);
                    String replacement =
                            newValue.apply(html.substring(html.lastIndexOf(' ', equals) + 1, equals), value);
                    if (!replacement.equals(value)) {
                        rewritten.append(html, done, equals + 2).append(replacement);
                        done = end;
                    }
                }
                equals = html.indexOf('=', Math.max(end, equals) + 1);
            }
            open = close < 0 ? -1 : html.indexOf('<', close);
        }
        return done == 0 ? html : rewritten.append(html, done, html.length()).toString();
    }

    public static String strip(String html) {
        StringBuilder text = new StringBuilder(html.length());
        int done = 0;
        for (int open = html.indexOf('<'); open >= 0; open = html.indexOf('<', done)) {
            int close = html.indexOf('>', open);
            if (close < 0) {
                break;
            }
            text.append(html, done, open);
            if (!isInline(nameAt(html, open))) {
                text.append(' ');
            }
            done = close + 1;
        }
        return unescape(text.append(html, done, html.length()).toString());
    }

    private static String nameAt(String html, int open) {
        int start = html.charAt(open + 1) == '/' ? open + 2 : open + 1;
        int end = start;
        while (Character.isLetterOrDigit(html.charAt(end))) {
            end++;
        }
        return html.substring(start, end);
    }

    public static boolean isInline(String name) {
        return INLINE.contains(name);
    }

    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    public static String unescape(String html) {
        return html.indexOf('&') < 0 ? html : Parser.unescapeEntities(html, false);
    }
}
