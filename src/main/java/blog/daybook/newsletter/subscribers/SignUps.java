package blog.daybook.newsletter.subscribers;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.JobQueue;
import blog.daybook.mail.MailLimits;
import java.time.Clock;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** How readers put themselves on the list: they ask with the form, and confirm with the link in a mail. */
@Service
public class SignUps {

    public static final String CONFIRM_PATH = "/-/confirm/";

    private final Subscribers subscribers;
    private final ErasedSubscribers erased;
    private final MailLimits limits;
    private final JobQueue jobs;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    SignUps(
            Subscribers subscribers,
            ErasedSubscribers erased,
            MailLimits limits,
            JobQueue jobs,
            ContentWriteTemplate writes,
            Clock clock) {
        this.subscribers = subscribers;
        this.erased = erased;
        this.limits = limits;
        this.jobs = jobs;
        this.writes = writes;
        this.clock = clock;
    }

    /**
     * Queues a mail that asks to confirm, if the address needs one and the limits allow it. It does not say which, so that
     * nobody learns who is on the list.
     *
     * @param email as {@link SubscriberAddresses} spells it
     */
    public void request(String email, Locale language) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            Instant now = clock.instant();
            Subscriber subscriber =
                    subscribers.findByEmail(email).orElseGet(() -> new Subscriber(email, SubscriberSource.FORM, now));
            if (subscriber.mayBeAsked(now) && limits.tryConfirmation(email)) {
                subscriber.askToConfirm(now);
                jobs.enqueue(ConfirmationSender.jobFor(subscribers.save(subscriber), language));
            }
        });
    }

    /** False if the token is unknown or has expired, or if the mail has been stopped since. */
    public boolean mayConfirm(String token) {
        return ownerOf(token).isPresent();
    }

    /** Returns whether the token is good. Using it again changes nothing. */
    public boolean confirm(String token) {
        // A wrong token must not cost the write lock.
        return mayConfirm(token)
                && writes.execute(changes -> {
                    changes.nothingElse();
                    Optional<Subscriber> owner = ownerOf(token);
                    owner.ifPresent(subscriber -> {
                        subscriber.confirm(clock.instant());
                        erased.remove(subscriber.email());
                    });
                    return owner.isPresent();
                });
    }

    private Optional<Subscriber> ownerOf(String token) {
        return LinkToken.parse(token)
                .flatMap(link -> subscribers
                        .findById(link.subscriberId())
                        .filter(subscriber -> subscriber.mayConfirmWith(link, clock.instant())));
    }
}
