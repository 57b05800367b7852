package blog.daybook.posts;

import blog.daybook.accounts.SignedIn;
import java.util.List;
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

    /** Most comments are approved. Counting those post by post needs only the indexes. */
    private static final String COUNT_BY_POST = "select count(c.post_id) from posts p"
            + " left join comments c on c.post_id = p.id and c.status = :key where p.trashed_at is null and "
            + ManagedPosts.OWN;

    private static final String WITH_STATUS = " and c.status = :key";
    private static final String ON_POST = " and c.post_id = :key and c.status <> 'SPAM'";

    private final JdbcClient jdbc;

    ManagedComments(JdbcClient jdbc) {
        this.jdbc = jdbc;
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
        return count(
                status == CommentStatus.APPROVED ? COUNT_BY_POST : "select count(*)" + FROM + WITH_STATUS,
                who,
                status.name());
    }

    private List<Entry> list(SignedIn who, String condition, Object key, String order, Pageable page) {
        return sql(
                        "select " + Rows.COMMENT + ", c.status, c.email, p.title" + FROM + condition + " order by "
                                + order + " limit :limit offset :offset",
                        who,
                        key)
                .param("limit", page.getPageSize())
                .param("offset", page.getOffset())
                .query((row, index) -> new Entry(
                        Rows.comment(row),
                        CommentStatus.valueOf(row.getString(10)),
                        row.getString(11),
                        row.getString(12)))
                .list();
    }

    private long count(String sql, SignedIn who, Object key) {
        return sql(sql, who, key).query(Long.class).single();
    }

    private JdbcClient.StatementSpec sql(String sql, SignedIn who, Object key) {
        return jdbc.sql(sql).param("admin", who.isAdmin()).param("me", who.id()).param("key", key);
    }

    public record Entry(CommentCard comment, CommentStatus status, String email, String postTitle) {}
}
