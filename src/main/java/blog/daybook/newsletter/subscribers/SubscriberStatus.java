package blog.daybook.newsletter.subscribers;

import java.util.Locale;

/** Only an active subscriber gets issues. Where imported lists disagree, the later constant wins. */
public enum SubscriberStatus {
    UNCONFIRMED,
    ACTIVE,
    BOUNCED,
    UNSUBSCRIBED,
    COMPLAINED;

    public boolean isStopped() {
        return this != UNCONFIRMED && this != ACTIVE;
    }

    boolean overrides(SubscriberStatus other) {
        return compareTo(other) > 0;
    }

    /** The name in JSON, in CSV and in the keys of messages. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
