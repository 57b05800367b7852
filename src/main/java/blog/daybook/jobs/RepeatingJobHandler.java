package blog.daybook.jobs;

import java.time.Duration;

/** A handler whose one job is always on the queue. Nobody has to enqueue it, and it is never given up. */
public interface RepeatingJobHandler extends JobHandler<RepeatingJobHandler.NoPayload> {

    String name();

    /** The time from the start of a successful run to the next run. */
    Duration interval();

    void run() throws Exception;

    @Override
    default JobKind<NoPayload> kind() {
        return JobKind.of(name(), NoPayload.class);
    }

    @Override
    default void run(NoPayload payload) throws Exception {
        run();
    }

    @Override
    default int maxAttempts() {
        return Integer.MAX_VALUE;
    }

    record NoPayload() {}
}
