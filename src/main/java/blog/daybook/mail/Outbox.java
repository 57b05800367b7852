package blog.daybook.mail;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Mail that waits to be sent. It is written with the comment, so it exists if and only if that was committed. */
@Repository
class Outbox {

    private static final int BATCH = 20;

    private final JdbcClient jdbc;
    private final Clock clock;

    Outbox(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    void add(String recipient, String subject, String body) {
        jdbc.sql("insert into outbox (recipient, subject, body, attempts, due_at) values (?, ?, ?, 0, ?)")
                .params(recipient, subject, body, in(Duration.ZERO))
                .update();
    }

    List<Letter> due() {
        return jdbc.sql(
                        "select id, recipient, subject, body, attempts from outbox where due_at <= ? order by due_at, id limit ?")
                .params(in(Duration.ZERO), BATCH)
                .query(Letter.class)
                .list();
    }

    /** Whether this node is the one to send it. If the node dies doing so, the letter falls due again after the lease. */
    @Transactional
    boolean claim(Letter letter, Duration lease) {
        return jdbc.sql("update outbox set attempts = attempts + 1, due_at = ? where id = ? and attempts = ?")
                        .params(in(lease), letter.id(), letter.attempts())
                        .update()
                == 1;
    }

    @Transactional
    void postpone(Letter letter, Duration delay) {
        jdbc.sql("update outbox set due_at = ? where id = ?")
                .params(in(delay), letter.id())
                .update();
    }

    @Transactional
    void remove(Letter letter) {
        jdbc.sql("delete from outbox where id = ?").param(letter.id()).update();
    }

    private OffsetDateTime in(Duration delay) {
        return clock.instant().plus(delay).atOffset(ZoneOffset.UTC);
    }

    record Letter(long id, String recipient, String subject, String body, int attempts) {}
}
