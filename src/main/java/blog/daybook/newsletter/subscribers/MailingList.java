package blog.daybook.newsletter.subscribers;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.site.Addresses;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/**
 * The list as a sender of issues sees it: whom to mail, and how the mail to an address ends. Its writes take the lock of
 * {@link ContentWriteTemplate}, so a transaction that calls one should take that lock before any other.
 */
@Service
public class MailingList {

    public static final String UNSUBSCRIBE_PATH = "/-/unsubscribe/";

    private static final String ACTIVE =
            "select id, email, unsubscribe_secret from subscribers where status = 'ACTIVE'";

    private final Subscribers subscribers;
    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;
    private final ApplicationEventPublisher events;
    private final Addresses addresses;
    private final Clock clock;

    MailingList(
            Subscribers subscribers,
            JdbcClient jdbc,
            ContentWriteTemplate writes,
            ApplicationEventPublisher events,
            Addresses addresses,
            Clock clock) {
        this.subscribers = subscribers;
        this.jdbc = jdbc;
        this.writes = writes;
        this.events = events;
        this.addresses = addresses;
        this.clock = clock;
    }

    public long countActive() {
        return jdbc.sql("select count(*) from subscribers where status = 'ACTIVE'")
                .query(Long.class)
                .single();
    }

    /** The next active subscribers in the order of their ids. The first page comes after the id 0. */
    public List<Recipient> activeAfter(long id, int limit) {
        // H2 reads the index in order only if the order names all its columns.
        return jdbc.sql(ACTIVE + " and id > ? order by status, id limit ?")
                .params(id, limit)
                .query(Recipient.class)
                .list();
    }

    /** Empty if the subscriber has left, was stopped or was erased. */
    public Optional<Recipient> findActive(long id) {
        return jdbc.sql(ACTIVE + " and id = ?").param(id).query(Recipient.class).optional();
    }

    /** The address of a subscriber of any status. Empty if it was erased. */
    public Optional<String> findAddress(long id) {
        return subscribers.findById(id).map(Subscriber::email);
    }

    /**
     * The absolute address that ends this subscriber's mail, for a link and for RFC 8058's header.
     *
     * @param reference up to 64 letters, digits, hyphens and underscores, which come back in {@link SubscriberLeft}
     */
    public String unsubscribeUrl(Recipient recipient, @Nullable String reference) {
        return addresses.absolute(
                UNSUBSCRIBE_PATH + new LinkToken(recipient.id(), recipient.unsubscribeSecret(), reference).text());
    }

    /** Empty if this is not the token of a link to leave, or if its subscriber was erased. */
    public Optional<Subscriber> findByUnsubscribeToken(String token) {
        return LinkToken.parse(token).flatMap(this::ownerOf);
    }

    /** Returns whether the token is known. Using it again changes nothing. */
    public boolean unsubscribe(String token) {
        // A wrong token must not cost the write lock.
        Optional<LinkToken> known =
                LinkToken.parse(token).filter(link -> ownerOf(link).isPresent());
        known.ifPresent(link -> writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            if (stop(link.subscriberId(), SubscriberStatus.UNSUBSCRIBED)) {
                events.publishEvent(new SubscriberLeft(link.subscriberId(), link.reference()));
            }
        }));
        return known.isPresent();
    }

    /**
     * Ends the mail to a subscriber, for example as {@code BOUNCED} or {@code COMPLAINED}. Returns false if it had ended
     * already, or if there is no such subscriber.
     */
    public boolean stop(long id, SubscriberStatus reason) {
        return writes.execute(changes -> {
            changes.nothingElse();
            return subscribers
                    .findById(id)
                    .map(subscriber -> subscriber.stop(reason, clock.instant()))
                    .orElse(false);
        });
    }

    private Optional<Subscriber> ownerOf(LinkToken token) {
        return subscribers.findById(token.subscriberId()).filter(subscriber -> subscriber.mayLeaveWith(token));
    }
}
