package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.actors.Followers;
import blog.daybook.fediverse.content.Replies;
import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import blog.daybook.jobs.JobQueue;
import blog.daybook.site.Site;
import java.util.LinkedHashSet;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;

/** Turns an activity about a post into one delivery for each shared inbox. */
@Component
class FanOut implements JobHandler<FanOut.Broadcast> {

    private final Followers followers;
    private final Replies replies;
    private final JobQueue jobs;
    private final TransactionOperations transactions;
    private final Site site;

    FanOut(Followers followers, Replies replies, JobQueue jobs, TransactionOperations transactions, Site site) {
        this.followers = followers;
        this.replies = replies;
        this.jobs = jobs;
        this.transactions = transactions;
        this.site = site;
    }

    @Override
    public JobKind<Broadcast> kind() {
        return DeliveryQueue.FAN_OUT;
    }

    @Override
    public boolean isEnabled() {
        return site.settingsOrLastKnown().fediverse();
    }

    /** The transaction that adds the deliveries also removes this job, so a second run adds none. */
    @Override
    public void run(Broadcast broadcast) {
        Set<String> inboxes = new LinkedHashSet<>(followers.inboxes());
        if (broadcast.activity().type() != Outgoing.Type.CREATE_ARTICLE) {
            inboxes.addAll(replies.inboxesThatKnow(broadcast.postId()));
        }
        transactions.executeWithoutResult(transaction -> {
            if (jobs.cancel(kind(), broadcast.key())) {
                inboxes.forEach(inbox ->
                        jobs.enqueue(DeliveryQueue.FIRST_ATTEMPT.job(new Delivery(inbox, broadcast.activity()))));
            }
        });
    }

    record Broadcast(long postId, Outgoing activity) {

        String key() {
            return activity.type() + " " + activity.object() + " " + activity.version();
        }
    }
}
