package blog.daybook.server;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;

/**
 * The one gate before every response that is built on request. A request waits in its group's queue, without a thread,
 * and gets 503 if the queue is full or the wait is too long. Jetty's own QoSHandler does not fit, because it counts a
 * request until the client has read the answer, so a few stalled clients would close the gate.
 */
@Component
@Order(HandlerOrder.ADMISSION)
class AdmissionHandler extends NonBlockingHandler {

    private static final int QUEUE_LENGTH = 1000;
    private static final Duration EXPIRY_INTERVAL = Duration.ofMillis(250);

    private final Map<RequestGroup, ThreadPoolExecutor> executors = new EnumMap<>(RequestGroup.class);
    private final Duration longestWait;
    private final PlainErrors errors;

    AdmissionHandler(AdmissionProperties properties, PlainErrors errors) {
        this.longestWait = properties.longestWait();
        this.errors = errors;
        for (RequestGroup group : RequestGroup.values()) {
            executors.put(group, newExecutor(group, properties.threadsFor(group)));
        }
    }

    private static ThreadPoolExecutor newExecutor(RequestGroup group, int threads) {
        var executor = new ThreadPoolExecutor(
                threads,
                threads,
                1,
                TimeUnit.MINUTES,
                new LinkedBlockingQueue<>(QUEUE_LENGTH),
                new CustomizableThreadFactory("http-" + group.name().toLowerCase(Locale.ROOT) + "-"));
        executor.allowCoreThreadTimeOut(true);
        return executor;
    }

    @Override
    protected void doStart() throws Exception {
        super.doStart();
        refuseExpired();
    }

    /** It interrupts no thread, because an interrupt would close the files of the search index. */
    @Override
    protected void doStop() throws Exception {
        for (ThreadPoolExecutor executor : executors.values()) {
            executor.getQueue().clear();
            executor.shutdown();
        }
        super.doStop();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Waiting waiting = new Waiting(request, response, callback);
        try {
            requireNonNull(executors.get(ClassifiedRequest.from(request).group()))
                    .execute(waiting);
        } catch (RejectedExecutionException full) {
            waiting.refuse();
        }
        return true;
    }

    private void refuseExpired() {
        for (ThreadPoolExecutor executor : executors.values()) {
            while (executor.getQueue().peek() instanceof Waiting oldest && oldest.hasExpired()) {
                if (executor.remove(oldest)) {
                    oldest.refuse();
                }
            }
        }
        if (isRunning()) {
            getServer().getScheduler().schedule(this::refuseExpired, EXPIRY_INTERVAL);
        }
    }

    private final class Waiting implements Runnable {

        private final long since = System.nanoTime();
        private final Request request;
        private final Response response;
        private final Callback callback;

        Waiting(Request request, Response response, Callback callback) {
            this.request = request;
            this.response = response;
            this.callback = callback;
        }

        boolean hasExpired() {
            return System.nanoTime() - since > longestWait.toNanos();
        }

        void refuse() {
            try {
                errors.send(HttpStatus.SERVICE_UNAVAILABLE, request, response, callback);
            } catch (RuntimeException failure) {
                callback.failed(failure);
            }
        }

        @Override
        public void run() {
            try {
                getHandler().handle(request, response, callback);
            } catch (Throwable failure) {
                callback.failed(failure);
            }
        }
    }
}
