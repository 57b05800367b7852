package blog.daybook.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeUtility;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;

/** Sends one message now. It knows nothing of queues or of the database. */
public final class Mailer {

    private static final Logger LOG = LoggerFactory.getLogger(Mailer.class);

    private final JavaMailSenderImpl server;
    private final InternetAddress from;

    Mailer(JavaMailSenderImpl server, InternetAddress from) {
        this.server = server;
        this.from = from;
    }

    public boolean isConfigured() {
        return server.getHost() != null && !server.getHost().isBlank();
    }

    /** For a job. It throws only if trying again may help, and logs a recipient that is refused for good. */
    public void sendOrGiveUp(PlainMail mail) {
        try {
            send(mail);
        } catch (MailFailure e) {
            if (!e.isPermanent()) {
                throw e;
            }
            LOG.warn("Cannot send mail, and giving up: {}", e.getMessage());
        }
    }

    /** Returns once the mail server has taken the message, and throws a {@link MailFailure} if it has not. */
    public void send(PlainMail mail) {
        if (!isConfigured()) {
            throw MailFailure.notSetUp();
        }
        InternetAddress to =
                MailAddresses.parse(mail.recipient()).orElseThrow(() -> MailFailure.badRecipient(mail.recipient()));
        try {
            server.send(mime -> {
                MimeMessageHelper message = new MimeMessageHelper(mime, UTF_8.name());
                message.setFrom(from);
                message.setTo(to);
                message.setSubject(mail.subject());
                message.setText(mail.body());
                for (Map.Entry<String, String> header : mail.headers().entrySet()) {
                    String value = MimeUtility.encodeText(header.getValue(), UTF_8.name(), null);
                    mime.setHeader(
                            header.getKey(), MimeUtility.fold(header.getKey().length() + 2, value));
                }
            });
        } catch (MailException e) {
            throw MailFailure.of(e, server.getHost() + (server.getPort() < 0 ? "" : ":" + server.getPort()));
        }
    }
}
