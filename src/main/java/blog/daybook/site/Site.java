package blog.daybook.site;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** The blog's current settings and its time. Instants are stored; days belong to the blog's zone, never the JVM's. */
@Component
public class Site {

    private final SettingsStore store;
    private final Clock clock;
    private final AtomicLong generation = new AtomicLong();
    private volatile @Nullable Loaded loaded;

    Site(SettingsStore store, Clock clock) {
        this.store = store;
        this.clock = clock;
    }

    public Settings settings() {
        long wanted = generation.get();
        Loaded known = loaded;
        if (known == null || known.generation() != wanted) {
            known = new Loaded(wanted, Settings.of(store.values()));
            loaded = known;
        }
        return known.settings();
    }

    /** Never fails, so that even the page that says that the database is away has a title and a language. */
    public Settings settingsOrLastKnown() {
        try {
            return settings();
        } catch (DataAccessException e) {
            Loaded known = loaded;
            return known == null ? Settings.of(Setting::initial) : known.settings();
        }
    }

    public ZoneId zone() {
        return settings().zone();
    }

    public Instant now() {
        return clock.instant();
    }

    public LocalDate today() {
        return dayOf(now());
    }

    public LocalDate dayOf(Instant instant) {
        return LocalDate.ofInstant(instant, zone());
    }

    public Instant startOf(LocalDate day) {
        return day.atStartOfDay(zone()).toInstant();
    }

    @EventListener
    @Order(Change.BEFORE_PAGES)
    void forget(Change change) {
        if (change.concerns(Subject.SETTINGS)) {
            generation.incrementAndGet();
        }
    }

    private record Loaded(long generation, Settings settings) {}
}
