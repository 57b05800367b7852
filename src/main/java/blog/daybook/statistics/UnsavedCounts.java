package blog.daybook.statistics;

import blog.daybook.changes.ContentWriteTemplate;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** What this node has counted and not yet stored. Counting goes on while a batch is being stored. */
@Component
public class UnsavedCounts {

    private static final Logger LOG = LoggerFactory.getLogger(UnsavedCounts.class);

    /** This bounds the memory while the database takes no writes. */
    private static final int MOST_DAYS = 7;

    private static final int READ_ATTEMPTS = 3;

    private final NavigableMap<LocalDate, DayCounts> days = new TreeMap<>();

    /** Held while a batch is neither here nor committed, but not while it waits for its turn to write. */
    private final ReentrantLock storing = new ReentrantLock();

    private final AtomicLong batches = new AtomicLong();
    private final AtomicBoolean failing = new AtomicBoolean();
    private final ContentWriteTemplate writes;
    private final StatisticsStore store;

    UnsavedCounts(ContentWriteTemplate writes, StatisticsStore store) {
        this.writes = writes;
        this.store = store;
    }

    public synchronized void add(Map<LocalDate, DayCounts> counted) {
        addTo(days, counted);
        while (days.size() > MOST_DAYS) {
            days.pollFirstEntry();
        }
    }

    public synchronized boolean isEmpty() {
        return days.isEmpty();
    }

    /** If the database refuses the counts, they stay here for the next call. */
    public void save() {
        if (isEmpty() && !storing.isLocked()) {
            return;
        }
        Map<LocalDate, DayCounts> batch = new TreeMap<>();
        try {
            // The write lock lets nodes add to the same rows, and keeps a post from being deleted meanwhile.
            writes.executeWithoutResult(changes -> {
                storing.lock();
                batches.incrementAndGet();
                moveTo(batch);
                batch.forEach(store::add);
                changes.nothingElse();
            });
            failing.set(false);
        } catch (DataAccessException | TransactionException e) {
            add(batch);
            if (!failing.getAndSet(true)) {
                LOG.warn("Cannot store the statistics, so they stay in memory for now: {}", e.getMessage());
            }
        } finally {
            if (storing.isHeldByCurrentThread()) {
                storing.unlock();
            }
        }
    }

    /** Runs a query with a copy of these counts. It runs again if they were stored meanwhile, and so counted twice. */
    <T> T readWith(Function<Map<LocalDate, DayCounts>, T> query) {
        for (int attempt = 1; ; attempt++) {
            Map<LocalDate, DayCounts> copy = new TreeMap<>();
            long batchesBefore;
            storing.lock();
            try {
                batchesBefore = batches.get();
                copyTo(copy);
            } finally {
                storing.unlock();
            }
            T result = query.apply(copy);
            if (batches.get() == batchesBefore || attempt == READ_ATTEMPTS) {
                return result;
            }
        }
    }

    private synchronized void moveTo(Map<LocalDate, DayCounts> target) {
        target.putAll(days);
        days.clear();
    }

    private synchronized void copyTo(Map<LocalDate, DayCounts> target) {
        addTo(target, days);
    }

    private static void addTo(Map<LocalDate, DayCounts> target, Map<LocalDate, DayCounts> more) {
        more.forEach((day, counts) ->
                target.computeIfAbsent(day, first -> new DayCounts()).addAll(counts));
    }
}
