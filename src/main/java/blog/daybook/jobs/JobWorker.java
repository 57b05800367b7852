package blog.daybook.jobs;

import blog.daybook.platform.Failure;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Runs the jobs of one kind on this node, on no more threads than their handler allows. */
final class JobWorker<P> {

    private static final Logger LOG = LoggerFactory.getLogger(JobWorker.class);

    private final JobHandler<P> handler;
    private final JobStore store;
    private final Executor executor;
    private final Clock clock;
    private final Semaphore freeThreads;

    /** The jobs that a thread of this node is claiming or running. The others pass them over, whatever their lease. */
    private final Set<Long> reserved = ConcurrentHashMap.newKeySet();

    private final Map<Long, StoredJob> running = new ConcurrentHashMap<>();
    private volatile boolean stopped;

    JobWorker(JobHandler<P> handler, JobStore store, Executor executor, Clock clock) {
        this.handler = handler;
        this.store = store;
        this.executor = executor;
        this.clock = clock;
        this.freeThreads = new Semaphore(handler.threads());
    }

    Duration pollInterval() {
        return handler.pollInterval();
    }

    /** Starts one more thread if one is free, which works until no job is due. */
    synchronized void poll() {
        if (!stopped && handler.isEnabled() && freeThreads.tryAcquire()) {
            executor.execute(this::runWhileJobsAreDue);
        }
    }

    /** Lets running jobs finish, and begins no others. */
    synchronized void stop() {
        stopped = true;
    }

    void renewLeases() {
        try {
            running.values().forEach(store::renewLease);
        } catch (DataAccessException | TransactionException e) {
            LOG.debug("Cannot renew the leases of {} jobs", name(), e);
        }
    }

    private void runWhileJobsAreDue() {
        try {
            if (handler instanceof RepeatingJobHandler repeating) {
                store.ensureQueued(repeating);
            }
            boolean found = true;
            while (found && !stopped) {
                found = runNext();
            }
        } catch (DataAccessException | TransactionException e) {
            LOG.debug("Cannot use the queue of {} jobs; the next poll tries again", name(), e);
        } finally {
            freeThreads.release();
        }
    }

    private boolean runNext() {
        for (StoredJob job : store.due(handler.kind())) {
            if (reserved.add(job.id())) {
                try {
                    if (claimAndRun(job)) {
                        return true;
                    }
                } finally {
                    running.remove(job.id());
                    reserved.remove(job.id());
                }
            }
        }
        return false;
    }

    private boolean claimAndRun(StoredJob candidate) {
        Optional<P> payload = payloadOf(candidate);
        if (!handler.isEnabled() || (payload.isPresent() && !handler.canRunHere(payload.get()))) {
            return false;
        }
        Optional<StoredJob> claimed = store.claim(candidate);
        claimed.ifPresent(job -> {
            running.put(job.id(), job);
            poll();
            payload.ifPresentOrElse(readable -> run(job, readable), () -> drop(job));
        });
        return claimed.isPresent();
    }

    private Optional<P> payloadOf(StoredJob job) {
        try {
            return Optional.ofNullable(
                    JsonMapper.shared().readValue(job.payload(), handler.kind().payloadType()));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    private void drop(StoredJob job) {
        LOG.error("A {} job is dropped, because its payload cannot be read", name());
        store.remove(job, () -> {});
    }

    private void run(StoredJob job, P payload) {
        if (job.attempts() > handler.maxAttempts()) {
            giveUp(job, payload, "Its node stopped while it ran.");
            return;
        }
        Instant start = clock.instant();
        try {
            handler.run(payload);
        } catch (Exception e) {
            fail(job, payload, e);
            return;
        }
        if (handler instanceof RepeatingJobHandler repeating) {
            store.repeatAt(job, start.plus(repeating.interval()));
        } else {
            store.remove(job, () -> handler.cleanUp(payload));
        }
    }

    private void fail(StoredJob job, P payload, Exception failure) {
        boolean explained = failure instanceof Failure;
        String reason = explained ? String.valueOf(failure.getMessage()) : Failure.reasonOf(failure);
        if (job.attempts() >= handler.maxAttempts()) {
            giveUp(job, payload, reason);
        } else {
            LOG.atWarn()
                    .setCause(explained || stopped ? null : failure)
                    .log("A {} job failed, and will be tried again: {}", name(), reason);
            store.retryLater(job, handler.retryDelay(job.attempts()), reason);
        }
    }

    private void giveUp(StoredJob job, P payload, String reason) {
        LOG.warn("A {} job failed, and is given up: {}", name(), reason);
        store.remove(job, () -> handler.cleanUp(payload));
    }

    private String name() {
        return handler.kind().name();
    }
}
