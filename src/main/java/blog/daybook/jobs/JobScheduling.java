package blog.daybook.jobs;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.scheduling.annotation.SchedulingConfigurer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.scheduling.config.FixedDelayTask;
import org.springframework.scheduling.config.ScheduledTaskRegistrar;
import org.springframework.stereotype.Component;

/** Gives each handler a worker. Only a serving process enables scheduling, so a command runs no jobs. */
@Component
class JobScheduling implements SchedulingConfigurer, DisposableBean {

    private static final Duration LONGEST_WAIT_AT_SHUTDOWN = Duration.ofSeconds(5);

    /** The pool needs no limit of its own, because each worker limits its threads. */
    private final ExecutorService threads;

    private final List<JobWorker<?>> workers;

    JobScheduling(List<JobHandler<?>> handlers, JobStore store, Clock clock) {
        var factory = new CustomizableThreadFactory("job-");
        factory.setDaemon(true);
        this.threads = Executors.newCachedThreadPool(factory);
        this.workers = handlers.stream()
                .<JobWorker<?>>map(handler -> new JobWorker<>(handler, store, threads, clock))
                .toList();
    }

    @Override
    public void configureTasks(ScheduledTaskRegistrar tasks) {
        for (JobWorker<?> worker : workers) {
            tasks.addFixedDelayTask(new FixedDelayTask(worker::poll, worker.pollInterval(), worker.pollInterval()));
        }
        tasks.addFixedDelayTask(() -> workers.forEach(JobWorker::renewLeases), JobStore.LEASE.dividedBy(4));
    }

    /** A job that takes longer is left as after a crash: it runs again when its lease has ended. */
    @Override
    public void destroy() throws InterruptedException {
        workers.forEach(JobWorker::stop);
        threads.shutdown();
        threads.awaitTermination(LONGEST_WAIT_AT_SHUTDOWN.toMillis(), TimeUnit.MILLISECONDS);
    }
}
