package blog.daybook.posts.queries;

import blog.daybook.posts.Article;
import blog.daybook.posts.Kind;
import blog.daybook.posts.PostCard;
import blog.daybook.posts.Visibility;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import org.springframework.stereotype.Repository;

/** The posts that readers may see. A page takes the same few queries, whatever the size of the blog. */
@Repository
public class PublicPosts {

    private static final String ARTICLES = "select " + RowMappers.ARTICLE
            + " from posts p left join post_bodies b on b.post_id = p.id where " + Visibility.isPublic("p");

    private static final int ADDRESSES_AT_A_TIME = 1000;

    private final JdbcClient jdbc;
    private final ContentCache cache;
    private final Clock clock;

    PublicPosts(JdbcClient jdbc, ContentCache cache, Clock clock) {
        this.jdbc = jdbc;
        this.cache = cache;
        this.clock = clock;
    }

    public Optional<Article> at(String path) {
        return article(" and p.path = :key", path);
    }

    public Optional<Article> withId(long id) {
        return article(" and p.id = :key", id);
    }

    private Optional<Article> article(String condition, Object key) {
        Instant now = clock.instant();
        return sql(ARTICLES + condition, now)
                .param("key", key)
                .query((row, index) -> RowMappers.article(row, now))
                .optional();
    }

    /** Those of these posts that are public, by id. */
    public Map<Long, PostCard> cards(Collection<Long> ids) {
        Instant now = clock.instant();
        return ids.isEmpty()
                ? Map.of()
                : sql(
                                "select " + RowMappers.CARD + " from posts p where p.id in (:ids) and "
                                        + Visibility.isPublic("p"),
                                now)
                        .param("ids", ids)
                        .query((row, index) -> RowMappers.card(row, now))
                        .list()
                        .stream()
                        .collect(Collectors.toMap(PostCard::id, card -> card));
    }

    /** Where listed posts and pages are, in an order that new ones do not disturb. It reads a thousand at a time. */
    public Stream<Address> addresses(long offset) {
        return Stream.iterate(
                        addressesAfter(0, offset),
                        batch -> !batch.isEmpty(),
                        batch -> batch.size() < ADDRESSES_AT_A_TIME
                                ? List.of()
                                : addressesAfter(batch.get(batch.size() - 1).id(), 0))
                .flatMap(List::stream);
    }

    private List<Address> addressesAfter(long id, long offset) {
        String select = "select p.id, p.path, p.updated_at from posts p where p.id > :id and p.listed and "
                + Visibility.isPublic("p") + " order by p.id limit :limit offset :offset";
        return sql(select, clock.instant())
                .param("id", id)
                .param("limit", ADDRESSES_AT_A_TIME)
                .param("offset", offset)
                .query((row, index) ->
                        new Address(row.getLong("id"), row.getString("path"), RowMappers.instant(row, "updated_at")))
                .list();
    }

    /** How many {@link #addresses} there are. Each part of the sum is one index range. */
    public long countAddresses() {
        String translations =
                "select count(*) from posts p where p.translation_of > 0 and p.listed and " + Visibility.isPublic("p");
        String inLists = Stream.of(Kind.values())
                .map(kind -> " + (select count(*) from posts p where p.kind = '" + kind + "' and "
                        + Visibility.isInLists("p") + ")")
                .collect(Collectors.joining());
        return cache.remember(
                Address.class,
                () -> sql("select (" + translations + ")" + inLists, clock.instant())
                        .query(Long.class)
                        .single());
    }

    /** Whether a public post names this author, even if no list shows it. */
    boolean existsBy(long authorId) {
        return sql(
                        "select exists (select 1 from posts p where p.author_id = :author and "
                                + Visibility.isPublic("p") + ")",
                        clock.instant())
                .param("author", authorId)
                .query(Boolean.class)
                .single();
    }

    public long count(PostSelection selection) {
        return cache.remember(
                selection.toString(),
                () -> sql(selection.countSql(), clock.instant())
                        .params(selection.parameters())
                        .query(Long.class)
                        .single());
    }

    public Page<PostCard> page(PostSelection selection, Pageable page) {
        Instant now = clock.instant();
        return page(selection, page, now, RowMappers.CARD, (row, index) -> RowMappers.card(row, now));
    }

    /** A page in the older half is counted from the oldest post, so that the last page is as quick as the first. */
    <T> Page<T> page(PostSelection selection, Pageable page, Instant now, String columns, RowMapper<T> mapper) {
        long total = count(selection);
        long size = Math.min(page.getPageSize(), total - page.getOffset());
        if (size <= 0) {
            return new PageImpl<>(List.of(), page, total);
        }
        long older = total - page.getOffset() - size;
        boolean fromNewest = page.getOffset() <= older;
        String select = "select " + columns + " from posts p where p.id in (" + selection.sliceSql(fromNewest)
                + ") order by " + selection.postOrder();
        List<T> rows = sql(select, now)
                .params(selection.parameters())
                .param("limit", size)
                .param("offset", fromNewest ? page.getOffset() : older)
                .query(mapper)
                .list();
        return new PageImpl<>(rows, page, total);
    }

    /** The first posts of a selection, each with its HTML if that still fits in the given number of characters. */
    public List<FeedItem> newest(PostSelection selection, int count, long characters) {
        Instant now = clock.instant();
        String select = "select " + RowMappers.CARD
                + ", (select char_length(b.html) from post_bodies b where b.post_id = p.id) as html_length"
                + " from posts p where p.id in (" + selection.sliceSql(true) + ") order by " + selection.postOrder();
        List<Map.Entry<PostCard, Long>> lengths = sql(select, now)
                .params(selection.parameters())
                .param("limit", count)
                .param("offset", 0)
                .query((row, index) -> Map.entry(RowMappers.card(row, now), row.getLong("html_length")))
                .list();
        List<Long> fitting = new ArrayList<>();
        long left = characters;
        for (Map.Entry<PostCard, Long> post : lengths) {
            if (post.getValue() <= left) {
                left -= post.getValue();
                fitting.add(post.getKey().id());
            }
        }
        Map<Long, String> html = htmlOf(fitting);
        return lengths.stream()
                .map(post -> new FeedItem(post.getKey(), html.get(post.getKey().id())))
                .toList();
    }

    private Map<Long, String> htmlOf(List<Long> ids) {
        Map<Long, String> html = new HashMap<>();
        if (!ids.isEmpty()) {
            String select = "select b.post_id, b.html from post_bodies b left join posts p on p.id = b.post_id"
                    + " where b.post_id in (:ids) and " + Visibility.isPublic("p");
            sql(select, clock.instant()).param("ids", ids).query(row -> {
                html.put(row.getLong("post_id"), row.getString("html"));
            });
        }
        return html;
    }

    private StatementSpec sql(String sql, Instant now) {
        return jdbc.sql(sql).param("now", RowMappers.timestamp(now));
    }

    public record Address(long id, String path, Instant updatedAt) {}

    public record FeedItem(PostCard card, @Nullable String html) {}
}
