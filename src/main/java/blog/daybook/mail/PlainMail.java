package blog.daybook.mail;

import blog.daybook.text.Text;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.util.Assert;

/**
 * A message in plain text to one recipient. The subject and the headers' values are made single lines, so that text
 * from users cannot add a header.
 *
 * @param headers further headers, such as {@code List-Unsubscribe}
 */
public record PlainMail(String recipient, String subject, String body, Map<String, String> headers) {

    public PlainMail {
        subject = Text.line(subject);
        headers = headers.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        header -> checkedName(header.getKey()), header -> Text.line(header.getValue())));
    }

    public PlainMail(String recipient, String subject, String body) {
        this(recipient, subject, body, Map.of());
    }

    /** Adds the headers of RFC 8058. A POST to the address must stop the mail, without a cookie or a redirect. */
    public PlainMail withOneClickUnsubscribe(String url) {
        Map<String, String> all = new HashMap<>(headers);
        all.put("List-Unsubscribe", "<" + URI.create(url).toASCIIString() + ">");
        all.put("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        // This keeps holiday notices from answering.
        all.put("Auto-Submitted", "auto-generated");
        return new PlainMail(recipient, subject, body, all);
    }

    private static String checkedName(String name) {
        Assert.isTrue(name.matches("[A-Za-z0-9-]+"), () -> "Not the name of a header: " + name);
        return name;
    }
}
