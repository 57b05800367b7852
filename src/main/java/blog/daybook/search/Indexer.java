package blog.daybook.search;

import static java.util.Objects.requireNonNull;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.platform.DataFolder;
import blog.daybook.site.Site;
import java.io.IOException;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.lucene.store.LockObtainFailedException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Keeps this node's index open and current, on a thread of its own, and starts over when the index is damaged. */
@Component
class Indexer implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(Indexer.class);
    private static final long COMMIT_EVERY_SECONDS = 10;
    private static final long LONGEST_WAIT_MILLIS = 900;

    private final IndexUpdater updater;
    private final Site site;
    private final DataFolder data;
    private final boolean serving;
    private final AtomicBoolean queued = new AtomicBoolean();
    private volatile @Nullable ScheduledExecutorService worker;
    private volatile CompletableFuture<Void> latest = CompletableFuture.completedFuture(null);
    private volatile @Nullable OpenIndex index;
    private volatile boolean damaged;
    private volatile boolean slow;

    Indexer(IndexUpdater updater, Site site, DataFolder data, Environment environment) {
        this.updater = updater;
        this.site = site;
        this.data = data;
        this.serving = environment.getProperty("server.port", Integer.class, 0) >= 0;
    }

    /** Returns the index after waiting briefly for pending changes, so that an author finds their own edit. */
    @Nullable
    OpenIndex current() {
        try {
            latest.get(slow ? 0 : LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException | ExecutionException e) {
            slow = true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return index;
    }

    boolean isBehind() {
        return index == null || damaged || !latest.isDone();
    }

    void reportDamage(Throwable cause) {
        LOG.warn("The search index is damaged, and is being rebuilt: {}", cause.toString());
        damaged = true;
        signal();
    }

    @EventListener
    @Order(Change.BEFORE_PAGES + 1)
    void on(Change change) {
        if (change.concerns(Subject.POST) || change.concerns(Subject.SETTINGS)) {
            signal();
        }
    }

    private synchronized void signal() {
        Executor thread = worker;
        if (thread != null && queued.compareAndSet(false, true)) {
            latest = CompletableFuture.runAsync(
                    () -> {
                        queued.set(false);
                        work(false);
                        slow = false;
                    },
                    thread);
        }
    }

    private void work(boolean commit) {
        try {
            OpenIndex open = opened();
            updater.catchUp(open, this::isRunning);
            if (commit && open.writer().hasUncommittedChanges()) {
                open.writer().commit();
            }
        } catch (DataAccessException e) {
            LOG.debug("Cannot read posts to index; the next round tries again", e);
        } catch (IOException | RuntimeException | InternalError e) {
            // If the rebuild fails too, as on a full disk, the next scheduled round tries again.
            if (!damaged) {
                reportDamage(e);
            }
        }
    }

    private OpenIndex opened() throws IOException {
        Locale language = site.settings().language();
        OpenIndex open = index;
        if (open == null || damaged || !open.words().stemmer().equals(WordAnalyzer.stemmerFor(language))) {
            close();
            open = openFreeFolder(new WordAnalyzer(language));
            index = open;
            damaged = false;
        }
        return open;
    }

    /** Nodes that share one data folder each take an index of their own. */
    private OpenIndex openFreeFolder(WordAnalyzer words) throws IOException {
        for (int number = 1; ; number++) {
            try {
                return OpenIndex.in(data.folder(number == 1 ? "index" : "index-" + number), words, damaged);
            } catch (LockObtainFailedException e) {
                LOG.debug("Another node has index {}", number, e);
            }
        }
    }

    private void close() {
        OpenIndex open = index;
        index = null;
        if (open != null) {
            open.close();
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The work catches its own failures.
    public synchronized void start() {
        ScheduledExecutorService thread =
                Executors.newSingleThreadScheduledExecutor(new CustomizableThreadFactory("indexer-"));
        worker = thread;
        signal();
        thread.scheduleWithFixedDelay(() -> work(true), COMMIT_EVERY_SECONDS, COMMIT_EVERY_SECONDS, TimeUnit.SECONDS);
    }

    /** The thread is never interrupted, because an interrupt would close the files that Lucene is using. */
    @Override
    public void stop() {
        ScheduledExecutorService thread;
        synchronized (this) {
            thread = requireNonNull(worker);
            worker = null;
        }
        CompletableFuture.runAsync(
                        () -> {
                            work(true);
                            close();
                        },
                        thread)
                .join();
        thread.shutdown();
    }

    @Override
    public boolean isRunning() {
        return worker != null;
    }

    @Override
    public boolean isAutoStartup() {
        return serving;
    }

    /** Starts before the web server, and stops after it. */
    @Override
    public int getPhase() {
        return 0;
    }
}
