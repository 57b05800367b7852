package blog.daybook.posts;

import blog.daybook.accounts.Author;
import blog.daybook.markup.Format;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The text and details of a post as they were at one save. */
@Entity
@Table(name = "revisions")
public class Revision {

    private static final Duration SHARED_FOR = Duration.ofMinutes(10);

    public enum Cause {
        SAVE,
        AUTOSAVE,
        /** Autosaved on top of a published post, and waiting for its author to choose Update. */
        PENDING,
        /** Refused, because somebody else had saved first. */
        CONFLICT
    }

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @ManyToOne(fetch = FetchType.LAZY, optional = false)
    private Post post;

    @ManyToOne(optional = false)
    private Author author;

    @Enumerated(EnumType.STRING)
    private Cause cause;

    private @Nullable String editor;
    private int postVersion;
    private String title;

    @Enumerated(EnumType.STRING)
    private Format format;

    private String content;

    @Convert(converter = PostDetails.AsJson.class)
    private PostDetails details;

    private Instant createdAt;
    private Instant savedAt;

    protected Revision() {}

    public Revision(Post post, Author author, Cause cause, @Nullable String editor, PostEdit text, Instant now) {
        this.post = post;
        this.author = author;
        this.cause = cause;
        this.editor = editor;
        this.postVersion = post.version();
        this.title = text.title();
        this.format = text.format();
        this.content = text.content();
        this.details = PostDetails.of(text);
        this.createdAt = now;
        this.savedAt = now;
    }

    /** One editor's automatic saves share a revision for ten minutes, unless one deletes over half of the text. */
    public boolean absorbs(Revision next) {
        return cause != Cause.SAVE
                && cause == next.cause
                && editor != null
                && editor.equals(next.editor)
                && next.savedAt.isBefore(createdAt.plus(SHARED_FOR))
                && next.content.length() >= content.length() / 2;
    }

    public void absorb(Revision next) {
        if (!absorbs(next) && !isConfirmedBy(next)) {
            throw new IllegalArgumentException("The next revision would overwrite text that must be kept");
        }
        cause = next.cause;
        postVersion = next.postVersion;
        title = next.title;
        format = next.format;
        content = next.content;
        details = next.details;
        savedAt = next.savedAt;
    }

    /** Whether the same author has now saved what this revision holds already, so that no new one is needed. */
    public boolean isConfirmedBy(Revision next) {
        return next.cause == Cause.SAVE
                && author.id() == next.author.id()
                && title.equals(next.title)
                && content.equals(next.content)
                && (cause != Cause.SAVE || details.equals(next.details));
    }

    /** Makes a pending revision an ordinary autosave, which the editor no longer offers. */
    public void stopWaiting() {
        if (cause != Cause.PENDING) {
            throw new IllegalStateException("Only a pending revision waits");
        }
        cause = Cause.AUTOSAVE;
    }

    /** The post as it was in this revision. */
    public PostEdit edit() {
        PostEdit edit = new PostEdit().title(title).content(content).format(format);
        details.applyTo(edit);
        return edit;
    }

    Post post() {
        return post;
    }

    public int postVersion() {
        return postVersion;
    }

    public long id() {
        return id;
    }

    public Author author() {
        return author;
    }

    public Instant savedAt() {
        return savedAt;
    }
}
