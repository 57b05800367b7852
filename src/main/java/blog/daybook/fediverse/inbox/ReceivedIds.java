package blog.daybook.fediverse.inbox;

import blog.daybook.posts.queries.RowMappers;
import blog.daybook.text.Secrets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The ids that the inbox has dealt with lately. Each actor has ids of its own, so none can use up another's. */
@Repository
class ReceivedIds {

    /** Servers stop trying a delivery after a few days. */
    private static final Duration KEPT_FOR = Duration.ofDays(14);

    private static final Duration SAME_SENDING = Duration.ofMinutes(1);

    private final JdbcClient jdbc;
    private final Clock clock;

    ReceivedIds(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    boolean contains(Incoming from, String id) {
        return receivedAt(from, id).isPresent();
    }

    /**
     * Pixelfed uses one id each time that somebody follows or likes the same thing. So a known id counts again if it was
     * signed well after the last time, which a recorded request never is.
     */
    boolean isRepeat(Incoming incoming) {
        return receivedAt(incoming, incoming.key())
                .filter(last -> !incoming.signedAt().isAfter(last.plus(SAME_SENDING)))
                .isPresent();
    }

    void add(Incoming from, String id) {
        Instant at = Collections.max(List.of(clock.instant(), from.signedAt()));
        jdbc.sql("delete from fediverse_received where digest = ?")
                .param(digest(from, id))
                .update();
        jdbc.sql("insert into fediverse_received (digest, received_at) values (?, ?)")
                .params(digest(from, id), RowMappers.timestamp(at))
                .update();
    }

    void removeOld() {
        jdbc.sql("delete from fediverse_received where received_at < ?")
                .param(RowMappers.timestamp(clock.instant().minus(KEPT_FOR)))
                .update();
    }

    private Optional<Instant> receivedAt(Incoming from, String id) {
        return jdbc.sql("select received_at from fediverse_received where digest = ?")
                .param(digest(from, id))
                .query((row, index) -> RowMappers.instant(row, "received_at"))
                .optional();
    }

    private static String digest(Incoming from, String id) {
        return Secrets.sha256(from.actor().uri() + " " + id);
    }
}
