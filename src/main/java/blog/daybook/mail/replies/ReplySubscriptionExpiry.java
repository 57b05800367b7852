package blog.daybook.mail.replies;

import blog.daybook.jobs.RepeatingJobHandler;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Forgets the addresses and requests that nobody has confirmed. */
@Component
class ReplySubscriptionExpiry implements RepeatingJobHandler {

    private final ReplySubscribers subscribers;

    ReplySubscriptionExpiry(ReplySubscribers subscribers) {
        this.subscribers = subscribers;
    }

    @Override
    public String name() {
        return "expire-reply-subscriptions";
    }

    @Override
    public Duration interval() {
        return Duration.ofDays(1);
    }

    @Override
    public Duration pollInterval() {
        return Duration.ofMinutes(10);
    }

    @Override
    public void run() {
        subscribers.removeUnconfirmed();
    }
}
