package blog.daybook.newsletter.bounces;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.mail.MailAddresses;
import blog.daybook.newsletter.issues.DeliveryToken;
import blog.daybook.text.Text;
import jakarta.mail.MessagingException;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetHeaders;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import jakarta.mail.internet.MimePart;
import jakarta.mail.internet.MimePartDataSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A delivery status notification of RFC 3464. Anybody can write one, so nothing in it is trusted yet.
 *
 * @param tokens those that the report quotes
 */
record BounceReport(List<FailedRecipient> failures, List<DeliveryToken> tokens) {

    private static final int MOST_TOKENS = 5;
    private static final int DEEPEST = 3;

    /** Empty for a reply, a holiday notice, a warning of a delay, and whatever cannot be read. */
    static Optional<BounceReport> parse(Session session, byte[] message) {
        List<FailedRecipient> failures = new ArrayList<>();
        StringBuilder quoted = new StringBuilder();
        try {
            read(new MimeMessage(session, new ByteArrayInputStream(message)), 0, failures, quoted);
        } catch (MessagingException | IOException e) {
            // The copy of our message at the end may have been cut off in the middle of its encoding.
            quoted.append(new String(message, UTF_8));
        }
        List<DeliveryToken> tokens = DeliveryToken.allIn(quoted.toString())
                .distinct()
                .limit(MOST_TOKENS)
                .toList();
        return failures.isEmpty() ? Optional.empty() : Optional.of(new BounceReport(failures, tokens));
    }

    private static void read(Part part, int depth, List<FailedRecipient> failures, StringBuilder quoted)
            throws MessagingException, IOException {
        if (part.isMimeType("multipart/*") && depth < DEEPEST) {
            MimeMultipart parts = new MimeMultipart(new MimePartDataSource((MimePart) part));
            for (int index = 0; index < parts.getCount(); index++) {
                read(parts.getBodyPart(index), depth + 1, failures, quoted);
            }
            return;
        }
        String text = new String(part.getInputStream().readAllBytes(), UTF_8);
        quoted.append(text).append('\n');
        if (part.isMimeType("message/delivery-status") || part.isMimeType("message/global-delivery-status")) {
            for (String group : text.split("\r?\n\r?\n", -1)) {
                InternetHeaders fields = new InternetHeaders(
                        new ByteArrayInputStream(group.strip().getBytes(UTF_8)));
                if (valueOf(fields, "Action").toLowerCase(Locale.ROOT).startsWith("failed")) {
                    failures.add(new FailedRecipient(
                            List.of(addressOf(fields, "Final-Recipient"), addressOf(fields, "Original-Recipient")),
                            valueOf(fields, "Status").split(" ", 2)[0],
                            valueOf(fields, "Diagnostic-Code")));
                }
            }
        }
    }

    private static String addressOf(InternetHeaders fields, String name) {
        return MailAddresses.normalise(valueOf(fields, name));
    }

    /** Leaves out the type before the value, as in {@code rfc822; ada@example.org}. */
    private static String valueOf(InternetHeaders fields, String name) {
        return Text.line(fields.getHeader(name, null)).replaceFirst("^[\\w-]+ ?; ?", "");
    }

    /** @param addresses the one at which delivery failed, and the one that was forwarded to it */
    record FailedRecipient(List<String> addresses, String status, String diagnosis) {

        /** These are the codes for an unknown or disabled mailbox, and for a domain that takes no mail. */
        private static final Pattern DEAD = Pattern.compile("5\\.(1\\.(1|2|3|6|10)|2\\.1|4\\.4)");

        private static final Pattern VAGUE = Pattern.compile("5\\.(0\\.0|1\\.0|5\\.0)");
        private static final Pattern NO_SUCH_USER = Pattern.compile(
                "(?i)\\b5\\.1\\.1\\b|user unknown|unknown (user|recipient)|no such (user|mailbox|recipient)|unrouteable"
                        + "|mailbox (unavailable|not found|is disabled)|(user|recipient) not found|does(n't| not) exist");

        boolean concerns(String address) {
            return addresses.contains(MailAddresses.normalise(address));
        }

        /** A full mailbox, a spam filter or a server that was down for days says nothing against the address. */
        boolean isDeadAddress() {
            boolean aboutSender =
                    diagnosis.replaceAll("\\S++(?<=[>:])|[^\\s@]++@\\S++", "").matches("(?is).*\\bsender\\b.*");
            return !aboutSender
                    && (DEAD.matcher(status).matches()
                            || (VAGUE.matcher(status).matches()
                                    && NO_SUCH_USER.matcher(diagnosis).find()));
        }
    }
}
