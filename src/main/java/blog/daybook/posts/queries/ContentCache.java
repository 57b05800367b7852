package blog.daybook.posts.queries;

import static java.util.Objects.requireNonNull;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.posts.Kind;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Instant;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;

/**
 * Remembers what is worked out from all the public posts, such as counts and the days that have one. Working that out
 * takes longer as the blog grows, but the answer holds until a post changes or a scheduled one falls due.
 */
@Component
public class ContentCache {

    private final JdbcClient jdbc;
    private final Clock clock;
    private final AtomicReference<Period> period;

    ContentCache(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
        this.period = new AtomicReference<>(new Period(clock.instant()));
    }

    /** When the next scheduled post becomes public; {@link Instant#MAX} if there is none. */
    public Instant nextPublication() {
        return current().end();
    }

    public <T> T remember(Object key, Supplier<T> work) {
        return remember(current().values, key, work);
    }

    /** For what is worked out from comments too, and so also ends when a comment is added, moderated or deleted. */
    public <T> T rememberUntilCommentsChange(Object key, Supplier<T> work) {
        return remember(current().commentValues, key, work);
    }

    @SuppressWarnings("unchecked") // A key is only ever used with one kind of value.
    private static <T> T remember(Cache<Object, SingletonSupplier<?>> values, Object key, Supplier<T> work) {
        // The work runs outside the cache's own locks, because it may well remember something itself.
        return (T) values.get(key, missing -> SingletonSupplier.of(work)).obtain();
    }

    private Period current() {
        while (true) {
            Period known = requireNonNull(period.get());
            Instant now = clock.instant();
            if (!now.isBefore(known.start) && now.isBefore(known.end())) {
                return known;
            }
            period.compareAndSet(known, new Period(now));
        }
    }

    @EventListener
    @Order(Change.BEFORE_PAGES + 2) // After the settings, templates and assets that its values are made from.
    void forget(Change change) {
        if (change.concerns(Subject.POST) || change.concerns(Subject.SETTINGS) || change.subject() == Subject.ACCOUNT) {
            period.set(new Period(clock.instant()));
        } else if (change.concerns(Subject.COMMENTS)) {
            requireNonNull(period.get()).commentValues.invalidateAll();
        }
    }

    /** A stretch of time in which the same posts are public. */
    private final class Period {

        private final Instant start;
        private final Supplier<Instant> end = SingletonSupplier.of(this::firstScheduled)::obtain;
        private final Cache<Object, SingletonSupplier<?>> values =
                Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();
        private final Cache<Object, SingletonSupplier<?>> commentValues =
                Caffeine.newBuilder().maximumSize(100).executor(Runnable::run).build();

        Period(Instant start) {
            this.start = start;
        }

        Instant end() {
            return end.get();
        }

        private Instant firstScheduled() {
            String first =
                    "(select public_from from posts where kind = '%s' and public_from > :start order by kind, public_from limit 1)";
            return jdbc
                    .sql(first.formatted(Kind.POST) + " union all " + first.formatted(Kind.PAGE))
                    .param("start", RowMappers.timestamp(start))
                    .query((row, index) -> RowMappers.instant(row, "public_from"))
                    .list()
                    .stream()
                    .min(Comparator.naturalOrder())
                    .orElse(Instant.MAX);
        }
    }
}
