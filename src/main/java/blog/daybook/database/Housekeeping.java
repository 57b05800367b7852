package blog.daybook.database;

import blog.daybook.database.backup.BackupSettings;
import blog.daybook.database.backup.DailyBackup;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.h2.H2Engine;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Keeps the H2 file small, and takes a server's daily backup. Its threads are its own, since a backup can be long. */
@Component
public class Housekeeping implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);

    private final Engine engine;
    private final Optional<DailyBackup> dailyBackup;
    private final BackupSettings settings;
    private @Nullable ScheduledExecutorService threads;

    Housekeeping(Engine engine, Optional<DailyBackup> dailyBackup, BackupSettings settings) {
        this.engine = engine;
        this.dailyBackup = dailyBackup;
        this.settings = settings;
    }

    @Override
    public void start() {
        var factory = new CustomizableThreadFactory("housekeeping-");
        factory.setDaemon(true);
        threads = Executors.newScheduledThreadPool(2, factory);
        if (engine instanceof H2Engine h2) {
            repeat(threads, Duration.ofSeconds(1), "Compacting the database", h2::compact);
        }
        if (settings.daily() && dailyBackup.isPresent()) {
            repeat(threads, settings.checkEvery(), "The daily backup", dailyBackup.get()::takeIfDue);
        }
    }

    @Override
    public void stop() {
        if (threads != null) {
            threads.shutdown();
            threads = null;
        }
    }

    @Override
    public boolean isRunning() {
        return threads != null;
    }

    /** A job that keeps failing is logged once, not at every try. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private static void repeat(ScheduledExecutorService threads, Duration pause, String name, Runnable job) {
        AtomicBoolean failing = new AtomicBoolean();
        Runnable logged = () -> {
            try {
                job.run();
                failing.set(false);
            } catch (RuntimeException e) {
                if (!failing.getAndSet(true)) {
                    LOG.warn("{} failed: {}", name, e.getMessage());
                }
            }
        };
        threads.scheduleWithFixedDelay(logged, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }
}
