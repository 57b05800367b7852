package blog.daybook.jobs;

import static java.util.Objects.requireNonNullElseGet;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import javax.sql.DataSource;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Adds and cancels jobs as part of the caller's transaction, so a job exists only if its cause was committed. */
@Component
@Transactional(propagation = Propagation.MANDATORY)
public class JobQueue {

    private final JdbcClient jdbc;
    private final Clock clock;

    JobQueue(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Returns false, and changes nothing, if the job's key is taken. */
    public boolean enqueue(Job<?> job) {
        if (job.key() == null) {
            insert(job);
            return true;
        }
        // On PostgreSQL, a duplicate key would otherwise abort the caller's whole transaction.
        jdbc.sql("savepoint before_job").update();
        try {
            insert(job);
            return true;
        } catch (DuplicateKeyException taken) {
            jdbc.sql("rollback to savepoint before_job").update();
            return false;
        }
    }

    private void insert(Job<?> job) {
        jdbc.sql("""
                insert into jobs (kind, unique_key, payload, priority, survives_restore, due_at)
                values (:kind, :key, :payload, :priority, :survivesRestore, :dueAt)""")
                .param("kind", job.kind().name())
                .param("key", job.key())
                .param("payload", JsonMapper.shared().writeValueAsString(job.payload()))
                .param("priority", job.priority().rank())
                .param("survivesRestore", job.kind().survivesRestore())
                .param(
                        "dueAt",
                        requireNonNullElseGet(job.dueAt(), clock::instant).atOffset(ZoneOffset.UTC))
                .update();
    }

    /** Returns whether there was such a job. A run that has begun goes on, but is not tried again. */
    public boolean cancel(JobKind<?> kind, String key) {
        return jdbc.sql("delete from jobs where kind = ? and unique_key = ?")
                        .params(kind.name(), key)
                        .update()
                > 0;
    }

    /** Makes the jobs that are marked as running due. Call it only when no node can be running any. */
    public void endAllLeases() {
        jdbc.sql("update jobs set running = false, due_at = ? where running")
                .param(clock.instant().atOffset(ZoneOffset.UTC))
                .update();
    }

    /** Applies {@link JobKind#survivesRestore} to a database that is being restored and is not in use yet. */
    public static void dropOverdueAfterRestore(DataSource database, Instant now) {
        JdbcClient.create(database)
                .sql("delete from jobs where not survives_restore and (due_at <= ? or attempts > 0)")
                .param(now.atOffset(ZoneOffset.UTC))
                .update();
    }
}
