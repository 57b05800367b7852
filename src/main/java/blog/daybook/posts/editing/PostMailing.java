package blog.daybook.posts.editing;

import blog.daybook.posts.Post;
import java.util.Collection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps an author's wish that a post is mailed to subscribers when it becomes public. */
public interface PostMailing {

    /** Runs in the write that saves the post, before the post's publication is announced. */
    void choose(Post post, boolean wasPublic, Choice choice);

    /** Those of these posts that have been mailed or are going to be. */
    Set<Long> chosenAmong(Collection<Long> postIds);

    /** Why a post that its author asked to be mailed is not, in the language of the request. */
    String whyNotChosen(Post post);

    enum Choice {
        UNCHANGED,
        DO_NOT_SEND,
        SEND_AT_ONCE,
        /** The author gets a moment to cancel it. */
        SEND_AFTER_DELAY;

        /** For a field that may have been left out. */
        public static Choice of(@Nullable Boolean wanted, Choice ifWanted) {
            if (wanted == null) {
                return UNCHANGED;
            }
            return wanted ? ifWanted : DO_NOT_SEND;
        }
    }
}
