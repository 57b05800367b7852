package blog.daybook.posts.comments;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Comments;
import java.util.List;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/** Approves, rejects and deletes the comments on an author's posts. A comment that no longer exists is skipped. */
@Service
public class Moderation {

    private final Comments comments;
    private final ContentWriteTemplate writes;

    Moderation(Comments comments, ContentWriteTemplate writes) {
        this.comments = comments;
        this.writes = writes;
    }

    public int judge(List<Long> ids, CommentStatus verdict, SignedIn who) {
        return forEach(ids, who, comment -> comment.judge(verdict));
    }

    public int delete(List<Long> ids, SignedIn who) {
        return forEach(ids, who, this::remove);
    }

    public void delete(long postId, long id, SignedIn who) {
        if (!comments.existsByIdAndPostId(id, postId) || delete(List.of(id), who) == 0) {
            throw new NotFound();
        }
    }

    private int forEach(List<Long> ids, SignedIn who, Consumer<Comment> action) {
        return writes.execute(changes -> {
            // Replies come first, so that none is left pointing at a parent that this batch has deleted.
            List<Comment> found = comments.findByIdInOrderByIdDesc(ids);
            for (Comment comment : found) {
                comment.post().requireManagedBy(who);
                action.accept(comment);
                changes.add(Subject.COMMENTS, comment.post().id());
            }
            changes.nothingElse();
            return found.size();
        });
    }

    /** The replies to the comment stay, and move up a level. */
    private void remove(Comment comment) {
        comment.hide();
        comments.moveReplies(comment, comment.parent());
        comments.delete(comment);
        comments.flush();
    }
}
