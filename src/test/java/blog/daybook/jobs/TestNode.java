package blog.daybook.jobs;

import java.time.Clock;
import java.util.concurrent.Executor;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Another node's worker on a database. It looks for jobs only when the test says so. */
public final class TestNode {

    private final JobWorker<?> worker;

    /** It runs the jobs on the thread that polls. */
    public TestNode(JobHandler<?> handler, DataSource database, Clock clock) {
        this(handler, database, clock, Runnable::run);
    }

    TestNode(JobHandler<?> handler, DataSource database, Clock clock, Executor threads) {
        JdbcClient jdbc = JdbcClient.create(database);
        var transactions = new TransactionTemplate(new JdbcTransactionManager(database));
        worker = new JobWorker<>(
                handler, new JobStore(jdbc, transactions, new JobQueue(jdbc, clock), clock), threads, clock);
    }

    public void poll() {
        worker.poll();
    }

    void renewLeases() {
        worker.renewLeases();
    }
}
