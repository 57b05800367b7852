package blog.daybook.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.database.Installation;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.RecordingSmtp;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("slow")
class OutboxSenderTest extends BlogTest {

    @Autowired
    private Outbox outbox;

    @Test
    void mailOutlastsARefusedSenderButNotARefusedRecipient() throws IOException {
        try (RecordingSmtp server = new RecordingSmtp(SMTP_PORT)) {
            server.answer("MAIL", "550 5.7.1 Not your address");
            write(() -> outbox.add(new PlainMail("gone@example.org", "Subject", "Text")));
            await().atMost(Duration.ofSeconds(30)).until(() -> {
                clock.advance(Duration.ofSeconds(2));
                return server.commands().stream()
                                .filter(line -> line.startsWith("MAIL"))
                                .count()
                        > 1;
            });

            server.answer("RCPT", "550 5.1.1 No such user");
            server.answer("MAIL", "250 ok");
            await().atMost(Duration.ofSeconds(30)).until(() -> {
                clock.advance(Duration.ofSeconds(2));
                return jdbc.sql("select id from outbox").query().listOfRows().isEmpty();
            });

            assertThat(server.commands()).containsOnlyOnce("RCPT TO:<gone@example.org>");
        }
    }

    @Test
    void furtherHeadersArriveAndCannotAddOthers() throws Exception {
        GreenMail server = MailServers.smtp(SMTP_PORT);
        String link = "<https://blog.example/-/stop/" + "a".repeat(90) + ">";
        Map<String, String> headers = Map.of("List-Unsubscribe", link, "X-Note", "Grüße\r\nBcc: other@example.org");
        server.start();
        try {
            write(() -> outbox.add(new PlainMail("ada@example.org", "Subject", "Text", headers)));
            await().until(() ->
                    jdbc.sql("select id from outbox").query().listOfRows().isEmpty());

            assertThat(server.getReceivedMessages()).hasSize(1);
            MimeMessage mail = server.getReceivedMessages()[0];
            assertThat(mail.getHeader("List-Unsubscribe")).containsExactly(link);
            assertThat(MimeUtility.decodeText(mail.getHeader("X-Note", null)))
                    .isEqualTo("Grüße Bcc: other@example.org");
        } finally {
            server.stop();
        }
    }

    @Test
    void aTestMessageGoesOutWhileTheServerHoldsTheDatabase() throws IOException {
        try (RecordingSmtp server = new RecordingSmtp(0)) {
            Installation.on(Installation.On.H2, data.root())
                    .with("--spring.mail.host=127.0.0.1")
                    .with("--spring.mail.port=" + server.port())
                    .run("mail", "test", "ada@example.org")
                    .succeeded();

            assertThat(server.commands()).contains("RCPT TO:<ada@example.org>");
        }
    }
}
