package blog.daybook.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.database.Installation;
import blog.daybook.testing.BlogTest;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("slow")
class OutboxSenderTest extends BlogTest {

    @Autowired
    private Outbox outbox;

    @Test
    void mailOutlastsARefusedSenderButNotARefusedRecipient() throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp(SMTP_PORT)) {
            server.answer("MAIL", "550 5.7.1 Not your address");
            write(() -> outbox.add("gone@example.org", "Subject", "Text"));
            await().atMost(Duration.ofSeconds(30)).until(() -> {
                clock.advance(Duration.ofSeconds(2));
                return server.heard.stream()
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

            assertThat(server.heard).containsOnlyOnce("RCPT TO:<gone@example.org>");
        }
    }

    @Test
    void aTestMessageGoesOutWhileTheServerHoldsTheDatabase() throws IOException {
        try (ScriptedSmtp server = new ScriptedSmtp(0)) {
            Installation.on(Installation.On.H2, data.root())
                    .with("--spring.mail.host=127.0.0.1")
                    .with("--spring.mail.port=" + server.port())
                    .run("mail", "test", "ada@example.org")
                    .succeeded();

            assertThat(server.heard).contains("RCPT TO:<ada@example.org>");
        }
    }
}
