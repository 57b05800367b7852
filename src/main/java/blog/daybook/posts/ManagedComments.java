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

    private final JdbcClient jdbc;

    ManagedComments(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Newest first. */
    public Page<Entry> withStatus(SignedIn who, CommentStatus status, Pageable page) {
        return page(who, " and c.status = :key", status.name(), "c.status desc, c.created_at desc, c.id desc", page);
    }

    /** In reading order, without spam. */
    public Page<Entry> on(SignedIn who, long postId, Pageable page) {
        return page(who, " and c.post_id = :key and c.status <> 'SPAM'", postId, "c.thread_key", page);
    }

    public long count(SignedIn who, CommentStatus status) {
        return count(who, " and c.status = :key", status.name());
    }

    private Page<Entry> page(SignedIn who, String condition, Object key, String order, Pageable page) {
        List<Entry> entries = sql(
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
        return PageableExecutionUtils.getPage(entries, page, () -> count(who, condition, key));
    }

    private long count(SignedIn who, String condition, Object key) {
        return sql("select count(*)" + FROM + condition, who, key)
                .query(Long.class)
                .single();
    }

    private JdbcClient.StatementSpec sql(String sql, SignedIn who, Object key) {
        return jdbc.sql(sql).param("admin", who.isAdmin()).param("me", who.id()).param("key", key);
    }

    public record Entry(CommentCard comment, CommentStatus status, String email, String postTitle) {}
}
