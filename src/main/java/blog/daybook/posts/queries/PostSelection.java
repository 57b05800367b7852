package blog.daybook.posts.queries;

import blog.daybook.posts.Kind;
import blog.daybook.posts.Visibility;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Which public posts a list holds, newest first. No selection holds unlisted posts or translations, and each is one
 * range of one index. The order names the index's leading columns even where they are constant, because H2 reads an
 * index in order only then.
 */
public final class PostSelection {

    private final String table;
    private final String condition;
    private final List<String> order;
    private final Map<String, Object> parameters;

    private PostSelection(String table, String condition, List<String> order, Map<String, Object> parameters) {
        this.table = table;
        this.condition = condition;
        this.order = order;
        this.parameters = parameters;
    }

    public static PostSelection of(Kind kind) {
        return new PostSelection(
                "posts",
                "s.kind = :kind",
                List.of("kind", "in_lists", "public_from", "id"),
                Map.of("kind", kind.name()));
    }

    /** All posts, with the pinned ones first. */
    public static PostSelection front() {
        return new PostSelection(
                "posts", "s.kind = 'POST'", List.of("kind", "in_lists", "pinned", "public_from", "id"), Map.of());
    }

    /** From the first instant up to, but without, the second. */
    public static PostSelection between(Instant from, Instant until) {
        return new PostSelection(
                "posts",
                "s.kind = 'POST' and s.public_from >= :from and s.public_from < :until",
                List.of("kind", "in_lists", "public_from", "id"),
                Map.of("from", RowMappers.timestamp(from), "until", RowMappers.timestamp(until)));
    }

    public static PostSelection byAuthor(long authorId) {
        return new PostSelection(
                "posts",
                "s.author_id = :author and s.kind = 'POST'",
                List.of("author_id", "kind", "in_lists", "public_from", "id"),
                Map.of("author", authorId));
    }

    public static PostSelection tagged(long tagId) {
        return new PostSelection(
                "taggings", "s.tag_id = :tag", List.of("tag_id", "public_from", "post_id"), Map.of("tag", tagId));
    }

    String countSql() {
        return "select count(*)" + rows();
    }

    /** Selects one slice of ids. */
    String sliceSql(boolean newestFirst) {
        String direction = newestFirst ? " desc" : "";
        String by = order.stream().map(column -> "s." + column + direction).collect(Collectors.joining(", "));
        return "select s." + order.get(order.size() - 1) + rows() + " order by " + by + " limit :limit offset :offset";
    }

    /** Puts the posts {@code p} of a slice in this selection's order. */
    String postOrder() {
        return (order.contains("pinned") ? "p.pinned desc, " : "") + "p.public_from desc, p.id desc";
    }

    Map<String, Object> parameters() {
        return parameters;
    }

    /** It differs for every selection, so it serves as the key of the cached count. */
    @Override
    public String toString() {
        return order.get(0) + new TreeMap<>(parameters);
    }

    private String rows() {
        String shown = table.equals("posts") ? Visibility.isInLists("s") : Visibility.isPublic("s");
        return " from " + table + " s where " + condition + " and " + shown;
    }
}
