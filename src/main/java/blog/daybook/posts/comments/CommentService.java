package blog.daybook.posts.comments;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.markup.Format;
import blog.daybook.messages.Checks;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Comments;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.rendering.Renderer;
import blog.daybook.site.CommentPolicy;
import blog.daybook.site.Site;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Adding comments. */
@Service
@Transactional
public class CommentService {

    private static final Duration REMEMBERED = Duration.ofDays(1);

    private final Posts posts;
    private final Comments comments;
    private final Authors authors;
    private final SpamFilter spamFilter;
    private final Renderer renderer;
    private final Checks checks;
    private final ChangeLog changes;
    private final ApplicationEventPublisher events;
    private final Site site;

    CommentService(
            Posts posts,
            Comments comments,
            Authors authors,
            SpamFilter spamFilter,
            Renderer renderer,
            Checks checks,
            ChangeLog changes,
            ApplicationEventPublisher events,
            Site site) {
        this.posts = posts;
        this.comments = comments;
        this.authors = authors;
        this.spamFilter = spamFilter;
        this.renderer = renderer;
        this.checks = checks;
        this.changes = changes;
        this.events = events;
        this.site = site;
    }

    /**
     * Adds a reader's comment. Sending the same one twice gives the first.
     *
     * @param trapped whether the field that only programs fill in was filled in
     */
    public Receipt comment(long postId, CommentInput input, boolean trapped) {
        checks.require(input);
        String html = renderer.comment(input.body(), Format.MARKDOWN);
        changes.lockForWriting();
        Post post = publicPost(postId);
        if (!post.commentsOpen() || site.settings().commentPolicy() == CommentPolicy.CLOSED) {
            throw checks.refusal("body", "invalid.comments.closed");
        }
        List<Comment> alike = comments.findTop20ByFingerprintAndCreatedAtAfterOrderByIdDesc(
                Comment.fingerprintOf(input.body()), site.now().minus(REMEMBERED));
        for (Comment earlier : alike) {
            if (earlier.post().id() == postId && earlier.repeats(input)) {
                return Receipt.of(earlier);
            }
        }
        boolean seenElsewhere =
                alike.stream().anyMatch(earlier -> earlier.post().id() != postId);
        Comment comment = new Comment(post, visibleParent(post, input), input, Format.MARKDOWN, html, site.now());
        store(comment, spamFilter.judge(input, html, trapped, seenElsewhere));
        events.publishEvent(new CommentAdded(comment));
        return Receipt.of(comment);
    }

    /** Adds a comment that is marked as an author's. On their own post it needs no approval and ignores the policy. */
    public Receipt reply(long postId, SignedIn who, CommentInput typed) {
        changes.lockForWriting();
        Post post = posts.managedBy(who, postId);
        CommentInput input = typed.commenter().isEmpty()
                ? new CommentInput(who.displayName(), typed.body(), typed.email(), typed.url(), typed.parentId())
                : typed;
        checks.require(input);
        String html = renderer.comment(input.body(), Format.MARKDOWN);
        Comment comment = new Comment(post, visibleParent(post, input), input, Format.MARKDOWN, html, site.now());
        comment.signBy(authors.require(who.id()));
        return Receipt.of(store(comment, CommentStatus.APPROVED));
    }

    private Post publicPost(long id) {
        return posts.findById(id)
                .filter(post -> post.status(site.now()) == Status.PUBLISHED)
                .orElseThrow(NotFound::new);
    }

    private @Nullable Comment visibleParent(Post post, CommentInput input) {
        if (input.parentId() == null) {
            return null;
        }
        return comments.findById(input.parentId())
                .filter(parent -> parent.isApproved() && parent.post().id() == post.id())
                .orElseThrow(() -> checks.refusal("parent_id", "invalid.parent"));
    }

    private Comment store(Comment comment, CommentStatus status) {
        comment.judge(status);
        comments.save(comment);
        changes.record(Subject.COMMENTS, comment.post().id());
        return comment;
    }

    /** A stored comment, and whether it waits for an author. */
    public record Receipt(CommentCard comment, boolean held) {

        static Receipt of(Comment comment) {
            return new Receipt(comment.card(), !comment.isApproved());
        }
    }
}
