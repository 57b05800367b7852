package blog.daybook.mail;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.springframework.mail.MailAuthenticationException;
import org.springframework.mail.MailSendException;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** An open connection to the mail server, for sending many messages. One thread may use it at a time. */
public final class MailConnection implements AutoCloseable {

    private final Session session;
    private final SingleDeliveryTransport transport;
    private final InternetAddress from;
    private final String serverName;

    MailConnection(JavaMailSenderImpl server, String serverName, InternetAddress from, InternetAddress returnPath) {
        this.from = from;
        this.serverName = serverName;
        String protocol = Objects.requireNonNullElse(server.getProtocol(), "smtp");
        String prefix = "mail." + protocol + ".";
        Properties properties = new Properties();
        properties.putAll(server.getJavaMailProperties());
        properties.putIfAbsent(prefix + "from", returnPath.getAddress());
        properties.putIfAbsent(prefix + "quitwait", "false");
        if (!properties.containsKey(prefix + "socketFactory.class")) {
            properties.put(prefix + "socketFactory", new NoDelaySocketFactory());
            properties.put(prefix + "socketFactory.fallback", "false");
        }
        session = Session.getInstance(properties);
        try {
            SingleDeliveryTransport.useIn(session);
            transport = (SingleDeliveryTransport) session.getTransport(protocol);
            transport.connect(
                    server.getHost(), server.getPort(), orNull(server.getUsername()), orNull(server.getPassword()));
        } catch (AuthenticationFailedException e) {
            throw MailFailure.of(new MailAuthenticationException(e), serverName);
        } catch (MessagingException e) {
            throw failure(e);
        }
    }

    /** Returns once the mail server has taken the message, and throws a {@link MailFailure} if it has not. */
    public void send(HtmlMail mail) {
        String recipient = mail.plain().recipient();
        InternetAddress to = MailAddresses.parse(recipient).orElseThrow(() -> MailFailure.badRecipient(recipient));
        try {
            transport.sendMessage(new EncodedMessage(session, mail, from, to), new Address[] {to});
        } catch (MessagingException e) {
            throw failure(e);
        } catch (IllegalStateException closed) {
            throw failure(new MessagingException("The connection was closed"));
        }
    }

    @Override
    public void close() {
        transport.close();
    }

    private MailFailure failure(MessagingException cause) {
        return MailFailure.of(new MailSendException("Cannot send", cause, Map.of(serverName, cause)), serverName);
    }

    private static @Nullable String orNull(@Nullable String setting) {
        return setting == null || setting.isEmpty() ? null : setting;
    }
}
