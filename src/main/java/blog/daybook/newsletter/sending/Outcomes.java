package blog.daybook.newsletter.sending;

import blog.daybook.newsletter.issues.Deliveries;
import blog.daybook.newsletter.issues.Issue.Problem;
import blog.daybook.newsletter.issues.Issues;
import blog.daybook.newsletter.issues.Issues.Pass;
import blog.daybook.newsletter.sending.Attempt.Result;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.SubscriberStatus;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;

/** Stores what the mail server's answers mean for deliveries, subscribers and the issue. */
@Component
class Outcomes {

    private static final Logger LOG = LoggerFactory.getLogger(Outcomes.class);

    /** With the wait doubling from two seconds up to an hour, these take about three days. */
    private static final int MOST_ATTEMPTS = 80;

    private static final Duration WAIT_FOR_SERVER = Duration.ofSeconds(10);

    private final Issues issues;
    private final Deliveries deliveries;
    private final MailingList list;
    private final HourlyCap cap;
    private final PauseNotices notices;
    private final TransactionOperations transactions;
    private final Clock clock;

    Outcomes(
            Issues issues,
            Deliveries deliveries,
            MailingList list,
            HourlyCap cap,
            PauseNotices notices,
            TransactionOperations transactions,
            Clock clock) {
        this.issues = issues;
        this.deliveries = deliveries;
        this.list = list;
        this.cap = cap;
        this.notices = notices;
        this.transactions = transactions;
        this.clock = clock;
    }

    /** Stores the messages that were sent, deferred or not confirmed, in one commit. */
    void record(Pass pass, List<Attempt> attempts) {
        long offered = attempts.stream().filter(Attempt::wasConnected).count();
        if (offered > 0) {
            transactions.executeWithoutResult(transaction -> {
                deliveries.markSent(
                        pass.postId(),
                        withResult(attempts, Result.SENT)
                                .map(Attempt::subscriberId)
                                .toList());
                withResult(attempts, Result.DEFERRED).forEach(deferred -> retryOrGiveUp(pass, deferred));
                withResult(attempts, Result.UNCONFIRMED).forEach(unconfirmed -> giveUp(pass, unconfirmed));
                cap.count(offered);
            });
        }
    }

    private static Stream<Attempt> withResult(List<Attempt> attempts, Result result) {
        return attempts.stream().filter(attempt -> attempt.result() == result);
    }

    private void retryOrGiveUp(Pass pass, Attempt deferred) {
        int attempts = deferred.delivery().attempts() + 1;
        if (attempts >= MOST_ATTEMPTS) {
            deliveries.markFailed(pass.postId(), deferred.subscriberId());
        } else {
            Duration wait = Duration.ofSeconds(Math.min(3600, 1L << Math.min(attempts, 12)));
            deliveries.retryAfter(pass.postId(), deferred.subscriberId(), wait);
        }
    }

    private void giveUp(Pass pass, Attempt unconfirmed) {
        LOG.warn("A message for post {} is not sent again: {}", pass.postId(), unconfirmed.reason());
        deliveries.markFailed(pass.postId(), unconfirmed.subscriberId());
    }

    /** For a refusal that is believed to concern this recipient alone. */
    void fail(Pass pass, Attempt refused) {
        transactions.executeWithoutResult(transaction -> {
            if (refused.result() == Result.RECIPIENT_REFUSED) {
                list.stop(refused.subscriberId(), SubscriberStatus.BOUNCED);
            }
            deliveries.markFailed(pass.postId(), refused.subscriberId());
        });
    }

    boolean hasSentAny(Pass pass) {
        return issues.find(pass.postId()).filter(issue -> issue.sent() > 0).isPresent();
    }

    /** The refused messages are tried again when the issue is resumed. */
    void pause(Pass pass, Problem problem, String reason, List<Attempt> refused) {
        transactions.executeWithoutResult(transaction -> {
            refused.forEach(attempt -> deliveries.retryAfter(pass.postId(), attempt.subscriberId(), Duration.ZERO));
            if (issues.pause(pass, problem, reason)) {
                LOG.warn("The newsletter for post {} is paused: {}", pass.postId(), reason);
                notices.tellAdmins(pass.postId(), problem, reason);
            }
        });
    }

    /** The issue waits for as long as it takes, and no message is given up meanwhile. */
    void waitForServer(Pass pass, String reason) {
        if (issues.find(pass.postId())
                .filter(issue -> issue.problem() != Problem.SERVER_AWAY)
                .isPresent()) {
            LOG.warn("The newsletter for post {} waits, and will be tried again: {}", pass.postId(), reason);
        }
        issues.postpone(pass, clock.instant().plus(WAIT_FOR_SERVER), Problem.SERVER_AWAY, reason);
    }

    void waitOrFinish(Pass pass) {
        Optional<Instant> nextDue = deliveries.nextDue(pass.postId());
        if (nextDue.isEmpty()) {
            issues.finish(pass);
        } else if (cap.room() == 0) {
            issues.postpone(pass, cap.nextRoom(), Problem.HOURLY_CAP, "");
        } else {
            issues.postpone(pass, nextDue.get(), null, "");
        }
    }
}
