package blog.daybook.database;

import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.h2.H2Engine;
import blog.daybook.jobs.JobQueue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionOperations;

/**
 * Lets the jobs that a crash has cut short go on as soon as the server starts. On H2 no other node can be running them, so
 * there is no need to wait for their leases to end.
 */
@Component
class InterruptedJobs implements SchedulingConfigurer {

    private static final Logger LOG = LoggerFactory.getLogger(InterruptedJobs.class);

    private final Engine engine;
    private final JobQueue jobs;
    private final TransactionOperations transactions;

    InterruptedJobs(Engine engine, JobQueue jobs, TransactionOperations transactions) {
        this.engine = engine;
        this.jobs = jobs;
        this.transactions = transactions;
    }

    /** Spring calls this only in a serving process, and before any job is run. */
    @Override
    public void configureTasks(ScheduledTaskRegistrar tasks) {
        if (engine instanceof H2Engine) {
            try {
                transactions.executeWithoutResult(transaction -> jobs.endAllLeases());
            } catch (DataAccessException | TransactionException e) {
                LOG.debug("Interrupted jobs wait for their leases to end", e);
            }
        }
    }
}
