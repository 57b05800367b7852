package blog.daybook.newsletter.bounces;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.newsletter.Newsletter;
import blog.daybook.newsletter.issues.Deliveries;
import blog.daybook.newsletter.issues.Issue.State;
import blog.daybook.newsletter.sending.IssueTest;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.site.SiteState;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.RecordingSmtp;
import com.icegreen.greenmail.user.GreenMailUser;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.annotation.Autowired;

class BouncesTest extends IssueTest {

    private final GreenMail imap = MailServers.imap();

    @Autowired
    private BeanFactory beans;

    private GreenMailUser mailbox;

    @BeforeEach
    void openMailbox() {
        imap.start();
        mailbox = imap.setUser("bounces@example.org", "bounces", "secret");
    }

    @AfterEach
    void closeMailbox() {
        imap.stop();
    }

    @Test
    void aBounceCountsOnlyWithOurTokenForThatDelivery() throws Exception {
        subscribe(8);
        long post;
        Map<String, String> sent = new HashMap<>();
        try (RecordingSmtp smtp = new RecordingSmtp(SMTP_PORT)) {
            post = publishAndSend("Bouncing");
            sendUntil(post, State.SENT);
            smtp.received().forEach(mail -> sent.put(mail.recipient().replaceAll("\\D", ""), mail.source()));
        }
        readerWith("secret").run();
        report(1, "failed", "5.1.1", "550 5.1.1 <reader1@example.org>: User unknown", sent.get("1"));
        report(1, "failed", "5.1.1", "550 Said twice", sent.get("1"));
        report(2, "failed", "5.0.0", "550 No such\r\n user here", sent.get("2") + "filling\r\n".repeat(20_000));
        report(3, "failed", "5.1.1", "550 Without a token", "Subject: Bouncing\r\n");
        report(3, "failed", "5.1.1", "550 With another's token", sent.get("4"));
        report(
                5,
                "failed",
                "5.1.1",
                "550 With a made-up token",
                sent.get("5").replaceAll("[0-9a-f]{24}", "a".repeat(24)));
        report(6, "delayed", "4.4.1", "Still trying", sent.get("6"));
        report(7, "failed", "5.7.26", "550 5.7.26 The sender is not authenticated", sent.get("7"));
        deliver("Subject: On holiday\r\nContent-Type: multipart/mixed; boundary=b\r\n\r\n--b\r\n\r\n" + sent.get("8")
                + "--b--\r\n");

        readerWith("secret").run();
        readerWith("secret").run();

        assertThat(stoppedAddresses()).containsExactlyInAnyOrder("reader1@example.org", "reader2@example.org");
        assertThat(counts(post)).containsExactly("5 sent", "3 failed", "0 left the list");
        assertThat(imap.getReceivedMessages()).hasSize(9);
    }

    @Test
    void aWrongPasswordIsExplainedWithoutBeingShown() {
        assertThatThrownBy(() -> readerWith("guessed").run())
                .hasMessageContaining("check the DAYBOOK_BOUNCES settings")
                .hasMessageNotContaining("guessed");
    }

    private void report(int reader, String action, String status, String diagnosis, String original)
            throws MessagingException {
        deliver("""
                Subject: Returned mail
                Content-Type: multipart/report; report-type=delivery-status; boundary=report

                --report

                It did not arrive.
                --report
                Content-Type: message/delivery-status

                Reporting-MTA: dns; relay.example.org

                Final-Recipient: rfc822; Reader%d@example.org
                Action: %s
                Status: %s
                Diagnostic-Code: smtp; %s

                --report
                Content-Type: message/rfc822

                %s
                --report--
                """.replace("\n", "\r\n").formatted(reader, action, status, diagnosis, original));
    }

    private void deliver(String source) throws MessagingException {
        mailbox.deliver(new MimeMessage(
                null, new ByteArrayInputStream(("From: daemon@example.org\r\n" + source).getBytes(UTF_8))));
    }

    private BounceReader readerWith(String password) {
        return new BounceReader(
                new BounceSettings(
                        "127.0.0.1",
                        imap.getImap().getPort(),
                        null,
                        "bounces",
                        password,
                        "INBOX",
                        Duration.ofMinutes(5)),
                beans.getBean(Newsletter.class),
                issues,
                beans.getBean(Deliveries.class),
                beans.getBean(MailingList.class),
                beans.getBean(SiteState.class),
                beans.getBean(ContentWriteTemplate.class));
    }
}
