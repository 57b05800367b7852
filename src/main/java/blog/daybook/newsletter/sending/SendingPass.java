package blog.daybook.newsletter.sending;

import blog.daybook.newsletter.issues.Issue.Problem;
import blog.daybook.newsletter.issues.Issues.Pass;
import blog.daybook.newsletter.sending.Attempt.Result;
import blog.daybook.newsletter.sending.DueMessages.DueMessage;
import io.github.bucket4j.Bucket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Sends what is due of one issue. A connection gets its next message only after the last one has been recorded, so a crash
 * repeats at most one message for each connection.
 */
final class SendingPass {

    /** After so many deferrals in a row, the trouble is the server's and not that of single recipients. */
    private static final int MOST_DEFERRALS_IN_A_ROW = 20;

    /** Such messages are not sent again, so a server that confirms nothing must not get the whole list. */
    private static final int MOST_UNCONFIRMED_IN_A_ROW = 5;

    private static final Duration LOOK_AGAIN = Duration.ofMillis(100);

    private final Pass pass;
    private final DueMessages messages;
    private final Connections connections;
    private final Outcomes outcomes;
    private final @Nullable Bucket pace;
    private final HeldRefusals refusals = new HeldRefusals();
    private final List<Attempt> unconfirmedInARow = new ArrayList<>();

    private long room;
    private boolean allBegun;
    private int deferralsInARow;
    private @Nullable Attempt lastSetback;

    /** The rate is in messages a second, or 0 for no limit. The room is what the hourly cap still allows. */
    SendingPass(Pass pass, DueMessages messages, Connections connections, Outcomes outcomes, int rate, long room) {
        this.pass = pass;
        this.messages = messages;
        this.connections = connections;
        this.outcomes = outcomes;
        this.room = room;
        this.pace = rate == 0
                ? null
                : Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(limit -> limit.capacity(1 + rate / 50).refillGreedy(rate, Duration.ofSeconds(1)))
                        .build();
    }

    /** @param mustGiveWay true while more urgent mail is going out */
    void run(BooleanSupplier maySend, BooleanSupplier mustGiveWay) throws InterruptedException {
        while (connections.isBusy() || (hasMoreToSend() && maySend.getAsBoolean())) {
            Duration wait = LOOK_AGAIN;
            if (mustGiveWay.getAsBoolean()) {
                // The server may allow only so many connections, and the urgent mail needs one.
                connections.closeIdle();
            } else if (maySend.getAsBoolean()) {
                wait = beginMessages();
            }
            record(connections.awaitAttempts(wait));
        }
        end();
    }

    private boolean hasMoreToSend() {
        return !allBegun && room > 0 && !isServerFailing() && !confirmsNothing() && !refusals.areTooMany();
    }

    private boolean confirmsNothing() {
        return unconfirmedInARow.size() >= MOST_UNCONFIRMED_IN_A_ROW;
    }

    private boolean isServerFailing() {
        return connections.isExhausted() || deferralsInARow >= MOST_DEFERRALS_IN_A_ROW;
    }

    /** Returns how long it is worth waiting for an answer before trying to begin more. */
    private Duration beginMessages() {
        while (hasMoreToSend() && connections.hasRoom()) {
            if (pace != null && !pace.tryConsume(1)) {
                return Duration.ofNanos(pace.estimateAbilityToConsume(1).getNanosToWaitForRefill());
            }
            Optional<DueMessage> next = messages.next();
            next.ifPresent(connections::send);
            allBegun = next.isEmpty();
            room--;
        }
        return connections.isBusy() ? LOOK_AGAIN : Duration.ZERO;
    }

    private void record(List<Attempt> attempts) {
        List<Attempt> confirmedRefusals = new ArrayList<>();
        for (Attempt attempt : attempts) {
            switch (attempt.result()) {
                case SENT -> {
                    deferralsInARow = 0;
                    unconfirmedInARow.clear();
                    confirmedRefusals.addAll(refusals.takeConfirmedBy(attempt));
                }
                case RECIPIENT_REFUSED, MESSAGE_REFUSED -> refusals.add(attempt, connections.lastNumber());
                case DEFERRED -> {
                    deferralsInARow++;
                    lastSetback = attempt;
                }
                case UNCONFIRMED -> unconfirmedInARow.add(attempt);
                case LOGIN_REFUSED, UNREACHABLE -> lastSetback = attempt;
            }
        }
        outcomes.record(pass, attempts);
        confirmedRefusals.forEach(refused -> outcomes.fail(pass, refused));
    }

    /** Refusals that are still held when the server fails stay due, and are tried again. */
    private void end() {
        if (confirmsNothing()) {
            outcomes.pause(pass, Problem.REFUSED, unconfirmedInARow.get(0).reason(), List.of());
            return;
        }
        if (lastSetback != null && isServerFailing()) {
            if (lastSetback.result() == Result.LOGIN_REFUSED) {
                outcomes.pause(pass, Problem.REFUSED, lastSetback.reason(), List.of());
            } else {
                outcomes.waitForServer(pass, lastSetback.reason());
            }
            return;
        }
        List<Attempt> held = refusals.all();
        List<Attempt> refusedMessages = refusals.ofMessages();
        if (!refusedMessages.isEmpty() && !(allBegun && refusals.areAboutRecipients() && outcomes.hasSentAny(pass))) {
            outcomes.pause(pass, Problem.REFUSED, refusedMessages.get(0).reason(), held);
        } else if (refusals.areTooMany() || (held.size() > 1 && !outcomes.hasSentAny(pass))) {
            outcomes.pause(pass, Problem.ALL_REFUSED, held.get(0).reason(), held);
        } else {
            // If the pass was cut short, the messages still to come can tell whether the refusals are true.
            if (allBegun || room == 0) {
                held.forEach(refused -> outcomes.fail(pass, refused));
            }
            outcomes.waitOrFinish(pass);
        }
    }
}
