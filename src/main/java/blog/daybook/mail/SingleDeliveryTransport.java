package blog.daybook.mail;

import jakarta.mail.MessagingException;
import jakarta.mail.NoSuchProviderException;
import jakarta.mail.Provider;
import jakarta.mail.Session;
import jakarta.mail.URLName;
import java.io.IOException;
import java.util.List;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells a message that the server may have taken from one that it has not, so that the first is not sent again. Jakarta
 * Mail throws the same exception for both. This class is public because Jakarta Mail creates it by its name.
 */
public final class SingleDeliveryTransport extends SMTPTransport {

    private static final Logger LOG = LoggerFactory.getLogger(SingleDeliveryTransport.class);
    private static final int LOWEST_REFUSAL = 400;

    private boolean endingMessage;
    private boolean mayBeTaken;

    public SingleDeliveryTransport(Session session, URLName url) {
        super(session, url, url.getProtocol(), "smtps".equals(url.getProtocol()));
    }

    static void useIn(Session session) {
        try {
            for (String protocol : List.of("smtp", "smtps")) {
                session.setProvider(new Provider(
                        Provider.Type.TRANSPORT, protocol, SingleDeliveryTransport.class.getName(), "Daybook", null));
            }
        } catch (NoSuchProviderException e) {
            throw new IllegalStateException("Jakarta Mail refuses only a provider that is null", e);
        }
    }

    @Override
    protected void finishData() throws IOException, MessagingException {
        endingMessage = true;
        mayBeTaken = false;
        try {
            super.finishData();
        } catch (MessagingException e) {
            throw mayBeTaken ? new UnconfirmedException(e) : e;
        } finally {
            endingMessage = false;
        }
    }

    /** Only the first reply after the end of a message is about that message. The next one answers an RSET. */
    @Override
    protected int readServerResponse() throws MessagingException {
        if (!endingMessage) {
            return super.readServerResponse();
        }
        endingMessage = false;
        mayBeTaken = true;
        int code = super.readServerResponse();
        mayBeTaken = code < LOWEST_REFUSAL;
        return code;
    }

    /** Spring would report a failed QUIT as a failure of the message that the server has just taken. */
    @Override
    public synchronized void close() {
        try {
            super.close();
        } catch (MessagingException e) {
            LOG.debug("The connection to the mail server did not close properly", e);
        }
    }

    /** The server has the whole message, and has neither confirmed nor refused it. */
    static final class UnconfirmedException extends MessagingException {

        private static final long serialVersionUID = 1L;

        UnconfirmedException(MessagingException cause) {
            // Jakarta Mail drops the connection, and waits for no reply to QUIT, if the direct cause is an IOException.
            super("The message was not confirmed", cause.getCause() instanceof IOException broken ? broken : cause);
        }
    }
}
