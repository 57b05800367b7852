package blog.daybook.newsletter.web.issues;

import blog.daybook.newsletter.issues.Issue;
import blog.daybook.posts.Status;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a post's page in the desk says about its mail.
 *
 * @param subscribers how many would get it now
 */
public record IssueView(long postId, Phase phase, @Nullable Issue issue, long subscribers, boolean canResume) {

    static IssueView of(long postId, Status status, @Nullable Issue issue, LongSupplier subscribers) {
        Phase phase = phaseOf(issue, status);
        boolean started = issue != null && issue.hasStarted();
        boolean halted = phase == Phase.PAUSED || phase == Phase.STOPPED;
        return new IssueView(
                postId,
                phase,
                issue,
                started ? 0 : subscribers.getAsLong(),
                halted && (status == Status.PUBLISHED || !started));
    }

    private static Phase phaseOf(@Nullable Issue issue, Status status) {
        if (issue == null) {
            return status == Status.PUBLISHED ? Phase.UNSENT : Phase.UNWANTED;
        }
        return switch (issue.state()) {
            // An import can publish a draft that was to be sent, and an import sends nothing.
            case WANTED -> status == Status.PUBLISHED ? Phase.UNSENT : Phase.WANTED;
            case SENDING -> issue.hasStarted() ? Phase.SENDING : Phase.DELAYED;
            case PAUSED -> Phase.PAUSED;
            case STOPPED -> Phase.STOPPED;
            case SENT -> Phase.SENT;
        };
    }

    public boolean isUnderWay() {
        return phase == Phase.DELAYED || phase == Phase.SENDING;
    }

    public enum Phase {
        /** The post is not public, and will not be sent when it is. */
        UNWANTED,
        /** The post is public, and was not sent. */
        UNSENT,
        WANTED,
        DELAYED,
        SENDING,
        PAUSED,
        STOPPED,
        SENT
    }
}
