package blog.daybook.markup.embeds;

import blog.daybook.markup.html.StoredTags;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills the placeholders of one text, with at most one call of each kind to {@link Embeds}. */
public final class Expansion {

    private static final Pattern RECENT = Pattern.compile("<div data-recent=\"(\\d{1,2})\"></div>");
    private static final Pattern LINK = Pattern.compile("<a data-post=\"([^\"]*)\">([^<]*)</a>");
    private static final int MAX_LISTS = 10;
    private static final int MAX_TITLES = 500;

    private Expansion() {}

    public static boolean isNeeded(String html) {
        return html.contains("<a data-post=\"") || html.contains("<div data-");
    }

    public static String of(String html, Embeds embeds) {
        return withLinks(withRecentPosts(new Includes(html, embeds).expanded(), embeds), embeds);
    }

    private static String withRecentPosts(String html, Embeds embeds) {
        OptionalInt most = RECENT.matcher(html)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .max();
        if (most.isEmpty()) {
            return html;
        }
        List<Embeds.Link> recent = embeds.recentPosts(Math.max(1, most.getAsInt()));
        AtomicInteger lists = new AtomicInteger();
        return RECENT.matcher(html).replaceAll(found -> {
            int count = lists.incrementAndGet() > MAX_LISTS ? 0 : Integer.parseInt(found.group(1));
            String items = recent.stream()
                    .limit(count)
                    .map(post -> "<li>" + link(post.path(), StoredTags.escape(post.title())) + "</li>")
                    .collect(Collectors.joining());
            return items.isEmpty() ? "" : Matcher.quoteReplacement("<ul class=\"recent-posts\">" + items + "</ul>");
        });
    }

    private static String withLinks(String html, Embeds embeds) {
        if (!html.contains("<a data-post=\"")) {
            return html;
        }
        Map<String, String> paths = pathsOfLinks(html, embeds);
        return LINK.matcher(html).replaceAll(found -> {
            String path = paths.get(StoredTags.unescape(found.group(1)));
            return Matcher.quoteReplacement(path == null ? found.group(2) : link(path, found.group(2)));
        });
    }

    /** The path of each linked title that a public post has. */
    public static Map<String, String> pathsOfLinks(String html, Embeds embeds) {
        Set<String> titles = LINK.matcher(html)
                .results()
                .map(found -> StoredTags.unescape(found.group(1)))
                .distinct()
                .limit(MAX_TITLES)
                .collect(Collectors.toSet());
        return titles.isEmpty() ? Map.of() : embeds.pathsOf(titles);
    }

    private static String link(String path, String label) {
        return "<a href=\"" + StoredTags.escape(path) + "\">" + label + "</a>";
    }
}
