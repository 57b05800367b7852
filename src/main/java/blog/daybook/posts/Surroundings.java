package blog.daybook.posts;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds, in one query, what a reader might read after a post. */
@Repository
public class Surroundings {

    private static final int TAGS_COMPARED = 3;
    private static final int RELATED = 3;
    private static final int NEIGHBOUR = 0;
    private static final int SAME_AUTHOR = 1;
    private static final int SAME_TAG = 3;

    private final JdbcClient jdbc;
    private final Clock clock;

    Surroundings(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Related posts are those near in time that share most of its first tags, or for want of tags its author. */
    public Nearby of(Article article) {
        PostCard post = article.card();
        List<TagLink> tags =
                post.tags().subList(0, Math.min(TAGS_COMPARED, post.tags().size()));
        Map<String, Object> parameters = new HashMap<>(Map.of(
                "id",
                post.id(),
                "at",
                Rows.timestamp(post.date()),
                "now",
                Rows.timestamp(clock.instant()),
                "author",
                article.authorId()));
        List<String> parts = new ArrayList<>(around(NEIGHBOUR, "posts", "s.kind = 'POST'", "kind", 1));
        if (tags.isEmpty()) {
            parts.addAll(around(
                    SAME_AUTHOR, "posts", "s.author_id = :author and s.kind = 'POST'", "author_id, kind", RELATED));
        }
        for (int index = 0; index < tags.size(); index++) {
            parameters.put("tag" + index, tags.get(index).id());
            parts.addAll(around(SAME_TAG, "taggings", "s.tag_id = :tag" + index, "tag_id", RELATED));
        }
        List<Found> found = jdbc.sql("select near.weight, near.older, p.path, p.title, p.public_from from ("
                        + String.join(" union all ", parts) + ") near left join posts p on p.id = near.id")
                .params(parameters)
                .query((row, index) -> new Found(
                        row.getInt(1),
                        row.getBoolean(2),
                        new Link(row.getString(3), row.getString(4), Rows.instant(row, 5))))
                .list();
        Link previous = neighbour(found, true);
        Link next = neighbour(found, false);
        return new Nearby(previous, next, related(found, post.date(), Arrays.asList(previous, next)));
    }

    private static List<String> around(int weight, String table, String condition, String indexedBy, int count) {
        String id = table.equals("posts") ? "id" : "post_id";
        String order = indexedBy + ", public_from, " + id;
        String select =
                "(select %d as weight, %s as older, s.%s as id from %s s where %s and %s order by s.%s limit %d)";
        String older = "s.public_from <= :at and (s.public_from < :at or s.%s < :id)".formatted(id);
        String newer = "s.public_from >= :at and (s.public_from > :at or s.%s > :id) and %s"
                .formatted(id, Visibility.isPublic("s"));
        return List.of(
                select.formatted(
                        weight, true, id, table, condition, older, order.replace(", ", " desc, s.") + " desc", count),
                select.formatted(weight, false, id, table, condition, newer, order.replace(", ", ", s."), count));
    }

    private static @Nullable Link neighbour(List<Found> found, boolean older) {
        return found.stream()
                .filter(each -> each.weight() == NEIGHBOUR && each.older() == older)
                .map(Found::link)
                .findFirst()
                .orElse(null);
    }

    private static List<Link> related(List<Found> found, Instant date, List<@Nullable Link> shownAlready) {
        Map<Link, Integer> scores = new HashMap<>();
        found.forEach(each -> scores.merge(each.link(), each.weight(), Integer::sum));
        return scores.entrySet().stream()
                .filter(scored -> scored.getValue() > NEIGHBOUR
                        && (scored.getValue() >= SAME_TAG || !shownAlready.contains(scored.getKey())))
                .sorted(Map.Entry.<Link, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(scored ->
                                Duration.between(date, scored.getKey().date()).abs())
                        .thenComparing(scored -> scored.getKey().path()))
                .limit(RELATED)
                .map(Map.Entry::getKey)
                .toList();
    }

    public record Link(String path, String title, Instant date) {}

    public record Nearby(@Nullable Link previous, @Nullable Link next, List<Link> related) {

        public static final Nearby NONE = new Nearby(null, null, List.of());
    }

    private record Found(int weight, boolean older, Link link) {}
}
