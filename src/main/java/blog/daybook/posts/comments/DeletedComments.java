package blog.daybook.posts.comments;

import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Comments;
import blog.daybook.posts.queries.RowMappers;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Deletes comments so that they can be restored. A reply's parent is always its nearest ancestor that is not deleted,
 * so no other query has to know about deleted parents. The caller must hold the write lock.
 */
@Repository
class DeletedComments {

    private static final Duration KEPT_FOR = Duration.ofDays(30);

    private final Comments comments;
    private final JdbcClient jdbc;
    private final Clock clock;

    DeletedComments(Comments comments, JdbcClient jdbc, Clock clock) {
        this.comments = comments;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void add(Comment comment) {
        jdbc.sql("insert into deleted_comments (comment_id, earlier_status, deleted_at) values (?, ?, ?)")
                .params(comment.id(), comment.status().name(), RowMappers.timestamp(clock.instant()))
                .update();
        comment.judge(CommentStatus.DELETED);
        comments.flush();
        jdbc.sql("""
                insert into moved_replies (reply_id, parent_id)
                select c.id, c.parent_id from comments c
                where c.parent_id = ? and not exists (select 1 from moved_replies m where m.reply_id = c.id)""").param(comment.id()).update();
        comments.moveReplies(comment, comment.parent());
    }

    void restore(Comment comment) {
        comment.judge(jdbc.sql("select earlier_status from deleted_comments where comment_id = ?")
                .param(comment.id())
                .query(CommentStatus.class)
                .single());
        comments.flush();
        moveRepliesBackTo(comment.id());
        jdbc.sql("delete from moved_replies where parent_id = ?")
                .param(comment.id())
                .update();
        jdbc.sql("delete from deleted_comments where comment_id = ?")
                .param(comment.id())
                .update();
    }

    /** The replies to a reply that is still deleted come back too, because this is now their nearest ancestor. */
    private void moveRepliesBackTo(long restored) {
        Deque<Long> parents = new ArrayDeque<>(List.of(restored));
        while (!parents.isEmpty()) {
            long parent = parents.remove();
            jdbc.sql(
                            "update comments set parent_id = ? where id in (select reply_id from moved_replies where parent_id = ?)")
                    .params(restored, parent)
                    .update();
            jdbc.sql("""
                    select m.reply_id from moved_replies m join deleted_comments d on d.comment_id = m.reply_id
                    where m.parent_id = ?""").param(parent).query(row -> {
                parents.add(row.getLong("reply_id"));
            });
        }
    }

    List<Long> expired(int limit) {
        return jdbc.sql("select comment_id from deleted_comments where deleted_at <= ? order by deleted_at limit ?")
                .params(RowMappers.timestamp(clock.instant().minus(KEPT_FOR)), limit)
                .query((row, index) -> row.getLong("comment_id"))
                .list();
    }

    /** If the comment's own parent is deleted too, its replies will come back to that one. */
    void erase(long id) {
        jdbc.sql("select parent_id from moved_replies where reply_id = ?")
                .param(id)
                .query(Long.class)
                .optional()
                .ifPresent(parent -> jdbc.sql("update moved_replies set parent_id = ? where parent_id = ?")
                        .params(parent, id)
                        .update());
        jdbc.sql("delete from comments where id = ?").param(id).update();
    }
}
