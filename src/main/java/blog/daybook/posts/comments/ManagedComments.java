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

/** The comments on the posts that one person manages. The dashboard's counts are SQL that is fitted to the indexes. */
@Repository
public class ManagedComments {

    private static final String COUNT_BY_STATUS =
            "select count(*) from comments c left join posts p on p.id = c.post_id"
                    + " where c.status = :status and p.trashed_at is null and " + ManagedPosts.OWN;

    /** The outer join makes H2 start from the posts, so that the cost is that of their comments alone. */
    private static final String APPROVED_BY_POST =
            " from posts p left join comments c on c.post_id = p.id and c.status = 'APPROVED' where ";

    private static final String OWN_POSTS = "p.trashed_at is null and " + ManagedPosts.OWN;

    /** Subtracting the few other comments is quick, because H2 knows the size of a table without reading it. */
    private static final String COUNT_ALL_APPROVED = "select (select count(*) from comments)"
            + " - (select count(*) from comments where status in ('PENDING', 'SPAM', 'DELETED'))"
            + " - (select count(c.post_id)" + APPROVED_BY_POST + ManagedPosts.IN_TRASH + ")";

    private final CommentEntries entries;
    private final JdbcClient jdbc;
    private final ContentCache cache;

    ManagedComments(CommentEntries entries, JdbcClient jdbc, ContentCache cache) {
        this.entries = entries;
        this.jdbc = jdbc;
        this.cache = cache;
    }

    /** Newest first. Deleted comments go by the time of deleting, so that a mistake is at the top. */
    public Page<Entry> withStatus(SignedIn who, CommentStatus status, Pageable page) {
        List<Entry> found = status == CommentStatus.DELETED
                ? deleted(who, page)
                : entries.withStatus(status, who.isAdmin(), who.id(), page);
        return PageableExecutionUtils.getPage(found, page, () -> count(who, status));
    }

    private List<Entry> deleted(SignedIn who, Pageable page) {
        String select = "select " + RowMappers.COMMENT + ", c.email, p.title from deleted_comments d"
                + " left join comments c on c.id = d.comment_id left join posts p on p.id = c.post_id where "
                + OWN_POSTS + " order by d.deleted_at desc, d.comment_id desc limit :limit offset :offset";
        return sql(select, who)
                .param("limit", page.getPageSize())
                .param("offset", page.getOffset())
                .query((row, index) -> new Entry(
                        RowMappers.comment(row), CommentStatus.DELETED, row.getString("email"), row.getString("title")))
                .list();
    }

    /** In reading order, without spam and deleted comments. */
    public Page<Entry> on(SignedIn who, long postId, Pageable page) {
        return entries.onPost(postId, who.isAdmin(), who.id(), page);
    }

    public long count(SignedIn who, CommentStatus status) {
        String approved = who.isAdmin() ? COUNT_ALL_APPROVED : "select count(c.post_id)" + APPROVED_BY_POST + OWN_POSTS;
        String sql = status == CommentStatus.APPROVED ? approved : COUNT_BY_STATUS;
        return cache.rememberUntilCommentsChange(
                new Count(who.id(), who.isAdmin(), status),
                () -> sql(sql, who)
                        .param("status", status.name())
                        .query(Long.class)
                        .single());
    }

    /** How many approved comments were written between each instant and the next. */
    public List<Long> countsBetween(SignedIn who, List<Instant> bounds) {
        return cache.rememberUntilCommentsChange(
                new CountsBetween(who.id(), who.isAdmin(), bounds),
                () -> who.isAdmin() ? countAllBetween(who, bounds) : countByPostBetween(who, OWN_POSTS, bounds));
    }

    /** Counts all comments and subtracts those on trashed posts, which saves looking up the post of every comment. */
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
                    int found = Collections.binarySearch(bounds, RowMappers.instant(row, "created_at"));
                    counts[found >= 0 ? found : -found - 2]++;
                });
        return Arrays.stream(counts).boxed().toList();
    }

    private JdbcClient.StatementSpec sql(String sql, SignedIn who) {
        return jdbc.sql(sql).param("admin", who.isAdmin()).param("me", who.id());
    }

    private record Count(long authorId, boolean admin, CommentStatus status) {}

    private record CountsBetween(long authorId, boolean admin, List<Instant> bounds) {}

    public record Entry(CommentCard comment, CommentStatus status, String email, String postTitle) {}
}
