package blog.daybook.mail;

import blog.daybook.platform.Failure;
import jakarta.mail.SendFailedException;
import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.mail.MailAuthenticationException;
import org.springframework.mail.MailException;
import org.springframework.mail.MailSendException;
import org.springframework.util.ObjectUtils;

/** Why a message was not sent, in one sentence, and whether trying again can help. */
public final class MailFailure extends Failure {

    private static final long serialVersionUID = 1L;

    /** The status codes of RFC 3463 for a mailbox or domain that is wrong, gone, disabled or full. */
    private static final Pattern RECIPIENT_STATUS = Pattern.compile("^5\\d\\d[ -]#?5\\.(1\\.(1|2|3|6|10)|2\\.[12])\\b");

    /** Many servers put off refusing a client or a sender until it has named the recipient. */
    private static final Pattern ABOUT_US = Pattern.compile("(?i)^53\\d|\\b5\\.1\\.[78]\\b"
            + "|\\b(sender|from address|relay|auth|log ?in|client host|helo|spf|b(lock|lack)list|quota|limit)");

    /** The server's policy may be about us or about this recipient, so it says nothing against the address. */
    private static final Pattern POLICY_STATUS = Pattern.compile("\\b5\\.7\\.\\d+\\b");

    private final boolean permanent;
    private final boolean ourFault;

    private MailFailure(String sentence, boolean permanent, boolean ourFault, @Nullable Throwable cause) {
        super(sentence, cause);
        this.permanent = permanent;
        this.ourFault = ourFault;
    }

    /** True only if the recipient is at fault. Other faults pass, or the admin can mend them while the mail waits. */
    public boolean isPermanent() {
        return permanent;
    }

    /** True if the server got the whole message and gave no answer. It may deliver it, so do not send it again. */
    public boolean isUnconfirmed() {
        return original() instanceof SingleDeliveryTransport.UnconfirmedException;
    }

    /** True if the server has refused our login, sender or message, so that waiting alone will not help. */
    public boolean isOurFault() {
        return ourFault;
    }

    /** True if the server's own words are about our login, our sender, relaying or a limit. */
    public boolean blamesUs() {
        return ourFault
                && ABOUT_US.matcher(withoutAddresses(reasonOf(original()))).find();
    }

    /** True if the server said no, or hung up, before it was told the recipient. Nothing has been sent then. */
    public boolean isBeforeRecipient() {
        return original() instanceof SMTPSendFailedException refusal
                && refusal.getCommand().startsWith("MAIL");
    }

    static MailFailure notSetUp() {
        return new MailFailure("No mail server is set up; name one in SPRING_MAIL_HOST.", false, true, null);
    }

    static MailFailure badRecipient(String recipient) {
        return new MailFailure(
                "Mail cannot go to \"%s\"; give one address such as ada@example.org, with only ASCII before the @."
                        .formatted(recipient),
                true,
                false,
                null);
    }

    static MailFailure of(MailException thrown, String server) {
        Throwable cause = unwrap(thrown);
        String reason = reasonOf(cause);
        boolean permanent = cause instanceof SendFailedException refusal && isRecipientsFault(refusal, reason);
        String sentence = permanent ? "refused the recipient for good (%s); check the address" : explain(cause, reason);
        boolean ourFault = !permanent && isRefusalOfUs(cause, reason);
        return new MailFailure(
                "The mail server " + server + " " + sentence.formatted(reason) + ".", permanent, ourFault, thrown);
    }

    private Throwable original() {
        return unwrap(Objects.requireNonNullElse(getCause(), this));
    }

    private static Throwable unwrap(Throwable thrown) {
        return thrown instanceof MailSendException failed && failed.getMessageExceptions().length > 0
                ? failed.getMessageExceptions()[0]
                : thrown;
    }

    /** A login that ends with a 4xx reply or a broken connection may work later, and so may a mailbox that is full. */
    private static boolean isRefusalOfUs(Throwable cause, String reply) {
        return cause instanceof MailAuthenticationException
                ? !reply.matches("4\\d\\d.*|\\[EOF]")
                        && !(NestedExceptionUtils.getMostSpecificCause(cause) instanceof IOException)
                : reply.matches("5\\d\\d(?![ -]#?5\\.2\\.2\\b).*");
    }

    private static boolean isRecipientsFault(SendFailedException refusal, String reply) {
        if (ObjectUtils.isEmpty(refusal.getInvalidAddresses())) {
            return false;
        }
        String words = withoutAddresses(reply);
        return RECIPIENT_STATUS.matcher(words).find()
                ? !words.matches("(?is).*\\bsender\\b.*")
                : !ABOUT_US.matcher(words).find()
                        && !POLICY_STATUS.matcher(words).find();
    }

    /** An address such as relay@example.org says nothing about the cause. */
    private static String withoutAddresses(String reply) {
        return reply.replaceAll("\\S+@\\S+", "");
    }

    private static String explain(Throwable cause, String reason) {
        if (cause instanceof MailAuthenticationException) {
            return "refused the login (%s); check SPRING_MAIL_USERNAME and SPRING_MAIL_PASSWORD";
        }
        if (cause instanceof SingleDeliveryTransport.UnconfirmedException) {
            return "got the whole message but did not confirm it (%s), so it may still arrive; if the server is slow,"
                    + " raise SPRING_MAIL_PROPERTIES_MAIL_SMTP_TIMEOUT";
        }
        if (reason.startsWith("4")) {
            return "cannot take the message now (%s); try again later";
        }
        if (reason.startsWith("5")) {
            return "does not take this mail from us (%s); check DAYBOOK_MAIL_FROM, SPRING_MAIL_USERNAME"
                    + " and SPRING_MAIL_PASSWORD";
        }
        if (reason.contains("STARTTLS is required")) {
            return "offers no STARTTLS, so nothing was sent; use a port that has TLS, or set"
                    + " DAYBOOK_MAIL_ALLOW_PLAIN_PASSWORD=true to send the password unencrypted";
        }
        if (cause.getCause() instanceof SSLException) {
            return "made no trusted TLS connection (%s); check its certificate, SPRING_MAIL_PORT"
                    + " and SPRING_MAIL_SSL_ENABLED";
        }
        Throwable root = NestedExceptionUtils.getMostSpecificCause(cause);
        if (root instanceof UnknownHostException) {
            return "has no address (%s); check SPRING_MAIL_HOST";
        }
        if (root instanceof SocketException || root instanceof SocketTimeoutException) {
            return "does not answer (%s); check SPRING_MAIL_HOST and SPRING_MAIL_PORT, and set"
                    + " SPRING_MAIL_SSL_ENABLED=true if the port is 465";
        }
        return "did not take the message (%s); check the SPRING_MAIL settings";
    }
}
