package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.ServerSlots;
import blog.daybook.fediverse.WebAddresses;
import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import blog.daybook.platform.Failure;
import blog.daybook.site.Site;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Delivers to servers that are slow or have failed, with delays that double up to half a day. */
@Component
class Retries implements JobHandler<Delivery> {

    private static final int THREADS = 16;
    private static final int THREADS_PER_SERVER = 4;
    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final Duration LONGEST_DELAY = Duration.ofHours(12);

    /** They take over eight days, which is long enough for {@link FailingInboxes} to give the inbox up. */
    private static final int ATTEMPTS = 31;

    private final ServerSlots slots = new ServerSlots(THREADS_PER_SERVER, Duration.ofSeconds(5));
    private final DeliverySender sender;
    private final Site site;

    Retries(DeliverySender sender, Site site) {
        this.sender = sender;
        this.site = site;
    }

    @Override
    public JobKind<Delivery> kind() {
        return DeliveryQueue.RETRY;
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
    public int maxAttempts() {
        return ATTEMPTS;
    }

    @Override
    public Duration retryDelay(int attempts) {
        return Duration.ofSeconds(Math.min(LONGEST_DELAY.toSeconds(), 2L << Math.min(attempts, 20)));
    }

    @Override
    public void run(Delivery delivery) {
        sender.send(delivery, slots, TIMEOUT).ifPresent(reason -> {
            throw new Failure(WebAddresses.server(delivery.inbox()) + ": " + reason);
        });
    }
}
