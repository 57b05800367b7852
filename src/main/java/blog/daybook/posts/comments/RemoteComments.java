package blog.daybook.posts.comments;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate.Changes;
import blog.daybook.markup.Format;
import blog.daybook.markup.StoredHtml;
import blog.daybook.messages.Checks;
import blog.daybook.posts.Comment;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import blog.daybook.posts.Comments;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import blog.daybook.posts.rendering.Renderer;
import blog.daybook.site.CommentPolicy;
import blog.daybook.site.Site;
import blog.daybook.text.Text;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;
import org.springframework.web.util.HtmlUtils;

/**
 * Keeps comments that were written on another site, where their writers can still edit and delete them. They are held
 * to the same policy and the same spam filter as a reader's. Their text is HTML.
 */
@Service
public class RemoteComments {

    private final Posts posts;
    private final Comments comments;
    private final DeletedComments deleted;
    private final SpamFilter spamFilter;
    private final Renderer renderer;
    private final Checks checks;
    private final ApplicationEventPublisher events;
    private final Site site;

    RemoteComments(
            Posts posts,
            Comments comments,
            DeletedComments deleted,
            SpamFilter spamFilter,
            Renderer renderer,
            Checks checks,
            ApplicationEventPublisher events,
            Site site) {
        this.posts = posts;
        this.comments = comments;
        this.deleted = deleted;
        this.spamFilter = spamFilter;
        this.renderer = renderer;
        this.checks = checks;
        this.events = events;
        this.site = site;
    }

    /**
     * Call this before taking the write lock. The API gives out a comment's source, so that is sanitised too. A text that
     * is too long is cut, since its writer is not here to be told.
     */
    public Draft draft(String commenter, String url, String dirtyHtml) {
        String body = renderer.comment(Text.storable(dirtyHtml), Format.HTML);
        if (Text.length(body) > CommentInput.MAX_BODY) {
            String escaped = HtmlUtils.htmlEscape(StoredHtml.plainText(body), "UTF-8");
            body = Text.cut(escaped, CommentInput.MAX_BODY - 1).replaceFirst("&#?\\w*$", "") + "…";
        }
        CommentInput input = new CommentInput(commenter, body, "", url, null);
        checks.require(input);
        return new Draft(input, renderer.comment(input.body(), Format.HTML));
    }

    /** Returns the new comment's id, or nothing if the post takes no comments. */
    public Optional<Long> add(long postId, @Nullable Long parentId, Draft draft, Changes changes) {
        return posts.findById(postId).filter(this::takesComments).map(post -> {
            Comment comment = post.addComment(parent(parentId), draft.input(), Format.HTML, draft.html(), site.now());
            comment.judge(judge(post, draft));
            posts.flush();
            changes.add(Subject.COMMENTS, postId);
            events.publishEvent(new CommentAdded(comment));
            return comment.id();
        });
    }

    /** An approved comment is judged again, or it could be changed to anything once it had been let through. */
    public void edit(long id, Draft draft, Changes changes) {
        comments.findById(id)
                .filter(comment -> !comment.body().equals(draft.input().body()))
                .ifPresent(comment -> {
                    if (comment.isApproved()) {
                        Post post = comment.post();
                        comment.judge(takesComments(post) ? judge(post, draft) : CommentStatus.PENDING);
                    }
                    comment.rewrite(draft.input().body(), draft.html());
                    changes.add(Subject.COMMENTS, comment.post().id());
                });
    }

    /** What its writer has deleted cannot be restored. The replies to it stay, and move up a level. */
    public void erase(List<Long> ids, Changes changes) {
        // Replies come first, because moving them is done in SQL, which a later save of the entity would undo.
        for (Comment comment : comments.findByIdInOrderByIdDesc(ids)) {
            if (!comment.isDeleted()) {
                deleted.add(comment);
            }
            deleted.erase(comment.id());
            changes.add(Subject.COMMENTS, comment.post().id());
        }
    }

    private boolean takesComments(Post post) {
        return post.status(site.now()) == Status.PUBLISHED
                && post.commentsOpen()
                && site.settings().commentPolicy() != CommentPolicy.CLOSED;
    }

    /** The writer saw the parent on the other site, so here it may still be waiting, or be deleted. */
    private @Nullable Comment parent(@Nullable Long id) {
        Comment parent = id == null ? null : comments.findById(id).orElse(null);
        while (parent != null && parent.isDeleted()) {
            parent = parent.parent();
        }
        return parent;
    }

    private CommentStatus judge(Post post, Draft draft) {
        boolean seenElsewhere = comments
                .findTop20ByFingerprintAndCreatedAtAfterOrderByIdDesc(
                        Comment.fingerprintOf(draft.input().body()), site.now().minus(CommentService.DUPLICATE_WINDOW))
                .stream()
                .anyMatch(earlier -> !earlier.isDeleted() && !post.equals(earlier.post()));
        return spamFilter.judge(draft.input(), draft.html(), false, seenElsewhere);
    }

    /** A comment that is checked and rendered. */
    public record Draft(CommentInput input, String html) {}
}
