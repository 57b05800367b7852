package blog.daybook.newsletter.issues;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The mailing of one post. A post has at most one, which is why it is sent once.
 *
 * @param dueAt when there is next something to send
 * @param startedAt null until the first message may have gone
 * @param lastSubscriberId the newest subscriber at the start; later ones do not get this issue
 * @param queuedSubscriberId every subscriber up to this one has been given a delivery
 * @param problemDetail what the mail server has said, or empty
 */
public record Issue(
        long postId,
        State state,
        boolean withDelay,
        String secret,
        @Nullable Instant dueAt,
        @Nullable Instant startedAt,
        @Nullable Instant finishedAt,
        long lastSubscriberId,
        long queuedSubscriberId,
        int recipients,
        int sent,
        int failed,
        int unsubscribed,
        @Nullable Problem problem,
        String problemDetail) {

    public boolean hasStarted() {
        return startedAt != null;
    }

    /** It may count some who have left the list since the start, and who will be passed over. */
    public int remaining() {
        return Math.max(0, recipients - sent - failed);
    }

    @Override
    public String toString() {
        return "the issue of post " + postId;
    }

    public enum State {
        /** It waits for the post to become public. */
        WANTED,
        /** This includes the delay before the start. */
        SENDING,
        PAUSED,
        STOPPED,
        SENT
    }

    /** Why an issue is not going out just now. */
    public enum Problem {
        HOURLY_CAP,
        SERVER_AWAY,
        /** The mail server has refused our login, our sender or relaying. */
        REFUSED,
        /** The mail server has refused so many recipients in a row that the fault is probably ours. */
        ALL_REFUSED,
        /** It comes from a backup, and may have gone out after that was taken. */
        RESTORED
    }
}
