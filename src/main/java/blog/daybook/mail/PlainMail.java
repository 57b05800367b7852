package blog.daybook.mail;

import blog.daybook.text.Text;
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

    private static String checkedName(String name) {
        Assert.isTrue(name.matches("[A-Za-z0-9-]+"), () -> "Not the name of a header: " + name);
        return name;
    }
}
