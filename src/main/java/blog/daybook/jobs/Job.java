package blog.daybook.jobs;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A job to be put on the {@link JobQueue}. Start from {@link JobKind#job}. */
public record Job<P>(
        JobKind<P> kind,
        P payload,
        @Nullable String key,
        Priority priority,
        @Nullable Instant dueAt) {

    /** While a job of this kind with this key waits or runs, no second one is queued. */
    public Job<P> withKey(String uniqueKey) {
        return new Job<>(kind, payload, uniqueKey, priority, dueAt);
    }

    public Job<P> withPriority(Priority other) {
        return new Job<>(kind, payload, key, other, dueAt);
    }

    public Job<P> notBefore(Instant instant) {
        return new Job<>(kind, payload, key, priority, instant);
    }

    /** The order among the due jobs of one kind. Different kinds never wait for each other. */
    public enum Priority {
        HIGH(0),
        NORMAL(1),
        LOW(2);

        private final int rank;

        Priority(int rank) {
            this.rank = rank;
        }

        int rank() {
            return rank;
        }
    }
}
