package blog.daybook.markup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills the placeholders of one text, with at most one call of each kind to {@link Embeds}. */
final class Expansion {

    private static final Pattern INCLUDE = Pattern.compile("<div data-include=\"([^\"]*)\"></div>");
    private static final Pattern RECENT = Pattern.compile("<div data-recent=\"(\\d{1,2})\"></div>");
    private static final Pattern LINK = Pattern.compile("<a data-post=\"([^\"]*)\">([^<]*)</a>");
    private static final int MAX_EMBEDS = 10;
    private static final int MAX_TITLES = 500;
    private static final int MAX_INCLUDED = 2_000_000;

    private Expansion() {}

    static boolean isNeeded(String html) {
        return html.contains("<a data-post=\"") || html.contains("<div data-");
    }

    static String of(String html, Embeds embeds) {
        return withLinks(withRecentPosts(withIncludes(html, embeds), embeds), embeds);
    }

    /** One level deep, and each page once: so nothing loops, and nothing multiplies. */
    private static String withIncludes(String html, Embeds embeds) {
        Set<String> slugs = asked(INCLUDE, html, MAX_EMBEDS);
        if (slugs.isEmpty()) {
            return html;
        }
        Map<String, String> bodies = new HashMap<>(embeds.bodiesOf(slugs));
        StringBuilder expanded = new StringBuilder();
        Matcher include = INCLUDE.matcher(html);
        while (include.find()) {
            String body = bodies.remove(include.group(1));
            include.appendReplacement(expanded, "");
            if (body != null
                    && !body.equals(html)
                    && expanded.length() + body.length() < html.length() + MAX_INCLUDED) {
                String ownIds = withIdPrefix(INCLUDE.matcher(body).replaceAll(""), include.group(1) + ":");
                expanded.append("<div class=\"included\">").append(ownIds).append("</div>");
            }
        }
        return include.appendTail(expanded).toString();
    }

    private static String withIdPrefix(String html, String prefix) {
        return StoredTags.rewrite(html, (name, value) -> {
            if (name.equals("id")) {
                return prefix + value;
            }
            return name.equals("href") && value.startsWith("#") ? "#" + prefix + value.substring(1) : value;
        });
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
            int count = lists.incrementAndGet() > MAX_EMBEDS ? 0 : Integer.parseInt(found.group(1));
            String items = recent.stream()
                    .limit(count)
                    .map(post -> "<li>" + link(post.path(), StoredTags.escape(post.title())) + "</li>")
                    .collect(Collectors.joining());
            return items.isEmpty() ? "" : Matcher.quoteReplacement("<ul class=\"recent-posts\">" + items + "</ul>");
        });
    }

    private static String withLinks(String html, Embeds embeds) {
        Set<String> titles = asked(LINK, html, MAX_TITLES);
        if (titles.isEmpty()) {
            return html;
        }
        Map<String, String> paths = embeds.pathsOf(titles);
        return LINK.matcher(html).replaceAll(found -> {
            String path = paths.get(StoredTags.unescape(found.group(1)));
            return Matcher.quoteReplacement(path == null ? found.group(2) : link(path, found.group(2)));
        });
    }

    private static Set<String> asked(Pattern placeholder, String html, int limit) {
        return placeholder
                .matcher(html)
                .results()
                .map(found -> StoredTags.unescape(found.group(1)))
                .distinct()
                .limit(limit)
                .collect(Collectors.toSet());
    }

    private static String link(String path, String label) {
        return "<a href=\"" + StoredTags.escape(path) + "\">" + label + "</a>";
    }
}
