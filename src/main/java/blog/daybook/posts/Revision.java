package blog.daybook.posts;

import blog.daybook.accounts.Author;
import blog.daybook.markup.Format;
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

/** A post's title and text as somebody once had them. */
@Entity
@Table(name = "revisions")
public class Revision {

    private static final Duration SHARED_FOR = Duration.ofMinutes(10);

    public enum Cause {
        SAVE,
        AUTOSAVE,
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
    private Instant createdAt;
    private Instant savedAt;

    protected Revision() {}

    Revision(Post post, Author author, Cause cause, @Nullable String editor, PostEdit text, Instant now) {
        this.post = post;
        this.author = author;
        this.cause = cause;
        this.editor = editor;
        this.postVersion = post.version();
        this.title = text.title();
        this.format = text.format();
        this.content = text.content();
        this.createdAt = now;
        this.savedAt = now;
    }

    /** Unasked saves of one editor share a revision for a while, unless one would wipe out much of the text. */
    boolean absorbs(Revision next) {
        return cause != Cause.SAVE
                && cause == next.cause
                && editor != null
                && editor.equals(next.editor)
                && next.savedAt.isBefore(createdAt.plus(SHARED_FOR))
                && next.content.length() >= content.length() / 2;
    }

    void absorb(Revision next) {
        cause = next.cause;
        postVersion = next.postVersion;
        title = next.title;
        format = next.format;
        content = next.content;
        savedAt = next.savedAt;
    }

    boolean hasTextOf(PostEdit other) {
        return title.equals(other.title()) && content.equals(other.content());
    }

    boolean isPendingOn(Post current) {
        return postVersion == current.version() && !hasTextOf(current.edit());
    }

    public long id() {
        return id;
    }

    public Author author() {
        return author;
    }

    public Cause cause() {
        return cause;
    }

    public String title() {
        return title;
    }

    public Format format() {
        return format;
    }

    public String content() {
        return content;
    }

    public Instant savedAt() {
        return savedAt;
    }
}
