package blog.daybook.mail;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.text.Text;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.util.StreamProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.Map;
import java.util.Objects;

/**
 * An {@link HtmlMail} as it travels. It does not use {@code MimeMultipart}, because that searches the class path for a
 * service several times for each message, which is too slow for a long list.
 */
final class EncodedMessage extends MimeMessage {

    private static final StreamProvider STREAMS = StreamProvider.provider();

    /** Neither quoted-printable nor Base64 can hold "=_", so no text can end a part. */
    private static final String BOUNDARY = "=_alternative";

    private static final int LONGEST_NAME = 100;

    EncodedMessage(Session session, HtmlMail mail, InternetAddress from, InternetAddress to) throws MessagingException {
        super(session);
        String name = Text.cut(Objects.requireNonNullElse(from.getPersonal(), mail.senderName()), LONGEST_NAME);
        setSentDate(Date.from(Instant.now()));
        setHeader("From", HeaderText.displayName(name) + " <" + from.getAddress() + ">");
        setHeader("To", to.getAddress());
        setHeader("Subject", HeaderText.unstructured("Subject", mail.plain().subject()));
        for (Map.Entry<String, String> header : mail.plain().headers().entrySet()) {
            setHeader(header.getKey(), HeaderText.unstructured(header.getKey(), header.getValue()));
        }
        setHeader("MIME-Version", "1.0");
        setHeader("Content-Type", "multipart/alternative; boundary=\"" + BOUNDARY + "\"");
        content = bodyOf(mail.plain().body(), mail.html());
        // With these two, the message is written as it is and is not encoded again.
        modified = false;
        saved = true;
    }

    static byte[] bodyOf(String text, String html) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        writePart(body, "text/plain", text);
        writePart(body, "text/html", html);
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(US_ASCII));
        return body.toByteArray();
    }

    /** Base64 is used only where it is the shorter, as for Chinese, because spam filters distrust it for ASCII. */
    private static void writePart(ByteArrayOutputStream body, String type, String text) {
        byte[] bytes = text.replace("\r\n", "\n").replace("\n", "\r\n").getBytes(UTF_8);
        byte[] printable = quotedPrintable(bytes);
        byte[] base64 = Base64.getMimeEncoder().encode(bytes);
        boolean readable = printable.length <= base64.length;
        body.writeBytes(
                ("--" + BOUNDARY + "\r\nContent-Type: " + type + "; charset=UTF-8\r\nContent-Transfer-Encoding: "
                                + (readable ? "quoted-printable" : "base64") + "\r\n\r\n")
                        .getBytes(US_ASCII));
        body.writeBytes(readable ? printable : base64);
        body.writeBytes("\r\n".getBytes(US_ASCII));
    }

    private static byte[] quotedPrintable(byte[] bytes) {
        ByteArrayOutputStream encoded = new ByteArrayOutputStream(bytes.length + bytes.length / 4);
        try (OutputStream encoder = STREAMS.outputQP(encoded)) {
            encoder.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return encoded.toByteArray();
    }
}
