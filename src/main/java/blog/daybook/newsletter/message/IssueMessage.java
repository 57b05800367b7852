package blog.daybook.newsletter.message;

import blog.daybook.mail.HtmlMail;
import blog.daybook.mail.PlainMail;
import java.util.Map;
import org.springframework.web.util.HtmlUtils;

/**
 * A post as a mail. It is the same for all subscribers, but for the link to leave.
 *
 * @param placeholder stands for that link in both parts
 */
public record IssueMessage(String senderName, String subject, String text, String html, String placeholder) {

    public HtmlMail to(String recipient, String unsubscribeUrl, Map<String, String> headers) {
        PlainMail plain = new PlainMail(recipient, subject, text.replace(placeholder, unsubscribeUrl), headers);
        return new HtmlMail(plain.withOneClickUnsubscribe(unsubscribeUrl), htmlWith(unsubscribeUrl), senderName);
    }

    /** A copy for an author, who has nothing to leave. Its link leads to another page, and it has no list headers. */
    public HtmlMail testTo(String recipient, String testSubject, String url, String messageId) {
        PlainMail plain =
                new PlainMail(recipient, testSubject, text.replace(placeholder, url), Map.of("Message-ID", messageId));
        return new HtmlMail(plain, htmlWith(url), senderName);
    }

    public String htmlWith(String unsubscribeUrl) {
        return html.replace(placeholder, HtmlUtils.htmlEscape(unsubscribeUrl));
    }

    int encodedSize() {
        return HtmlMail.encodedSize(text, html);
    }
}
