package blog.daybook.newsletter.subscribers;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.RepeatingJobHandler;
import blog.daybook.newsletter.Newsletter;
import java.time.Clock;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Erases the addresses that nobody has confirmed in time. */
@Component
class UnconfirmedExpiry implements RepeatingJobHandler {

    private final Newsletter newsletter;
    private final Subscribers subscribers;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    UnconfirmedExpiry(Newsletter newsletter, Subscribers subscribers, ContentWriteTemplate writes, Clock clock) {
        this.newsletter = newsletter;
        this.subscribers = subscribers;
        this.writes = writes;
        this.clock = clock;
    }

    @Override
    public String name() {
        return "expire-subscribers";
    }

    @Override
    public boolean isEnabled() {
        return newsletter.isOn();
    }

    @Override
    public Duration interval() {
        return Duration.ofHours(6);
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofMinutes(10);
    }

    @Override
    public void run() {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            subscribers.deleteUnconfirmedSince(clock.instant().minus(Subscriber.TIME_TO_CONFIRM));
        });
    }
}
