package blog.daybook.statistics.counting;

import blog.daybook.security.TrustedProxies;
import blog.daybook.site.Addresses;
import blog.daybook.site.Site;
import blog.daybook.statistics.UnsavedCounts;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.scheduling.support.TaskUtils;
import org.springframework.stereotype.Component;

/**
 * Takes visits without blocking, counts them a moment later, and has the counts stored some seconds after that. Its
 * threads start with the first visit, and end when it has nothing left to store or to forget.
 */
@Component
public class VisitQueue {

    private static final Logger LOG = LoggerFactory.getLogger(VisitQueue.class);

    private static final int CAPACITY = 10_000;

    /** Waking a thread for each visit would cost more than counting it. */
    private static final Duration COUNTING_DELAY = Duration.ofMillis(20);

    private static final Duration SAVING_DELAY = Duration.ofSeconds(10);

    private final Queue<Visit> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicInteger length = new AtomicInteger();
    private final AtomicLong dropped = new AtomicLong();
    private final AtomicBoolean countingIsDue = new AtomicBoolean();
    private final AtomicBoolean savingIsDue = new AtomicBoolean();

    /** Counting goes on in one thread while the other waits for the database. */
    private final ScheduledThreadPoolExecutor executor = new ScheduledThreadPoolExecutor(
            2, new CustomizableThreadFactory("statistics-"), new ThreadPoolExecutor.DiscardPolicy());

    private final VisitCounter counter;
    private final UnsavedCounts unsaved;
    private final Site site;

    VisitQueue(UnsavedCounts unsaved, Site site, Addresses addresses, TrustedProxies proxies) {
        this.counter = new VisitCounter(addresses.origin(), proxies);
        this.unsaved = unsaved;
        this.site = site;
        executor.setKeepAliveTime(1, TimeUnit.MINUTES);
        executor.allowCoreThreadTimeOut(true);
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    /** If the queue is full, the visit is not counted. */
    public void offer(Visit visit) {
        if (length.get() >= CAPACITY) {
            dropped.incrementAndGet();
            return;
        }
        waiting.add(visit);
        length.incrementAndGet();
        if (!countingIsDue.get() && countingIsDue.compareAndSet(false, true)) {
            schedule(this::countOnSchedule, COUNTING_DELAY);
        }
    }

    /** Afterwards, reports include every visit that was offered before. */
    public synchronized void countWaiting() {
        if (length.get() > 0 || counter.remembersVisitors()) {
            ZoneId zone = site.settingsOrLastKnown().zone();
            // The day is read first, so that its visitors are not forgotten while one of its visits is waiting.
            LocalDate today = LocalDate.ofInstant(site.now(), zone);
            unsaved.add(counter.count(takeWaiting(), zone));
            counter.forgetVisitorsBefore(today);
        }
        if ((!unsaved.isEmpty() || counter.remembersVisitors()) && savingIsDue.compareAndSet(false, true)) {
            schedule(this::saveOnSchedule, SAVING_DELAY);
        }
    }

    public void countAndSave() {
        countWaiting();
        unsaved.save();
    }

    /** The server has stopped by now. No thread is interrupted, because an interrupt closes the database's file. */
    @PreDestroy
    void stop() {
        executor.shutdown();
        countAndSave();
    }

    private List<Visit> takeWaiting() {
        List<Visit> visits = new ArrayList<>();
        for (int left = length.getAndSet(0); left > 0; left--) {
            visits.add(waiting.remove());
        }
        return visits;
    }

    private void countOnSchedule() {
        countingIsDue.set(false);
        countWaiting();
    }

    /** The next save is scheduled only after this one, so that saves never take both threads. */
    private void saveOnSchedule() {
        try {
            unsaved.save();
        } finally {
            savingIsDue.set(false);
            countWaiting();
        }
        long lost = dropped.getAndSet(0);
        if (lost > 0) {
            LOG.warn("{} requests came faster than they could be counted, and are not in the statistics", lost);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The decorated task logs its own failure.
    private void schedule(Runnable task, Duration delay) {
        executor.schedule(
                TaskUtils.decorateTaskWithErrorHandler(task, null, true), delay.toMillis(), TimeUnit.MILLISECONDS);
    }
}
