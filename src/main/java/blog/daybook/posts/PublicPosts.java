package blog.daybook.posts;

import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.Pageable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.core.simple.JdbcClient.StatementSpec;
import org.springframework.stereotype.Repository;

/** The posts that readers may see. Each method is one query, whatever the size of the blog. */
@Repository
public class PublicPosts {

    private static final String ARTICLES = "select " + Rows.ARTICLE
            + " from posts p left join post_bodies b on b.post_id = p.id where " + Visibility.isPublic("p");

    private final JdbcClient jdbc;
    private final Totals totals;
    private final Clock clock;

    PublicPosts(JdbcClient jdbc, Totals totals, Clock clock) {
        this.jdbc = jdbc;
        this.totals = totals;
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
                .query((row, index) -> Rows.article(row, now))
                .optional();
    }

    /** Those of these posts that are public, by id. */
    public Map<Long, PostCard> cards(Collection<Long> ids) {
        Instant now = clock.instant();
        return ids.isEmpty()
                ? Map.of()
                : sql("select " + Rows.CARD + " from posts p where p.id in (:ids) and " + Visibility.isPublic("p"), now)
                        .param("ids", ids)
                        .query((row, index) -> Rows.card(row, now))
                        .list()
                        .stream()
                        .collect(Collectors.toMap(PostCard::id, card -> card));
    }

    /** Where posts and pages are, in an order that new ones do not disturb. */
    public List<Address> addresses(long offset, int count) {
        return sql(
                        "select p.path, p.updated_at from posts p where " + Visibility.isPublic("p")
                                + " order by p.id limit :limit offset :offset",
                        clock.instant())
                .param("limit", count)
                .param("offset", offset)
                .query((row, index) -> new Address(row.getString(1), Rows.instant(row, 2)))
                .list();
    }

    public long count(Selection selection) {
        return totals.remember(
                selection.toString(),
                () -> sql(selection.countSql(), clock.instant())
                        .params(selection.parameters())
                        .query(Long.class)
                        .single());
    }

    /** A page in the older half is counted from the oldest post, so that the last page is as quick as the first. */
    public Page<PostCard> page(Selection selection, Pageable page) {
        long total = count(selection);
        long size = Math.min(page.getPageSize(), total - page.getOffset());
        if (size <= 0) {
            return new PageImpl<>(List.of(), page, total);
        }
        long older = total - page.getOffset() - size;
        boolean fromNewest = page.getOffset() <= older;
        Instant now = clock.instant();
        String select = "select " + Rows.CARD + " from posts p where p.id in (" + selection.sliceSql(fromNewest)
                + ") order by " + selection.postOrder();
        List<PostCard> cards = sql(select, now)
                .params(selection.parameters())
                .param("limit", size)
                .param("offset", fromNewest ? page.getOffset() : older)
                .query((row, index) -> Rows.card(row, now))
                .list();
        return new PageImpl<>(cards, page, total);
    }

    /** The first posts of a selection with their bodies, as a feed needs them. */
    public List<Article> newest(Selection selection, int count) {
        Instant now = clock.instant();
        String select =
                "select " + Rows.ARTICLE + " from posts p left join post_bodies b on b.post_id = p.id where p.id in ("
                        + selection.sliceSql(true) + ") order by " + selection.postOrder();
        return sql(select, now)
                .params(selection.parameters())
                .param("limit", count)
                .param("offset", 0)
                .query((row, index) -> Rows.article(row, now))
                .list();
    }

    private StatementSpec sql(String sql, Instant now) {
        return jdbc.sql(sql).param("now", Rows.timestamp(now));
    }

    public record Address(String path, @Nullable Instant updatedAt) {}
}
