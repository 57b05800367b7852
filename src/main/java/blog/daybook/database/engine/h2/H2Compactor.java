package blog.daybook.database.engine.h2;

import blog.daybook.database.engine.Engine;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/** Keeps the H2 file small. It has a thread of its own, because commands write too and run no scheduled tasks. */
@Component
class H2Compactor implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(H2Compactor.class);

    private final Engine engine;
    private @Nullable ScheduledExecutorService thread;
    private boolean failing;

    H2Compactor(Engine engine) {
        this.engine = engine;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failures.
    public void start() {
        if (engine instanceof H2Engine h2) {
            var factory = new CustomizableThreadFactory("h2-compactor-");
            factory.setDaemon(true);
            thread = Executors.newSingleThreadScheduledExecutor(factory);
            thread.scheduleWithFixedDelay(() -> compact(h2), 1, 1, TimeUnit.SECONDS);
        }
    }

    /** A failure that lasts is logged once, not every second. */
    private void compact(H2Engine h2) {
        try {
            h2.compact();
            failing = false;
        } catch (RuntimeException e) {
            if (!failing) {
                LOG.warn("Compacting the database failed: {}", e.getMessage());
            }
            failing = true;
        }
    }

    @Override
    public void stop() {
        if (thread != null) {
            thread.shutdown();
            thread = null;
        }
    }

    @Override
    public boolean isRunning() {
        return thread != null;
    }
}
