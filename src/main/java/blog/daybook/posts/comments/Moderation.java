package blog.daybook.posts.comments;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Comments;
import java.sql.Types;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** What authors decide about the comments on their posts. A comment that is gone already is passed over. */
@Service
@Transactional
public class Moderation {

    private final Comments comments;
    private final JdbcClient jdbc;
    private final ChangeLog changes;

    Moderation(Comments comments, JdbcClient jdbc, ChangeLog changes) {
        this.comments = comments;
        this.jdbc = jdbc;
        this.changes = changes;
    }

    public int judge(List<Long> ids, CommentStatus verdict, SignedIn who) {
        return forEach(ids, who, comment -> comment.judge(verdict));
    }

    public int delete(List<Long> ids, SignedIn who) {
        return forEach(ids, who, this::remove);
    }

    public void delete(long postId, long id, SignedIn who) {
        changes.lockForWriting();
        if (comments.findById(id)
                .filter(comment -> comment.post().id() == postId)
                .isEmpty()) {
            throw new NotFound();
        }
        delete(List.of(id), who);
    }

    private int forEach(List<Long> ids, SignedIn who, Consumer<Comment> action) {
        changes.lockForWriting();
        // Replies first, so that none is left pointing at a parent that this batch has deleted.
        List<Comment> found = ids.stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .flatMap(id -> comments.findById(id).stream())
                .toList();
        for (Comment comment : found) {
            comment.post().requireManagedBy(who);
            action.accept(comment);
            changes.record(Subject.COMMENTS, comment.post().id());
        }
        return found.size();
    }

    /** Other people's replies stay, and move up a level. */
    private void remove(Comment comment) {
        Comment parent = comment.parent();
        comment.judge(CommentStatus.SPAM);
        jdbc.sql("update comments set parent_id = ? where parent_id = ?")
                .param(1, parent == null ? null : parent.id(), Types.BIGINT)
                .param(2, comment.id())
                .update();
        comments.delete(comment);
        comments.flush();
    }
}
