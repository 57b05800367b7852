package blog.daybook.newsletter.subscribers;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.JobQueue;
import blog.daybook.messages.Checks;
import blog.daybook.platform.NotFound;
import blog.daybook.text.Text;
import java.time.Clock;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Service;

/** What admins do with the list. None of it sends mail. */
@Service
public class SubscriberAdministration {

    private static final Limit AT_ONCE = Limit.of(1000);

    private final Subscribers subscribers;
    private final ErasedSubscribers erased;
    private final JobQueue jobs;
    private final ContentWriteTemplate writes;
    private final Checks checks;
    private final Clock clock;

    SubscriberAdministration(
            Subscribers subscribers,
            ErasedSubscribers erased,
            JobQueue jobs,
            ContentWriteTemplate writes,
            Checks checks,
            Clock clock) {
        this.subscribers = subscribers;
        this.erased = erased;
        this.jobs = jobs;
        this.writes = writes;
        this.checks = checks;
        this.clock = clock;
    }

    /** Those whose address holds this text, newest first. Without a status, all of them. */
    public Page<Subscriber> search(String text, @Nullable SubscriberStatus status, Pageable page) {
        String part = SubscriberAddresses.parse(text).orElseGet(() -> Text.key(text));
        return subscribers.search(status == null ? List.of(SubscriberStatus.values()) : List.of(status), part, page);
    }

    public Subscriber require(long id) {
        return subscribers.findById(id).orElseThrow(NotFound::new);
    }

    /** The active ones come first. */
    public Map<SubscriberStatus, Long> countByStatus() {
        Map<SubscriberStatus, Long> counts = new LinkedHashMap<>();
        Stream.of(SubscriberStatus.values())
                .sorted(Comparator.comparing(status -> status != SubscriberStatus.ACTIVE))
                .forEach(status -> counts.put(status, subscribers.countByStatus(status)));
        return counts;
    }

    /** Everyone, oldest first. They are read a page at a time, so a slow consumer holds no connection. */
    public void forEach(Consumer<Subscriber> action) {
        List<Subscriber> page = subscribers.findByIdGreaterThanOrderById(0, AT_ONCE);
        while (!page.isEmpty()) {
            page.forEach(action);
            page = subscribers.findByIdGreaterThanOrderById(
                    page.get(page.size() - 1).id(), AT_ONCE);
        }
    }

    /** The admin vouches for the consent, and so the address is active at once. */
    public void add(String typed) {
        String email =
                SubscriberAddresses.parse(typed).orElseThrow(() -> checks.refusal("email", "invalid.subscriber.email"));
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            Subscriber subscriber = subscribers
                    .findByEmail(email)
                    .orElseGet(() -> new Subscriber(email, SubscriberSource.ADMIN, clock.instant()));
            if (subscriber.status() == SubscriberStatus.ACTIVE) {
                throw checks.refusal("email", "invalid.subscriber.active");
            }
            if (subscriber.status().isStopped() || !erased.among(List.of(email)).isEmpty()) {
                throw checks.refusal("email", "invalid.subscriber.stopped");
            }
            subscriber.activateAsAdmin();
            subscribers.save(subscriber);
        });
    }

    /** Deletes the address. Of one that was stopped, a digest stays. */
    public void erase(long id) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            Subscriber subscriber = require(id);
            if (subscriber.status().isStopped()) {
                erased.add(subscriber.email());
            }
            // The error of a failed attempt may quote the address.
            jobs.cancel(ConfirmationSender.JOB, ConfirmationSender.keyOf(subscriber));
            subscribers.delete(subscriber);
        });
    }
}
