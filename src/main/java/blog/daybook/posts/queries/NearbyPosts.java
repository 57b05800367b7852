package blog.daybook.posts.queries;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.Article;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Visibility;
import blog.daybook.posts.tags.TagLink;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Finds, in one query, what a reader might read after a post. */
@Repository
public class NearbyPosts {

    private static final int TAGS_FOLLOWED = 3;
    private static final int RELATED = 3;
    private static final Comparator<Found> BY_DATE =
            Comparator.comparing(Found::date).thenComparingLong(Found::id);

    /** One query for each number of tags, from none to {@link #TAGS_FOLLOWED}. */
    private static final List<String> QUERIES =
            IntStream.rangeClosed(0, TAGS_FOLLOWED).mapToObj(NearbyPosts::query).toList();

    private final JdbcClient jdbc;
    private final ContentCache cache;
    private final Clock clock;

    NearbyPosts(JdbcClient jdbc, ContentCache cache, Clock clock) {
        this.jdbc = jdbc;
        this.cache = cache;
        this.clock = clock;
    }

    /**
     * Related posts are near in time and share most of its first tags. If it has no tags, they share its author. The
     * answer is remembered, because every comment has the post's page built again.
     */
    public Nearby of(Article article) {
        PostCard post = article.card();
        Place place = new Place(
                post.id(),
                requireNonNullElse(post.listing().translationOf(), post.id()),
                article.authorId(),
                post.date(),
                post.tags().stream().limit(TAGS_FOLLOWED).map(TagLink::id).toList());
        return cache.remember(place, () -> find(place));
    }

    private Nearby find(Place post) {
        int tags = post.tagIds().size();
        JdbcClient.StatementSpec query = jdbc.sql(QUERIES.get(tags))
                .param("id", post.id())
                .param("original", post.originalId())
                .param("author", post.authorId())
                .param("at", RowMappers.timestamp(post.date()))
                .param("now", RowMappers.timestamp(clock.instant()));
        for (int index = 0; index < tags; index++) {
            query = query.param("tag" + index, post.tagIds().get(index));
        }
        List<Found> found = query.query((row, index) -> new Found(
                        row.getLong("id"),
                        RowMappers.instant(row, "public_from"),
                        new Link(row.getString("path"), row.getString("title")),
                        row.getInt("shared")))
                .list();
        Link previous = found.stream()
                .filter(post::comesAfter)
                .max(BY_DATE)
                .map(Found::link)
                .orElse(null);
        Link next = found.stream()
                .filter(other -> !post.comesAfter(other))
                .min(BY_DATE)
                .map(Found::link)
                .orElse(null);
        List<Link> related = found.stream()
                .distinct()
                .filter(other -> tags > 0
                        ? other.sharedTags() > 0
                        : !other.link().equals(previous) && !other.link().equals(next))
                .sorted(Comparator.comparingInt((Found other) -> -other.sharedTags())
                        .thenComparing(other ->
                                Duration.between(post.date(), other.date()).abs())
                        .thenComparing(BY_DATE))
                .limit(RELATED)
                .map(Found::link)
                .toList();
        return new Nearby(previous, next, related);
    }

    /** The union is wrapped in a derived table, because H2 does not cache the plan of a bare union. */
    private static String query(int tags) {
        List<String> parameters =
                IntStream.range(0, tags).mapToObj(index -> ":tag" + index).toList();
        String fromPosts =
                "select s.id, s.public_from, s.path, s.title, %s as shared from posts s where s.kind = 'POST' and s.in_lists = true"
                        .formatted(shared("s.id", parameters));
        String fromTaggings =
                "select p.id, p.public_from, p.path, p.title, %s as shared from taggings s left join posts p on p.id = s.post_id where s.tag_id = "
                        .formatted(shared("p.id", parameters));
        Stream<String> alike = tags == 0
                ? Stream.of(around(
                        fromPosts + " and s.author_id = :author", "s.author_id, s.kind, s.in_lists", "s.id", RELATED))
                : parameters.stream().map(tag -> around(fromTaggings + tag, "s.tag_id", "s.post_id", 2));
        return Stream.concat(Stream.of(around(fromPosts, "s.kind, s.in_lists", "s.id", 1)), alike)
                .collect(Collectors.joining(" union all ", "select * from (", ") nearby"));
    }

    private static String shared(String id, List<String> tags) {
        return tags.isEmpty()
                ? "0"
                : "(select count(*) from taggings g where g.post_id = %s and g.tag_id in (%s))"
                        .formatted(id, String.join(", ", tags));
    }

    /** The nearest public posts on either side, from an index that starts with the given columns. */
    private static String around(String select, String indexedBy, String id, int count) {
        String order = indexedBy + ", s.public_from, " + id;
        String side = "(" + select + " and " + id + " <> :original and %s order by %s limit " + count + ")";
        String older = "s.public_from <= :at and (s.public_from < :at or " + id + " < :id)";
        String newer =
                "s.public_from >= :at and (s.public_from > :at or " + id + " > :id) and " + Visibility.isPublic("s");
        return side.formatted(older, order.replace(",", " desc,") + " desc") + " union all "
                + side.formatted(newer, order);
    }

    public record Link(String path, String title) {}

    public record Nearby(@Nullable Link previous, @Nullable Link next, List<Link> related) {

        public static final Nearby NONE = new Nearby(null, null, List.of());
    }

    /** All that the answer depends on, beside the other posts. */
    private record Place(long id, long originalId, long authorId, Instant date, List<Long> tagIds) {

        boolean comesAfter(Found other) {
            return date.isAfter(other.date()) || (date.equals(other.date()) && id > other.id());
        }
    }

    private record Found(long id, Instant date, Link link, int sharedTags) {}
}
