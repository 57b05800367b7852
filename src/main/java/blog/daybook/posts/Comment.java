package blog.daybook.posts;

import blog.daybook.accounts.Author;
import blog.daybook.markup.Format;
import blog.daybook.markup.Markup;
import blog.daybook.markup.StoredHtml;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A comment on a post, or a reply to another comment. {@link Post#addComment} makes one. */
@Entity
@Table(name = "comments")
public class Comment {

    private static final int KEY_DIGITS = 6;
    private static final int DEEPEST_KEY = 30 * KEY_DIGITS;

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Post post;

    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Comment parent;

    /** Set only when an author was signed in, so that a reader who types an author's name is not shown as one. */
    @ManyToOne(fetch = FetchType.LAZY)
    private @Nullable Author author;

    /** The numbers of its ancestors and then its own, so that sorting by it puts each reply after its parent. */
    private String threadKey;

    @Enumerated(EnumType.STRING)
    private CommentStatus status = CommentStatus.PENDING;

    private String commenter;
    private String email;
    private String url;

    @Enumerated(EnumType.STRING)
    private Format format;

    private String body;
    private String html;

    @SuppressWarnings("UnusedVariable") // Read by queries.
    private int rendererVersion = Markup.VERSION;

    @SuppressWarnings("UnusedVariable") // Read by queries.
    private String fingerprint;

    private Instant createdAt;

    protected Comment() {}

    Comment(
            Post post,
            @Nullable Comment parent,
            int number,
            CommentInput input,
            Format format,
            String html,
            Instant now) {
        this.post = post;
        this.parent = parent;
        this.threadKey = (parent == null ? "" : parent.keyForReplies()) + padded(number);
        this.commenter = input.commenter();
        this.email = input.email();
        this.url = input.url();
        this.format = format;
        this.body = input.body();
        this.html = html;
        this.fingerprint = fingerprintOf(input.body());
        this.createdAt = now;
    }

    public static String fingerprintOf(String body) {
        return Secrets.sha256(Text.key(body)).substring(0, 16);
    }

    /** Replies deeper than any page could indent sort as their parent's siblings, so that keys stop growing. */
    String keyForReplies() {
        return threadKey.length() < DEEPEST_KEY ? threadKey : threadKey.substring(0, DEEPEST_KEY - KEY_DIGITS);
    }

    private static String padded(int number) {
        String digits = Integer.toHexString(number);
        return "0".repeat(KEY_DIGITS - digits.length()) + digits;
    }

    public void signBy(Author signer) {
        author = signer;
    }

    public void approve() {
        judge(CommentStatus.APPROVED);
    }

    /** Every change of status goes through here, which keeps the post's count of visible comments right. */
    public void judge(CommentStatus verdict) {
        post.countComments((verdict == CommentStatus.APPROVED ? 1 : 0) - (isApproved() ? 1 : 0));
        status = verdict;
    }

    public void rewrite(String newBody, String newHtml) {
        body = newBody;
        fingerprint = fingerprintOf(newBody);
        renderAgain(newHtml);
    }

    public void renderAgain(String newHtml) {
        html = newHtml;
        rendererVersion = Markup.VERSION;
    }

    /** Whether the input is this comment sent a second time. */
    public boolean repeats(CommentInput input) {
        return commenter.equals(input.commenter())
                && body.equals(input.body())
                && Objects.equals(parentId(), input.parentId());
    }

    public boolean isApproved() {
        return status == CommentStatus.APPROVED;
    }

    public boolean isDeleted() {
        return status == CommentStatus.DELETED;
    }

    public CommentCard card() {
        return new CommentCard(id, post.id(), parentId(), commenter, url, author != null, body, html, createdAt);
    }

    private @Nullable Long parentId() {
        return parent == null ? null : parent.id();
    }

    public long id() {
        return id;
    }

    public Post post() {
        return post;
    }

    public @Nullable Author author() {
        return author;
    }

    public CommentStatus status() {
        return status;
    }

    public String body() {
        return body;
    }

    /** For mail, in which the source of a comment in HTML would be hard to read. */
    public String plainBody() {
        return format == Format.HTML ? StoredHtml.plainText(html) : body;
    }

    public String email() {
        return email;
    }

    public Format format() {
        return format;
    }

    public @Nullable Comment parent() {
        return parent;
    }
}
