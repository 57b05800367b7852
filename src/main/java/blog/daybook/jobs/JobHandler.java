package blog.daybook.jobs;

import java.time.Duration;

/** A bean that does the jobs of one kind. */
public interface JobHandler<P> {

    JobKind<P> kind();

    /**
     * Does the job, outside any transaction. If it throws, the job is tried again later. It also runs again if the node
     * dies before the job is removed, so repeating it must do little harm.
     */
    void run(P payload) throws Exception;

    /** Runs in the transaction that removes the job, whether it succeeded or was given up. */
    default void cleanUp(P payload) {}

    /** While this is false, the jobs wait, or go to another node. It is asked before each job. */
    default boolean isEnabled() {
        return true;
    }

    /** Lets a node leave a job to another, for example to the one that has its file. */
    default boolean canRunHere(P payload) {
        return true;
    }

    /** How many of these jobs one node runs at a time. */
    default int threads() {
        return 1;
    }

    /** A run that was cut short by the node's death counts too. With the default delays, 80 take about three days. */
    default int maxAttempts() {
        return 80;
    }

    /** The wait after so many attempts have failed. By default it doubles from two seconds up to an hour. */
    default Duration retryDelay(int attempts) {
        return Duration.ofSeconds(Math.min(3600, 1L << Math.min(attempts, 12)));
    }

    /** How often an idle node looks for due jobs. */
    default Duration pollInterval() {
        return Duration.ofSeconds(1);
    }
}
