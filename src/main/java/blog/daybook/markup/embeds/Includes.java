package blog.daybook.markup.embeds;

import blog.daybook.markup.html.StoredTags;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The pages that one text includes. Includes do not nest and each page appears once, so they cannot loop or multiply.
 */
public final class Includes {

    public static final int MAX_PAGES = 10;
    public static final int MAX_CHARACTERS = 2_000_000;

    private static final Pattern PLACEHOLDER = Pattern.compile("<div data-include=\"([^\"]*)\"></div>");

    private final String html;
    private final List<String> slugs;
    private final Map<String, String> bodies = new HashMap<>();
    private final Set<String> tooLong = new HashSet<>();

    public Includes(String html, Embeds embeds) {
        this.html = html;
        this.slugs = PLACEHOLDER
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        List<String> wanted = slugs.subList(0, Math.min(slugs.size(), MAX_PAGES));
        Map<String, Embeds.Body> found = wanted.isEmpty() ? Map.of() : embeds.bodiesOf(Set.copyOf(wanted));
        int room = MAX_CHARACTERS;
        for (String slug : wanted) {
            Embeds.Body page = found.get(slug);
            // A page is not loaded if it is too long to fit and too long to be this very text.
            if (page != null && page.length() > Math.max(room, html.length())) {
                tooLong.add(slug);
                continue;
            }
            String body = page == null ? null : page.html().get();
            if (body == null || body.equals(html)) {
                continue;
            }
            if (body.length() > room) {
                tooLong.add(slug);
            } else {
                bodies.put(slug, body);
                room -= body.length();
            }
        }
    }

    /** The slugs that are left out because of a limit, in the order of the text. */
    public List<String> pastLimit() {
        Set<String> within = Set.copyOf(slugs.subList(0, Math.min(slugs.size(), MAX_PAGES)));
        return slugs.stream()
                .filter(slug -> tooLong.contains(slug) || !within.contains(slug))
                .toList();
    }

    public boolean shows(String slug) {
        return bodies.containsKey(slug);
    }

    String expanded() {
        if (slugs.isEmpty()) {
            return html;
        }
        Map<String, String> unused = new HashMap<>(bodies);
        StringBuilder expanded = new StringBuilder();
        Matcher include = PLACEHOLDER.matcher(html);
        while (include.find()) {
            String body = unused.remove(include.group(1));
            include.appendReplacement(expanded, "");
            if (body != null) {
                String ownIds = withIdPrefix(PLACEHOLDER.matcher(body).replaceAll(""), include.group(1) + ":");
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
}
