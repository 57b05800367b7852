package blog.daybook.statistics;

import blog.daybook.accounts.SignedIn;
import org.jspecify.annotations.Nullable;

/** Whose figures a report gives: those of the whole blog, of one author's posts, or of one post. */
public record Scope(@Nullable Long authorId, @Nullable Long postId) {

    public static final Scope BLOG = new Scope(null, null);

    /** All that this person may see. */
    public static Scope of(SignedIn me) {
        return me.isAdmin() ? BLOG : new Scope(me.id(), null);
    }

    public static Scope ofPost(long postId) {
        return new Scope(null, postId);
    }

    public boolean isBlog() {
        return equals(BLOG);
    }
}
