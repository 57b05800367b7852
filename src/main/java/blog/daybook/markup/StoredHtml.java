package blog.daybook.markup;

import blog.daybook.markup.embeds.Embeds;
import blog.daybook.markup.embeds.Expansion;
import blog.daybook.markup.embeds.Includes;
import blog.daybook.markup.formulas.StoredFormulas;
import blog.daybook.markup.html.StoredTags;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Prepares the stored HTML from {@link Markup} for display. These methods are not safe for any other HTML. */
public final class StoredHtml {

    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:");

    private StoredHtml() {}

    public static boolean hasEmbeds(String html) {
        return Expansion.isNeeded(html);
    }

    /** Resolves links by title, includes and lists of recent posts. */
    public static String expand(String html, Embeds embeds) {
        return hasEmbeds(html) ? Expansion.of(html, embeds) : html;
    }

    /** The slugs of the includes that {@link #expand} leaves out because there are too many or they are too long. */
    public static List<String> includesPastLimit(String html, Embeds embeds) {
        return new Includes(html, embeds).pastLimit();
    }

    /** Puts a sub-path such as {@code /blog} before every path within the blog. */
    public static String underPath(String html, String subPath) {
        return subPath.isEmpty() || !html.contains("=\"/")
                ? html
                : rewriteUrls(html, url -> isWithinBlog(url) ? StoredTags.escape(subPath) + url : url);
    }

    /** Makes every address absolute. The base URL includes the sub-path, so do not apply {@link #underPath} first. */
    public static String absolute(String html, String baseUrl, String pageUrl) {
        String base = StoredTags.escape(baseUrl.endsWith("/") ? baseUrl.substring(0, baseUrl.length() - 1) : baseUrl);
        String page = StoredTags.escape(pageUrl);
        return rewriteUrls(html, url -> {
            if (isWithinBlog(url)) {
                return base + url;
            }
            if (url.startsWith("//")) {
                return base.substring(0, base.indexOf(':') + 1) + url;
            }
            return SCHEME.matcher(url).lookingAt() ? url : relativeTo(page, url);
        });
    }

    /** Returns the text without its tags, on one line. */
    public static String plainText(String html) {
        char[] line = StoredTags.strip(StoredFormulas.asText(html)).toCharArray();
        int length = 0;
        boolean afterSpace = true;
        for (char character : line) {
            boolean isSpace = character <= ' ' || character == '\u00A0';
            if (!isSpace || !afterSpace) {
                line[length++] = isSpace ? ' ' : character;
            }
            afterSpace = isSpace;
        }
        return new String(line, 0, length).stripTrailing();
    }

    private static boolean isWithinBlog(String url) {
        return url.startsWith("/") && !url.startsWith("//");
    }

    private static String relativeTo(String page, String url) {
        if (url.startsWith("#") || url.startsWith("?")) {
            return page + url;
        }
        try {
            return new URI(page).resolve(new URI(url)).toString();
        } catch (URISyntaxException e) {
            return page.substring(0, page.lastIndexOf('/') + 1) + url;
        }
    }

    private static String rewriteUrls(String html, UnaryOperator<String> newUrl) {
        return StoredTags.rewrite(html, (name, value) -> switch (name) {
            case "href", "src", "poster" -> newUrl.apply(value);
            case "srcset" ->
                Arrays.stream(value.split(", "))
                        .map(candidate -> candidate.split(" ", 2))
                        .map(parts -> newUrl.apply(parts[0]) + (parts.length > 1 ? " " + parts[1] : ""))
                        .collect(Collectors.joining(", "));
            default -> value;
        });
    }
}
