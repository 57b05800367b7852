package blog.daybook.posts.queries;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.Kind;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjIntConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.event.EventListener;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/**
 * Keeps posts that were published at once public when the clock is set back. Such a post keeps its date, and is listed
 * from the present until that date comes again. Never letting the blog's time go back would not do,
 * because scheduled posts would then be published early.
 */
@Component
public class ClockSetback {

    private static final Logger LOG = LoggerFactory.getLogger(ClockSetback.class);

    /** An imported post's time of saving comes from its file, and may be anything. */
    private static final String HIDDEN_BY_CLOCK = """
            select id from posts where kind = :kind and public_from > :now
                and (published_at <= updated_at or public_from < published_at)
                and (not imported or (version > 1 and updated_at <= (select max(changed_at) from changes)))
            order by public_from desc, id desc""";

    private static final String CAUGHT_UP =
            "select id from posts where kind = :kind and public_from < published_at and published_at <= :now";

    private final Posts posts;
    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    /** The latest time seen. It starts at the maximum, because the clock may have been set back while the blog was stopped. */
    private final AtomicLong latestMillis = new AtomicLong(Long.MAX_VALUE);

    ClockSetback(Posts posts, JdbcClient jdbc, ContentWriteTemplate writes, Clock clock) {
        this.posts = posts;
        this.jdbc = jdbc;
        this.writes = writes;
        this.clock = clock;
    }

    /** Uses the database only on the first call and after the clock has gone back. Call it outside a transaction. */
    public void check() {
        long latest = latestMillis.get();
        Instant now = clock.instant();
        // One caller does the work, and the others go on without waiting for it.
        if (!latestMillis.compareAndSet(latest, now.toEpochMilli()) || now.toEpochMilli() >= latest) {
            return;
        }
        try {
            update(HIDDEN_BY_CLOCK, now, (post, newer) -> post.listEarlyFrom(now.minusMillis(newer)));
        } catch (DataAccessException | TransactionException e) {
            latestMillis.set(Long.MAX_VALUE);
            LOG.debug("The posts will be compared with the clock when the database is back.", e);
        }
    }

    /** Another node or a command may publish while this node gets no requests. */
    @EventListener
    void noteTime(Change change) {
        if (change.concerns(Subject.POST)) {
            latestMillis.accumulateAndGet(clock.millis(), Math::max);
        }
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void listUnderOwnDates() {
        update(CAUGHT_UP, clock.instant(), (post, index) -> post.listFromItsDate());
    }

    private void update(String select, Instant now, ObjIntConsumer<Post> change) {
        for (Kind kind : Kind.values()) {
            if (ids(select, kind, now).isEmpty()) {
                continue;
            }
            writes.executeWithoutResult(changes -> {
                changes.nothingElse();
                List<Long> ids = ids(select, kind, now);
                for (int index = 0; index < ids.size(); index++) {
                    change.accept(posts.findById(ids.get(index)).orElseThrow(), index);
                    changes.add(Subject.POST, ids.get(index));
                }
            });
        }
    }

    private List<Long> ids(String select, Kind kind, Instant now) {
        return jdbc.sql(select)
                .param("kind", kind.name())
                .param("now", RowMappers.timestamp(now))
                .query((row, index) -> row.getLong("id"))
                .list();
    }
}
