package blog.daybook.jobs;

import blog.daybook.jobs.RepeatingJobHandler.NoPayload;
import blog.daybook.text.Text;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;

/** The workers' side of the table of jobs. Looking for work only reads, so an idle blog writes nothing. */
@Component
class JobStore {

    /** If a node does not renew its lease on a running job for this long, the job is due again. */
    static final Duration LEASE = Duration.ofSeconds(60);

    private static final int CANDIDATES = 50;
    private static final int LONGEST_ERROR = 1000;
    private static final String REPEATING_KEY = "repeating";
    private static final String WHILE_CLAIMED = " where id = :id and attempts = :attempts and running";

    private final JdbcClient jdbc;
    private final TransactionOperations transactions;
    private final JobQueue queue;
    private final Clock clock;

    JobStore(JdbcClient jdbc, TransactionOperations transactions, JobQueue queue, Clock clock) {
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.queue = queue;
        this.clock = clock;
    }

    /** The first few, in the order in which they should run. Sorting by the kind lets H2 read them off the index. */
    List<StoredJob> due(JobKind<?> kind) {
        return jdbc.sql("""
                select id, payload, attempts from jobs where kind = ? and due_at <= ?
                order by kind, priority, due_at, id limit ?""")
                .params(kind.name(), in(Duration.ZERO), CANDIDATES)
                .query(StoredJob.class)
                .list();
    }

    /** Empty if another node was quicker. */
    Optional<StoredJob> claim(StoredJob job) {
        boolean claimed = write(statement(job, """
                update jobs set attempts = attempts + 1, running = true, due_at = :leaseEnd
                where id = :id and attempts = :attempts and due_at <= :now""").param("leaseEnd", in(LEASE)).param("now", in(Duration.ZERO)));
        return claimed ? Optional.of(new StoredJob(job.id(), job.payload(), job.attempts() + 1)) : Optional.empty();
    }

    void renewLease(StoredJob job) {
        write(statement(job, "update jobs set due_at = :leaseEnd" + WHILE_CLAIMED)
                .param("leaseEnd", in(LEASE)));
    }

    void retryLater(StoredJob job, Duration delay, String error) {
        write(statement(job, "update jobs set running = false, due_at = :dueAt, last_error = :error" + WHILE_CLAIMED)
                .param("dueAt", in(delay))
                .param("error", Text.cut(Text.storable(error), LONGEST_ERROR)));
    }

    void repeatAt(StoredJob job, Instant next) {
        String sql = "update jobs set running = false, attempts = 0, last_error = null, due_at = :dueAt";
        write(statement(job, sql + WHILE_CLAIMED).param("dueAt", next.atOffset(ZoneOffset.UTC)));
    }

    void remove(StoredJob job, Runnable cleanUp) {
        transactions.executeWithoutResult(transaction -> {
            if (statement(job, "delete from jobs" + WHILE_CLAIMED).update() == 1) {
                cleanUp.run();
            }
        });
    }

    /** A job that is due more than two intervals ahead was planned by a clock that was wrong, and is replaced. */
    void ensureQueued(RepeatingJobHandler handler) {
        Optional<OffsetDateTime> dueAt = jdbc.sql("select due_at from jobs where kind = ? and unique_key = ?")
                .params(handler.name(), REPEATING_KEY)
                .query(OffsetDateTime.class)
                .optional();
        OffsetDateTime latest = in(handler.interval().multipliedBy(2).plus(LEASE));
        if (dueAt.isEmpty() || dueAt.get().isAfter(latest)) {
            transactions.executeWithoutResult(transaction -> {
                jdbc.sql("delete from jobs where kind = ? and due_at > ?")
                        .params(handler.name(), latest)
                        .update();
                queue.enqueue(handler.kind().job(new NoPayload()).withKey(REPEATING_KEY));
            });
        }
    }

    private JdbcClient.StatementSpec statement(StoredJob job, String sql) {
        return jdbc.sql(sql).param("id", job.id()).param("attempts", job.attempts());
    }

    private boolean write(JdbcClient.StatementSpec statement) {
        return Boolean.TRUE.equals(transactions.execute(transaction -> statement.update() == 1));
    }

    private OffsetDateTime in(Duration delay) {
        return clock.instant().plus(delay).atOffset(ZoneOffset.UTC);
    }
}
