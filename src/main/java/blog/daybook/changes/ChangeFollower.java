package blog.daybook.changes;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog.Position;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;

/** Publishes the log's changes on this node: its own at once, and those of other nodes within a second. */
@Component
class ChangeFollower {

    private static final Logger LOG = LoggerFactory.getLogger(ChangeFollower.class);
    private static final int MOST_PUBLISHED_ONE_BY_ONE = 1000;
    private static final Duration KEPT = Duration.ofDays(2);

    private final ChangeLog log;
    private final ApplicationEventPublisher events;
    private volatile Position published = new Position("", 0);

    ChangeFollower(ChangeLog log, ApplicationEventPublisher events) {
        this.log = log;
        this.events = events;
    }

    @EventListener(ContextRefreshedEvent.class)
    @Order(Ordered.HIGHEST_PRECEDENCE)
    void start() {
        catchUp();
    }

    @TransactionalEventListener(ChangeLog.Recorded.class)
    void afterOwnWrite() {
        try {
            catchUp();
        } catch (DataAccessException e) {
            LOG.debug("Cannot read the change log after a write", e);
            events.publishEvent(new Change(published.number(), Subject.EVERYTHING, 0));
        }
    }

    @Scheduled(fixedDelay = 250)
    void poll() {
        try {
            catchUp();
        } catch (DataAccessException e) {
            LOG.debug("Cannot read the change log; the next poll catches up", e);
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 6, timeUnit = TimeUnit.HOURS)
    void prune() {
        log.prune(KEPT);
    }

    /** Reads the log without holding this object's lock, because writers wait for that lock while holding connections. */
    private void catchUp() {
        Position from = published;
        Position to = log.position();
        if (to.equals(from)) {
            return;
        }
        long missed = to.number() - from.number();
        boolean continuous = to.lineage().equals(from.lineage()) && missed > 0 && missed <= MOST_PUBLISHED_ONE_BY_ONE;
        List<Change> changes = continuous ? log.after(from.number(), (int) missed) : List.of();
        if (changes.isEmpty() || changes.get(0).number() != from.number() + 1) {
            publishEverything(to);
        } else {
            publish(to.lineage(), changes);
        }
    }

    private synchronized void publishEverything(Position position) {
        events.publishEvent(new Change(position.number(), Subject.EVERYTHING, 0));
        published = position;
    }

    private synchronized void publish(String lineage, List<Change> changes) {
        for (Change change : changes) {
            if (change.number() > published.number()) {
                events.publishEvent(change);
                published = new Position(lineage, change.number());
            }
        }
    }
}
