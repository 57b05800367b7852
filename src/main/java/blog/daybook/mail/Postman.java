package blog.daybook.mail;

import blog.daybook.site.Addresses;
import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.env.Environment;
import org.springframework.dao.DataAccessException;
import org.springframework.mail.MailException;
import org.springframework.mail.SimpleMailMessage;
import org.springframework.mail.javamail.JavaMailSender;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Sends what is due in the outbox, and tries again at growing intervals for about three days. */
@Component
class Postman {

    private static final Logger LOG = LoggerFactory.getLogger(Postman.class);
    private static final Duration LEASE = Duration.ofMinutes(2);
    private static final long LONGEST_DELAY_SECONDS = 3600;
    private static final int MOST_ATTEMPTS = 80;

    private final Outbox outbox;
    private final @Nullable JavaMailSender sender;
    private final String from;

    Postman(Outbox outbox, ObjectProvider<JavaMailSender> sender, Addresses addresses, Environment environment) {
        this.outbox = outbox;
        // Beans that were prepared ahead of time include a sender whether or not there is a server to send through.
        this.sender = environment.containsProperty("spring.mail.host") ? sender.getIfAvailable() : null;
        String login = environment.getProperty("spring.mail.username", "");
        this.from = environment.getProperty(
                "daybook.mail-from",
                login.contains("@")
                        ? login
                        : "daybook@" + URI.create(addresses.origin()).getHost());
    }

    boolean isConfigured() {
        return sender != null;
    }

    @Scheduled(fixedDelay = 1000)
    void deliver() {
        if (sender == null) {
            return;
        }
        try {
            for (Outbox.Letter letter : outbox.due()) {
                if (outbox.claim(letter, LEASE)) {
                    send(sender, letter);
                }
            }
        } catch (DataAccessException e) {
            LOG.debug("Cannot read the outbox; the next round tries again", e);
        }
    }

    private void send(JavaMailSender through, Outbox.Letter letter) {
        SimpleMailMessage message = new SimpleMailMessage();
        message.setFrom(from);
        message.setTo(letter.recipient());
        message.setSubject(letter.subject());
        message.setText(letter.body());
        try {
            through.send(message);
            outbox.remove(letter);
        } catch (MailException e) {
            boolean last = letter.attempts() + 1 >= MOST_ATTEMPTS;
            LOG.warn(
                    "Cannot send mail, {}: {}",
                    last ? "and giving up" : "will try again",
                    e.getMostSpecificCause().getMessage());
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
