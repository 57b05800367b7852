package blog.daybook.mail;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Sends what is due in the outbox, and tries again at growing intervals for about three days. */
@Component
class OutboxSender {

    private static final Logger LOG = LoggerFactory.getLogger(OutboxSender.class);
    private static final Duration LEASE = Duration.ofMinutes(2);
    private static final long LONGEST_DELAY_SECONDS = 3600;
    private static final int MOST_ATTEMPTS = 80;

    private final Outbox outbox;
    private final Mailer mailer;

    OutboxSender(Outbox outbox, Mailer mailer) {
        this.outbox = outbox;
        this.mailer = mailer;
    }

    @Scheduled(fixedDelay = 1000)
    void deliver() {
        if (!mailer.isConfigured()) {
            return;
        }
        try {
            for (Outbox.Letter letter : outbox.due()) {
                if (outbox.claim(letter, LEASE)) {
                    send(letter);
                }
            }
        } catch (DataAccessException e) {
            LOG.debug("Cannot read the outbox; the next round tries again", e);
        }
    }

    private void send(Outbox.Letter letter) {
        try {
            mailer.send(letter.recipient(), letter.subject(), letter.body());
            outbox.remove(letter);
        } catch (MailFailure e) {
            boolean last = e.isPermanent() || letter.attempts() + 1 >= MOST_ATTEMPTS;
            LOG.warn("Cannot send mail, {}: {}", last ? "and giving up" : "will try again", e.getMessage());
            if (last) {
                outbox.remove(letter);
            } else {
                outbox.postpone(
                        letter,
                        Duration.ofSeconds(Math.min(LONGEST_DELAY_SECONDS, 2L << Math.min(letter.attempts(), 12))));
            }
        }
    }
}
