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
import java.util.function.Predicate;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Approves, rejects, deletes and restores the comments on an author's posts. A comment that is gone is skipped. */
@Service
public class Moderation {

    private static final Predicate<Comment> NOT_DELETED = Predicate.not(Comment::isDeleted);

    private final Comments comments;
    private final DeletedComments deleted;
    private final ContentWriteTemplate writes;
    private final ApplicationEventPublisher events;

    Moderation(
            Comments comments, DeletedComments deleted, ContentWriteTemplate writes, ApplicationEventPublisher events) {
        this.comments = comments;
        this.deleted = deleted;
        this.writes = writes;
        this.events = events;
    }

    @Transactional(readOnly = true)
    public ManagedComments.Entry find(long id, SignedIn who) {
        Comment comment = comments.findById(id).filter(NOT_DELETED).orElseThrow(NotFound::new);
        comment.post().requireManagedBy(who);
        return new ManagedComments.Entry(
                comment.card(),
                comment.status(),
                comment.email(),
                comment.post().title());
    }

    public int approve(List<Long> ids, SignedIn who) {
        return forEach(ids, who, NOT_DELETED, comment -> {
            comment.approve();
            events.publishEvent(new CommentApproved(comment));
        });
    }

    public int markAsSpam(List<Long> ids, SignedIn who) {
        return forEach(ids, who, NOT_DELETED, comment -> {
            comment.judge(CommentStatus.SPAM);
            events.publishEvent(new CommentRemoved(comment));
        });
    }

    /** The replies to a deleted comment stay, and move up a level. */
    public int delete(List<Long> ids, SignedIn who) {
        return forEach(ids, who, NOT_DELETED, comment -> {
            deleted.add(comment);
            events.publishEvent(new CommentRemoved(comment));
        });
    }

    public void delete(long postId, long id, SignedIn who) {
        if (!comments.existsByIdAndPostId(id, postId) || delete(List.of(id), who) == 0) {
            throw new NotFound();
        }
    }

    /** Each comment gets back the status and the replies that it had. */
    public int restore(List<Long> ids, SignedIn who) {
        return forEach(ids, who, Comment::isDeleted, deleted::restore);
    }

    private int forEach(List<Long> ids, SignedIn who, Predicate<Comment> applies, Consumer<Comment> action) {
        return writes.execute(changes -> {
            // Replies come first, because moving them is done in SQL, which a later save of the entity would undo.
            List<Comment> found = comments.findByIdInOrderByIdDesc(ids);
            found.forEach(comment -> comment.post().requireManagedBy(who));
            List<Comment> affected = found.stream().filter(applies).toList();
            for (Comment comment : affected) {
                action.accept(comment);
                changes.add(Subject.COMMENTS, comment.post().id());
            }
            changes.nothingElse();
            return affected.size();
        });
    }
}
