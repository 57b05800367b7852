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

/** A post as somebody once had it. */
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
    @SuppressWarnings("UnusedVariable") // Read by queries.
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

    /** Unasked saves of one editor share a revision for a while, unless one would wipe out much of the text. */
    public boolean absorbs(Revision next) {
        return cause != Cause.SAVE
                && cause == next.cause
                && editor != null
                && editor.equals(next.editor)
                && next.savedAt.isBefore(createdAt.plus(SHARED_FOR))
                && next.content.length() >= content.length() / 2;
    }

    public void absorb(Revision next) {
        cause = next.cause;
        postVersion = next.postVersion;
        title = next.title;
        format = next.format;
        content = next.content;
        details = next.details;
        savedAt = next.savedAt;
    }

    /** A save of just what this author's last revision holds only changes what that is called. */
    public boolean isConfirmedBy(Revision next) {
        return next.cause == Cause.SAVE
                && author.id() == next.author.id()
                && title.equals(next.title)
                && content.equals(next.content)
                && (cause != Cause.SAVE || details.equals(next.details));
    }

    public void stopWaiting() {
        cause = Cause.AUTOSAVE;
    }

    /** The post as it was in this revision. */
    public PostEdit edit() {
        PostEdit edit = new PostEdit().title(title).content(content).format(format);
        details.applyTo(edit);
        return edit;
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
