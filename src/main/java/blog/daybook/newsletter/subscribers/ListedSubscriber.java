package blog.daybook.newsletter.subscribers;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What an imported list says of one address. A time is null if the list does not give it.
 *
 * @param email as {@link SubscriberAddresses} spells it
 */
public record ListedSubscriber(
        String email,
        SubscriberStatus status,
        SubscriberSource source,
        @Nullable Instant createdAt,
        @Nullable Instant consentedAt,
        @Nullable Instant stoppedAt) {

    /** Of two rows for one address, the one that counts. An opt-out wins, whichever came first. */
    public ListedSubscriber merge(ListedSubscriber other) {
        return other.status.overrides(status) ? other : this;
    }
}
