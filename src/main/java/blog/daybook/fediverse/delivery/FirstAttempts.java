package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.ServerSlots;
import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import blog.daybook.jobs.JobQueue;
import blog.daybook.site.Site;
import java.time.Duration;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;

/**
 * Tries each delivery once, with many threads and little patience. Whatever fails, or is for a server that is slow or
 * known to fail, goes to {@link Retries}, so that it holds up no delivery to a server that is well.
 */
@Component
class FirstAttempts implements JobHandler<Delivery> {

    private static final int THREADS = 32;
    private static final int THREADS_PER_SERVER = 12;
    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private final ServerSlots slots = new ServerSlots(THREADS_PER_SERVER, Duration.ofSeconds(2));
    private final DeliverySender sender;
    private final FailingInboxes failing;
    private final JobQueue jobs;
    private final TransactionOperations transactions;
    private final Site site;

    FirstAttempts(
            DeliverySender sender,
            FailingInboxes failing,
            JobQueue jobs,
            TransactionOperations transactions,
            Site site) {
        this.sender = sender;
        this.failing = failing;
        this.jobs = jobs;
        this.transactions = transactions;
        this.site = site;
    }

    @Override
    public JobKind<Delivery> kind() {
        return DeliveryQueue.FIRST_ATTEMPT;
    }

    @Override
    public boolean isEnabled() {
        return site.settingsOrLastKnown().fediverse();
    }

    @Override
    public int threads() {
        return THREADS;
    }

    @Override
    public void run(Delivery delivery) {
        if (failing.contains(delivery.inbox())) {
            retry(delivery, Duration.ZERO);
        } else if (sender.send(delivery, slots, TIMEOUT).isPresent()) {
            retry(delivery, retryDelay(1));
        }
    }

    private void retry(Delivery delivery, Duration delay) {
        transactions.executeWithoutResult(transaction -> jobs.enqueue(
                DeliveryQueue.RETRY.job(delivery).notBefore(site.now().plus(delay))));
    }
}
