package blog.daybook.transfer.formats.ghost;

import blog.daybook.text.Slug;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldTag;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The small tables that describe posts. They follow the posts in the file, so they are read first. */
final class GhostTables {

    static final Set<String> NAMES = Set.of("users", "tags", "posts_tags", "posts_authors", "posts_meta", "settings");

    private static final Set<String> SETTINGS_READ = Set.of(
            "title",
            "description",
            "permalinks",
            "is_private",
            "isPrivate",
            "timezone",
            "active_timezone",
            "activeTimezone",
            "locale",
            "lang",
            "default_locale",
            "defaultLang");

    private final Map<String, OldAuthor> users = new HashMap<>();
    private final Map<String, OldTag> tags = new HashMap<>();
    private final Map<String, List<Member>> tagsOfPosts = new HashMap<>();
    private final Map<String, List<Member>> authorsOfPosts = new HashMap<>();
    private final Set<String> emailOnly = new HashSet<>();
    private final Map<String, String> coverCaptions = new HashMap<>();
    private final Map<String, String> coverAlts = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();

    private record Member(String id, int order) {}

    void add(GhostJson.Row row) {
        Fields fields = row.fields();
        switch (row.table()) {
            case "users" -> users.put(fields.text("id"), authorOf(fields));
            case "tags" -> tags.put(fields.text("id"), tagOf(fields));
            case "posts_tags" -> join(tagsOfPosts, fields, "tag_id");
            case "posts_authors" -> join(authorsOfPosts, fields, "author_id");
            case "posts_meta" -> addMeta(fields);
            default -> {
                if (SETTINGS_READ.contains(fields.text("key"))) {
                    settings.put(fields.text("key"), fields.text("value"));
                }
            }
        }
    }

    private void addMeta(Fields meta) {
        if (meta.isTrue("email_only")) {
            emailOnly.add(meta.text("post_id"));
        }
        if (meta.get("feature_image_alt").exists()) {
            coverAlts.put(meta.text("post_id"), meta.text("feature_image_alt"));
        }
        if (meta.get("feature_image_caption").exists()) {
            coverCaptions.put(meta.text("post_id"), Html.text(meta.text("feature_image_caption")));
        }
    }

    private static OldAuthor authorOf(Fields user) {
        return new OldAuthor(
                user.text("slug", "name"),
                user.text("name"),
                user.text("email"),
                user.text("bio"),
                List.of("/author/" + user.text("slug") + "/"));
    }

    private static OldTag tagOf(Fields tag) {
        String name = tag.node().isObject() ? tag.text("name") : tag.text();
        String slug = tag.get("slug").exists()
                ? tag.text("slug")
                : Slug.from(name, "tag").value();
        boolean hidden = name.startsWith("#") || tag.text("visibility").equals("internal") || tag.isTrue("hidden");
        return new OldTag(
                name,
                slug,
                hidden,
                hidden ? List.of() : List.of("/tag/" + slug + "/"),
                hidden ? List.of() : List.of("/tag/" + slug + "/rss/"));
    }

    private static void join(Map<String, List<Member>> members, Fields row, String column) {
        members.computeIfAbsent(row.text("post_id"), post -> new ArrayList<>())
                .add(new Member(row.text(column), row.get("sort_order").node().asInt(0)));
    }

    /** Files that other tools made for Ghost keep a post's tags and authors inside it. */
    List<OldTag> tagsOf(Fields post) {
        return Stream.concat(
                        membersOf(tagsOfPosts, post, tags),
                        post.get("tags").members().stream().map(GhostTables::tagOf))
                .toList();
    }

    List<OldAuthor> authorsOf(Fields post) {
        List<OldAuthor> authors = Stream.concat(
                        membersOf(authorsOfPosts, post, users),
                        post.get("authors").members().stream()
                                .filter(author -> author.get("name").exists())
                                .map(GhostTables::authorOf))
                .toList();
        return authors.isEmpty()
                ? Stream.ofNullable(users.get(post.text("author_id"))).toList()
                : authors;
    }

    private static <T> Stream<T> membersOf(Map<String, List<Member>> members, Fields post, Map<String, T> byId) {
        return members.getOrDefault(post.text("id"), List.of()).stream()
                .sorted(Comparator.comparingInt(Member::order))
                .flatMap(member -> Stream.ofNullable(byId.get(member.id())));
    }

    Optional<String> captionOfCover(Fields post) {
        return Optional.ofNullable(coverCaptions.get(post.text("id")));
    }

    String altOfCover(Fields post) {
        return coverAlts.getOrDefault(post.text("id"), post.text("feature_image_alt"));
    }

    boolean isEmailOnly(Fields post) {
        return emailOnly.contains(post.text("id"));
    }

    /** The value under the first of the names that Ghost has had for a setting. */
    String setting(String... names) {
        return Arrays.stream(names)
                .map(name -> settings.getOrDefault(name, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }
}
