package blog.daybook.jobs;

/**
 * A kind of job. Its name and its payloads are stored, so later releases must still understand both.
 *
 * @param payloadType what a job carries, stored as JSON; keep it small, such as an id
 * @param survivesRestore whether a job that comes back from a backup still runs if its time has passed. It has
 *     probably run once already, after the backup was taken.
 */
public record JobKind<P>(String name, Class<P> payloadType, boolean survivesRestore) {

    public static <P> JobKind<P> of(String name, Class<P> payloadType) {
        return new JobKind<>(name, payloadType, true);
    }

    public JobKind<P> droppedByRestore() {
        return new JobKind<>(name, payloadType, false);
    }

    /** A job that is due at once. */
    public Job<P> job(P payload) {
        return new Job<>(this, payload, null, Job.Priority.NORMAL, null);
    }
}
