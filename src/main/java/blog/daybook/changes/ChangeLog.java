package blog.daybook.changes;

import blog.daybook.changes.Change.Subject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Numbers changes in commit order. A sequence could not: its numbers may commit out of order. */
@Component
public class ChangeLog {

    private final JdbcClient jdbc;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    ChangeLog(JdbcClient jdbc, Clock clock, ApplicationEventPublisher events) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.events = events;
    }

    /**
     * Takes the write lock of all nodes, until the transaction ends. A write takes it before it reads, so that what it
     * finds (a free slug, a missing tag, a count) still holds when it commits.
     */
    @Transactional(propagation = Propagation.MANDATORY)
    void lockForWriting() {
        jdbc.sql("select last_number from change_counter where id = 1 for update")
                .query(Long.class)
                .single();
    }

    @Transactional(propagation = Propagation.MANDATORY)
    void record(Collection<Map.Entry<Subject, Long>> changes) {
        if (changes.isEmpty()) {
            return;
        }
        jdbc.sql("update change_counter set last_number = last_number + ? where id = 1")
                .param(changes.size())
                .update();
        long number = position().number() - changes.size();
        for (Map.Entry<Subject, Long> change : changes) {
            jdbc.sql("insert into changes (number, subject, subject_id, changed_at) values (?, ?, ?, ?)")
                    .params(++number, change.getKey().name(), change.getValue(), now())
                    .update();
        }
        events.publishEvent(new Recorded());
    }

    public Position position() {
        return jdbc.sql("select lineage, last_number from change_counter where id = 1")
                .query((row, index) -> new Position(row.getString(1), row.getLong(2)))
                .single();
    }

    public Optional<Instant> lastChangedAt() {
        return jdbc.sql("select changed_at from changes order by number desc limit 1")
                .query(OffsetDateTime.class)
                .optional()
                .map(OffsetDateTime::toInstant);
    }

    /** The changes after a number, oldest first. If the first is not the next number, the log was pruned past it. */
    public List<Change> after(long number, int limit) {
        return jdbc.sql("select number, subject, subject_id from changes where number > ? order by number limit ?")
                .params(number, limit)
                .query((row, index) -> new Change(row.getLong(1), Subject.named(row.getString(2)), row.getLong(3)))
                .list();
    }

    @Transactional
    public void prune(Duration kept) {
        jdbc.sql("delete from changes where changed_at < ?")
                .param(now().minus(kept))
                .update();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }

    /** The latest change. Numbers can be compared only within one lineage, and a restore starts a new lineage. */
    public record Position(String lineage, long number) {}

    record Recorded() {}
}
