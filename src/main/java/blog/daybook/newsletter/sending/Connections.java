package blog.daybook.newsletter.sending;

import blog.daybook.mail.MailConnection;
import blog.daybook.mail.MailFailure;
import blog.daybook.newsletter.sending.Attempt.Result;
import blog.daybook.newsletter.sending.DueMessages.DueMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Sends messages over a few connections at a time, which it opens as they are needed and keeps open. If the server allows
 * fewer connections, it makes do with those. Only one thread may call it.
 */
final class Connections implements AutoCloseable {

    /** Answers that come within this time of each other are recorded in one commit, since each commit waits for the disk. */
    private static final Duration GATHERING = Duration.ofMillis(3);

    private final Supplier<MailConnection> connector;
    private final ExecutorService threads;
    private final CompletionService<Attempt> attempts;
    private final Deque<MailConnection> idle = new ConcurrentLinkedDeque<>();

    private int limit;
    private int busy;
    private long begun;
    private boolean everConnected;

    Connections(int limit, Supplier<MailConnection> connector) {
        var factory = new CustomizableThreadFactory("newsletter-");
        factory.setDaemon(true);
        this.limit = limit;
        this.connector = connector;
        this.threads = Executors.newFixedThreadPool(limit, factory);
        this.attempts = new ExecutorCompletionService<>(threads);
    }

    /** The first connection is tried alone, so that a wrong password is sent only once. */
    boolean hasRoom() {
        return busy < (everConnected ? limit : Math.min(limit, 1));
    }

    boolean isBusy() {
        return busy > 0;
    }

    /** Whether no connection can be had any more. */
    boolean isExhausted() {
        return limit == 0;
    }

    /** The number of the attempt that began last. */
    long lastNumber() {
        return begun;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands the future to awaitAttempts.
    void send(DueMessage message) {
        long number = ++begun;
        MailConnection open = idle.pollFirst();
        busy++;
        attempts.submit(() -> open == null ? connectAndSend(number, message) : reuse(open, number, message));
    }

    /** The attempts that have ended. It waits for the first of them no longer than the given time. */
    List<Attempt> awaitAttempts(Duration longest) throws InterruptedException {
        List<Attempt> ended = new ArrayList<>();
        Future<Attempt> next = attempts.poll(longest.toNanos(), TimeUnit.NANOSECONDS);
        while (next != null) {
            Attempt attempt = resultOf(next);
            ended.add(attempt);
            busy--;
            everConnected |= attempt.wasConnected();
            if (!attempt.wasConnected()) {
                limit = everConnected ? limit - 1 : 0;
            }
            next = isBusy() ? attempts.poll(GATHERING.toNanos(), TimeUnit.NANOSECONDS) : null;
        }
        return ended;
    }

    void closeIdle() {
        for (MailConnection connection = idle.poll(); connection != null; connection = idle.poll()) {
            connection.close();
        }
    }

    @Override
    public void close() {
        threads.shutdown();
        closeIdle();
    }

    private Attempt connectAndSend(long number, DueMessage message) {
        MailConnection connection;
        try {
            connection = connector.get();
        } catch (MailFailure e) {
            return failed(number, message, e.isOurFault() ? Result.LOGIN_REFUSED : Result.UNREACHABLE, e);
        }
        try {
            return send(connection, number, message);
        } catch (MailFailure e) {
            return failed(number, message, e.isOurFault() ? Result.LOGIN_REFUSED : Result.DEFERRED, e);
        }
    }

    /** Servers take only so many messages on one connection, and some refuse the next with a 5xx reply. */
    private Attempt reuse(MailConnection connection, long number, DueMessage message) {
        try {
            return send(connection, number, message);
        } catch (MailFailure e) {
            return connectAndSend(number, message);
        }
    }

    /** It throws the failures that came before the recipient, which say nothing about this message. */
    private Attempt send(MailConnection connection, long number, DueMessage message) {
        boolean reusable = false;
        try {
            connection.send(message.mail());
            reusable = true;
            return new Attempt(number, message.delivery(), Result.SENT, "", false);
        } catch (MailFailure e) {
            if (e.isBeforeRecipient()) {
                throw e;
            }
            reusable = e.isPermanent();
            return failed(number, message, classify(e), e);
        } finally {
            if (reusable && !threads.isShutdown()) {
                idle.addFirst(connection);
            } else {
                connection.close();
            }
        }
    }

    private static Result classify(MailFailure failure) {
        if (failure.isUnconfirmed()) {
            return Result.UNCONFIRMED;
        }
        if (failure.isPermanent()) {
            return Result.RECIPIENT_REFUSED;
        }
        return failure.isOurFault() ? Result.MESSAGE_REFUSED : Result.DEFERRED;
    }

    /** Servers quote the recipient, but the reason is shown to authors and outlasts an erased address. */
    private static Attempt failed(long number, DueMessage message, Result result, MailFailure failure) {
        String recipient = message.mail().plain().recipient();
        String reason = String.valueOf(failure.getMessage()).replaceAll("(?i)" + Pattern.quote(recipient), "…");
        return new Attempt(number, message.delivery(), result, reason, failure.blamesUs());
    }

    private static Attempt resultOf(Future<Attempt> ended) throws InterruptedException {
        try {
            return ended.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("Cannot send a message", e);
        }
    }
}
