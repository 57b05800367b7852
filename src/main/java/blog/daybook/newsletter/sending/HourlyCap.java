package blog.daybook.newsletter.sending;

import blog.daybook.newsletter.issues.SendingSettings;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * Keeps the messages of any 60 minutes within the cap. It counts in the database, so the cap holds across restarts and
 * nodes.
 */
@Repository
class HourlyCap {

    /** A minute's messages may all have gone in its last second, so they count for one minute more than an hour. */
    private static final int MINUTES_COUNTED = 61;

    private final JdbcClient jdbc;
    private final SendingSettings settings;
    private final Clock clock;

    HourlyCap(JdbcClient jdbc, SendingSettings settings, Clock clock) {
        this.jdbc = jdbc;
        this.settings = settings;
        this.clock = clock;
    }

    /** How many messages may be sent now. */
    long room() {
        return settings.newsletterHourlyCap() == 0
                ? Long.MAX_VALUE
                : Math.max(
                        0,
                        settings.newsletterHourlyCap()
                                - ofLastHour("sum(messages)").orElse(0L));
    }

    /** When the oldest messages stop counting. */
    Instant nextRoom() {
        return ofLastHour("min(epoch_minute)")
                .map(oldest -> Instant.ofEpochSecond((oldest + MINUTES_COUNTED) * 60))
                .orElseGet(clock::instant);
    }

    /** The caller has begun a transaction. */
    void count(long messages) {
        if (settings.newsletterHourlyCap() == 0) {
            return;
        }
        long minute = thisMinute();
        int updated = jdbc.sql("update newsletter_minutes set messages = messages + ? where epoch_minute = ?")
                .params(messages, minute)
                .update();
        if (updated == 0) {
            jdbc.sql("delete from newsletter_minutes where epoch_minute <= ?")
                    .param(minute - MINUTES_COUNTED)
                    .update();
            jdbc.sql("insert into newsletter_minutes (epoch_minute, messages) values (?, ?)")
                    .params(minute, messages)
                    .update();
        }
    }

    /** Minutes far ahead were counted by a clock that was wrong, and must not hold the newsletter up until then. */
    private Optional<Long> ofLastHour(String aggregate) {
        return jdbc.sql("select " + aggregate + " from newsletter_minutes where epoch_minute > ? and epoch_minute < ?")
                .params(thisMinute() - MINUTES_COUNTED, thisMinute() + MINUTES_COUNTED)
                .query(Long.class)
                .optional();
    }

    private long thisMinute() {
        return clock.instant().getEpochSecond() / 60;
    }
}
