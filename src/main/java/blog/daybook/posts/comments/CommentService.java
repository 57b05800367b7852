package blog.daybook.posts.comments;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.markup.Format;
import blog.daybook.messages.Checks;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentCard;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.Comments;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.rendering.Renderer;
import blog.daybook.site.CommentPolicy;
import blog.daybook.site.Site;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** Adds readers' comments and authors' replies. */
@Service
public class CommentService {

    static final Duration DUPLICATE_WINDOW = Duration.ofDays(1);

    private final Posts posts;
    private final Comments comments;
    private final Authors authors;
    private final SpamFilter spamFilter;
    private final Moderation moderation;
    private final Renderer renderer;
    private final Checks checks;
    private final ContentWriteTemplate writes;
    private final ApplicationEventPublisher events;
    private final Site site;

    CommentService(
            Posts posts,
            Comments comments,
            Authors authors,
            SpamFilter spamFilter,
            Moderation moderation,
            Renderer renderer,
            Checks checks,
            ContentWriteTemplate writes,
            ApplicationEventPublisher events,
            Site site) {
        this.posts = posts;
        this.comments = comments;
        this.authors = authors;
        this.spamFilter = spamFilter;
        this.moderation = moderation;
        this.renderer = renderer;
        this.checks = checks;
        this.writes = writes;
        this.events = events;
        this.site = site;
    }

    /**
     * Adds a reader's comment. Sending the same one twice gives the first.
     *
     * @param honeypotFilled whether the form's hidden field, which only spam programs fill in, had a value
     * @param replyMailLanguage the language in which the reader wants mail about replies, or null for no such mail
     */
    public Receipt comment(
            long postId, CommentInput input, boolean honeypotFilled, @Nullable Locale replyMailLanguage) {
        checks.require(input);
        String html = renderer.comment(input.body(), Format.MARKDOWN);
        return writes.execute(changes -> {
            Post post = publicPost(postId);
            if (!post.commentsOpen() || site.settings().commentPolicy() == CommentPolicy.CLOSED) {
                throw checks.refusal("body", "invalid.comments.closed");
            }
            List<Comment> alike = comments.findTop20ByFingerprintAndCreatedAtAfterOrderByIdDesc(
                    Comment.fingerprintOf(input.body()), site.now().minus(DUPLICATE_WINDOW));
            // The posts are compared as objects, because asking the others for their ids would load their text.
            for (Comment earlier : alike) {
                if (post.equals(earlier.post()) && !earlier.isDeleted() && earlier.repeats(input)) {
                    if (earlier.email().equals(input.email())) {
                        requestReplyMail(earlier, replyMailLanguage);
                    }
                    changes.nothingElse();
                    return Receipt.of(earlier);
                }
            }
            boolean seenElsewhere =
                    alike.stream().anyMatch(earlier -> !earlier.isDeleted() && !post.equals(earlier.post()));
            Comment comment = post.addComment(visibleParent(post, input), input, Format.MARKDOWN, html, site.now());
            comment.judge(spamFilter.judge(input, html, honeypotFilled, seenElsewhere));
            posts.flush();
            changes.add(Subject.COMMENTS, postId);
            events.publishEvent(new CommentAdded(comment));
            requestReplyMail(comment, replyMailLanguage);
            return Receipt.of(comment);
        });
    }

    private void requestReplyMail(Comment comment, @Nullable Locale language) {
        if (language != null) {
            events.publishEvent(new ReplyMailRequested(comment, language));
        }
    }

    /** Adds a comment that is marked as an author's. On their own post it needs no approval and ignores the policy. */
    public Receipt reply(long postId, SignedIn who, CommentInput typed) {
        return reply(postId, who, typed, List.of());
    }

    /** If the reply is refused, the comment is not approved either. */
    public void approveAndReply(CommentCard parent, SignedIn who, String body) {
        reply(parent.postId(), who, new CommentInput("", body, "", "", parent.id()), List.of(parent.id()));
    }

    private Receipt reply(long postId, SignedIn who, CommentInput typed, List<Long> toApprove) {
        // Somebody who may not reply is told so before their text is checked.
        posts.managedBy(who, postId);
        CommentInput input = typed.commenter().isEmpty()
                ? new CommentInput(who.displayName(), typed.body(), typed.email(), typed.url(), typed.parentId())
                : typed;
        checks.require(input);
        String html = renderer.comment(input.body(), Format.MARKDOWN);
        return writes.execute(changes -> {
            Post post = posts.managedBy(who, postId);
            Author author = authors.require(who.id());
            if (!toApprove.isEmpty()) {
                moderation.approve(toApprove, who);
            }
            Comment comment = post.addComment(visibleParent(post, input), input, Format.MARKDOWN, html, site.now());
            comment.signBy(author);
            comment.approve();
            posts.flush();
            changes.add(Subject.COMMENTS, postId);
            events.publishEvent(new CommentAdded(comment));
            return Receipt.of(comment);
        });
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
                .filter(parent -> parent.isApproved() && post.equals(parent.post()))
                .orElseThrow(() -> checks.refusal("parent_id", "invalid.parent"));
    }

    /** A stored comment, and whether it waits for an author. */
    public record Receipt(CommentCard comment, boolean held) {

        static Receipt of(Comment comment) {
            return new Receipt(comment.card(), !comment.isApproved());
        }
    }
}
