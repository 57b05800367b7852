package blog.daybook.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.internet.InternetAddress;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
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
    private final AtomicInteger singleMailsUnderWay = new AtomicInteger();

    Mailer(JavaMailSenderImpl server, InternetAddress from) {
        this.server = server;
        this.from = from;
    }

    public boolean isConfigured() {
        return server.getHost() != null && !server.getHost().isBlank();
    }

    /** For a job. It throws only if the message should be tried again, and logs the other failures. */
    public void sendOrGiveUp(PlainMail mail) {
        try {
            send(mail);
        } catch (MailFailure e) {
            if (!e.isPermanent() && !e.isUnconfirmed()) {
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
        // Doing this only now keeps the classes of Jakarta Mail from being loaded at the start.
        SingleDeliveryTransport.useIn(server.getSession());
        singleMailsUnderWay.incrementAndGet();
        try {
            server.send(mime -> {
                MimeMessageHelper message = new MimeMessageHelper(mime, UTF_8.name());
                message.setFrom(from);
                message.setTo(to);
                mime.setHeader("Subject", HeaderText.unstructured("Subject", mail.subject()));
                message.setText(mail.body());
                for (Map.Entry<String, String> header : mail.headers().entrySet()) {
                    mime.setHeader(header.getKey(), HeaderText.unstructured(header.getKey(), header.getValue()));
                }
            });
        } catch (MailException e) {
            throw MailFailure.of(e, serverName());
        } finally {
            singleMailsUnderWay.decrementAndGet();
        }
    }

    public void send(HtmlMail mail) {
        singleMailsUnderWay.incrementAndGet();
        try (MailConnection connection = connect("")) {
            connection.send(mail);
        } finally {
            singleMailsUnderWay.decrementAndGet();
        }
    }

    /** Whether this node is sending mail that somebody may be waiting for. Bulk mail holds back meanwhile. */
    public boolean isSendingSingleMail() {
        return singleMailsUnderWay.get() > 0;
    }

    /**
     * Opens a connection for bulk mail, or throws a {@link MailFailure}.
     *
     * @param returnPath where bounces go, or empty for the sender's address
     */
    public MailConnection connect(String returnPath) {
        if (!isConfigured()) {
            throw MailFailure.notSetUp();
        }
        return new MailConnection(
                server, serverName(), from, MailAddresses.parse(returnPath).orElse(from));
    }

    public String senderDomain() {
        return from.getAddress().substring(from.getAddress().lastIndexOf('@') + 1);
    }

    private String serverName() {
        return server.getHost() + (server.getPort() < 0 ? "" : ":" + server.getPort());
    }
}
