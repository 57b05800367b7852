package blog.daybook.fediverse.delivery;

import blog.daybook.fediverse.actors.RemoteActor;
import blog.daybook.jobs.Job;
import blog.daybook.jobs.JobKind;
import blog.daybook.jobs.JobQueue;
import java.time.Clock;
import org.springframework.stereotype.Component;

/** Queues deliveries, as part of the caller's transaction. None of them is repeated after a restore. */
@Component
public class DeliveryQueue {

    static final JobKind<FanOut.Broadcast> FAN_OUT =
            JobKind.of("fediverse-fan-out", FanOut.Broadcast.class).droppedByRestore();
    static final JobKind<Delivery> FIRST_ATTEMPT =
            JobKind.of("fediverse-delivery", Delivery.class).droppedByRestore();
    static final JobKind<Delivery> RETRY =
            JobKind.of("fediverse-retry", Delivery.class).droppedByRestore();

    private final JobQueue jobs;
    private final Clock clock;

    DeliveryQueue(JobQueue jobs, Clock clock) {
        this.jobs = jobs;
        this.clock = clock;
    }

    public void accept(RemoteActor follower, String followId) {
        send(follower, new Outgoing(Outgoing.Type.ACCEPT, followId, clock.millis(), follower.uri()));
    }

    /** Somebody is waiting for this one, so it goes ahead of a post that is on its way to thousands. */
    void send(RemoteActor recipient, Outgoing activity) {
        jobs.enqueue(
                FIRST_ATTEMPT.job(new Delivery(recipient.inbox(), activity)).withPriority(Job.Priority.HIGH));
    }

    /** This adds one job only, because other writers wait for the caller. */
    void broadcast(long postId, Outgoing activity) {
        var broadcast = new FanOut.Broadcast(postId, activity);
        jobs.enqueue(FAN_OUT.job(broadcast).withKey(broadcast.key()));
    }
}
