package blog.daybook.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.MailServers;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CommentMailTest extends BlogTest {

    private final GreenMail server = MailServers.smtp(SMTP_PORT);

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @Test
    void theAuthorHearsOfACommentOnceTheMailServerIsBack() throws Exception {
        ada.submit("/admin/profile", "_method", "put", "display_name", "Ada", "email", "ada@example.org")
                .expect(303);
        JsonNode post = publish("下雨天");
        set(Setting.BLOCK_LIST, "casino");
        comment(post, "A casino");
        comment(post, "<b>Lovely</b> {0}", "commenter", "Grace\r\nBcc: other@example.org");
        await().until(() -> attempts().equals(List.of(1)));

        server.start();
        await().atMost(Duration.ofSeconds(30)).until(() -> {
            clock.advance(Duration.ofSeconds(2));
            return attempts().isEmpty();
        });

        assertThat(server.getReceivedMessages()).hasSize(1);
        MimeMessage mail = server.getReceivedMessages()[0];
        assertThat(mail.getAllRecipients()).singleElement().hasToString("ada@example.org");
        assertThat(mail.getSubject()).isEqualTo("Grace Bcc: other@example.org commented on “下雨天”");
        assertThat(mail.getContentType()).startsWith("text/plain");
        assertThat((String) mail.getContent()).contains("<b>Lovely</b> {0}", base + "/admin/posts/" + id(post));
    }

    private List<Integer> attempts() {
        return jdbc.sql("select attempts from jobs where kind = 'mail'")
                .query(Integer.class)
                .list();
    }
}
