package blog.daybook.newsletter.subscribers;

import org.jspecify.annotations.Nullable;

/**
 * The event that a subscriber has used a link to leave. It is published once, inside the transaction that stops the
 * mail, which holds the lock of {@code ContentWriteTemplate}.
 *
 * @param reference what was given to {@link MailingList#unsubscribeUrl}. The subscriber can have altered it.
 */
public record SubscriberLeft(long subscriberId, @Nullable String reference) {}
