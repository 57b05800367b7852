package blog.daybook.markup.html;

import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * Reads tags without a parser. That is safe only for stored HTML, in which every angle bracket in text or in an
 * attribute is escaped, and every value is in double quotes.
 */
public final class StoredTags {

    private static final Pattern TAG_WITH_ATTRIBUTES = Pattern.compile("<[a-z][a-z0-9]*+ [^>]*+>");
    private static final Pattern ATTRIBUTE = Pattern.compile(" ([a-z-]++)=\"([^\"]*+)\"");
    private static final Set<String> INLINE = Set.of(
            "a abbr b bdi bdo cite code del dfn em i ins kbd mark q ruby s samp small span strong sub time u var wbr"
                    .split(" "));

    private StoredTags() {}

    /**
     * Replaces each attribute's value with the function's result. The function gets the name and the value, still
     * escaped.
     */
    public static String rewrite(String html, BinaryOperator<String> newValue) {
        StringBuilder rewritten = new StringBuilder(html.length() + 256);
        Matcher attribute = ATTRIBUTE.matcher(html);
        int done = 0;
        for (Matcher tag = TAG_WITH_ATTRIBUTES.matcher(html); tag.find(); ) {
            attribute.region(tag.start(), tag.end());
            while (attribute.find()) {
                rewritten.append(html, done, attribute.start(2));
                rewritten.append(newValue.apply(attribute.group(1), attribute.group(2)));
                done = attribute.end(2);
            }
        }
        return rewritten.append(html, done, html.length()).toString();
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
