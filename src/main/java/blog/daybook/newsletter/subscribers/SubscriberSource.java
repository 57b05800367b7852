package blog.daybook.newsletter.subscribers;

import java.util.Locale;

/** How an address came on the list. */
public enum SubscriberSource {
    FORM,
    ADMIN,
    IMPORT;

    /** The name in JSON, in CSV and in the keys of messages. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
