package blog.daybook.posts.comments;

import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.editing.ManagedPosts;
import blog.daybook.posts.queries.ContentCache;
import blog.daybook.posts.queries.RowMappers;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.support.PageableExecutionUtils;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The comments on the posts that one person manages, in any state. */
@Repository
public class ManagedComments {

    private static final String FROM =
            " from comments c left join posts p on p.id = c.post_id where p.trashed_at is null and " + ManagedPosts.OWN;

    /** The outer join makes H2 start from the posts, so that the cost is that of their comments alone. */
    private static final String APPROVED_BY_POST =
            " from posts p left join comments c on c.post_id = p.id and c.status = 'APPROVED' where ";

    private static final String OWN_POSTS = "p.trashed_at is null and " + ManagedPosts.OWN;

    /** Most comments are approved, and H2 knows how many rows a table has without reading them. */
    private static final String COUNT_ALL_APPROVED = "select (select count(*) from comments)"
            + " - (select count(*) from comments where status in ('PENDING', 'SPAM'))"
            + " - (select count(c.post_id)" + APPROVED_BY_POST + ManagedPosts.IN_TRASH + ")";

    private static final String WITH_STATUS = " and c.status = :key";
    private static final String ON_POST = " and c.post_id = :key and c.status <> 'SPAM'";

    private final JdbcClient jdbc;
    private final ContentCache totals;

    ManagedComments(JdbcClient jdbc, ContentCache totals) {
        this.jdbc = jdbc;
        this.totals = totals;
    }

    /** Newest first. */
    public Page<Entry> withStatus(SignedIn who, CommentStatus status, Pageable page) {
        List<Entry> entries =
                list(who, WITH_STATUS, status.name(), "c.status desc, c.created_at desc, c.id desc", page);
        return PageableExecutionUtils.getPage(entries, page, () -> count(who, status));
    }

    /** In reading order, without spam. */
    public Page<Entry> on(SignedIn who, long postId, Pageable page) {
        List<Entry> entries = list(who, ON_POST, postId, "c.thread_key", page);
        return PageableExecutionUtils.getPage(
                entries, page, () -> count("select count(*)" + FROM + ON_POST, who, postId));
    }

    public long count(SignedIn who, CommentStatus status) {
        String approved = who.isAdmin() ? COUNT_ALL_APPROVED : "select count(c.post_id)" + APPROVED_BY_POST + OWN_POSTS;
        String sql = status == CommentStatus.APPROVED ? approved : "select count(*)" + FROM + WITH_STATUS;
        return totals.rememberUntilCommentsChange(
                new Count(who.id(), who.isAdmin(), status), () -> count(sql, who, status.name()));
    }

    /** How many approved comments were written between each instant and the next. */
    public List<Long> countsBetween(SignedIn who, List<Instant> bounds) {
        return totals.rememberUntilCommentsChange(
                new CountsBetween(who.id(), who.isAdmin(), bounds),
                () -> who.isAdmin() ? countAllBetween(who, bounds) : countByPostBetween(who, OWN_POSTS, bounds));
    }

    /** Counting in the index and taking off those in the trash saves looking up the post of every comment. */
    private List<Long> countAllBetween(SignedIn admin, List<Instant> bounds) {
        List<Long> inTrash = countByPostBetween(admin, ManagedPosts.IN_TRASH, bounds);
        return IntStream.range(0, inTrash.size())
                .mapToObj(span ->
                        Math.max(0, countApproved(bounds.get(span), bounds.get(span + 1)) - inTrash.get(span)))
                .toList();
    }

    private long countApproved(Instant from, Instant until) {
        return jdbc.sql(
                        "select count(*) from comments where status = 'APPROVED' and created_at >= ? and created_at < ?")
                .params(RowMappers.timestamp(from), RowMappers.timestamp(until))
                .query(Long.class)
                .single();
    }

    private List<Long> countByPostBetween(SignedIn who, String posts, List<Instant> bounds) {
        long[] counts = new long[bounds.size() - 1];
        sql(
                        "select c.created_at" + APPROVED_BY_POST + posts
                                + " and c.created_at >= :from and c.created_at < :until",
                        who)
                .param("from", RowMappers.timestamp(bounds.get(0)))
                .param("until", RowMappers.timestamp(bounds.get(counts.length)))
                .query(row -> {
                    int found = Collections.binarySearch(bounds, RowMappers.instant(row, 1));
                    counts[found >= 0 ? found : -found - 2]++;
                });
        return Arrays.stream(counts).boxed().toList();
    }

    private List<Entry> list(SignedIn who, String condition, Object key, String order, Pageable page) {
        return sql(
                        "select " + RowMappers.COMMENT + ", c.status, c.email, p.title" + FROM + condition + " order by "
                                + order + " limit :limit offset :offset",
                        who)
                .param("key", key)
                .param("limit", page.getPageSize())
                .param("offset", page.getOffset())
                .query((row, index) -> new Entry(
                        RowMappers.comment(row),
                        CommentStatus.valueOf(row.getString(10)),
                        row.getString(11),
                        row.getString(12)))
                .list();
    }

    private long count(String sql, SignedIn who, Object key) {
        return sql(sql, who).param("key", key).query(Long.class).single();
    }

    private JdbcClient.StatementSpec sql(String sql, SignedIn who) {
        return jdbc.sql(sql).param("admin", who.isAdmin()).param("me", who.id());
    }

    private record Count(long authorId, boolean admin, CommentStatus status) {}

    private record CountsBetween(long authorId, boolean admin, List<Instant> bounds) {}

    public record Entry(CommentCard comment, CommentStatus status, String email, String postTitle) {}
}
