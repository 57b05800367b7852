package blog.daybook.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.jobs.RepeatingJobHandler;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.RecordingSmtp;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.internet.MimeMessage;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class ReplyMailTest extends BlogTest {

    private final GreenMail server = MailServers.smtp(SMTP_PORT);

    /** The limits outlive a test, so each has an address of its own. */
    private final String address = UUID.randomUUID() + "@example.org";

    @Autowired
    @Qualifier("replySubscriptionExpiry")
    private RepeatingJobHandler expiry;

    private JsonNode post;
    private String form;

    @BeforeEach
    void start() {
        server.start();
        post = publish("On tea");
        form = "/posts/" + id(post) + "/comments";
    }

    @AfterEach
    void stopServer() {
        server.stop();
    }

    @Test
    void aCommenterConfirmsOnceHearsOfRepliesAndStopsInOneClick() throws Exception {
        Reply page = reader.get(path(post));
        assertThat(page.html().select("[name=mail_replies]:not([checked])")).hasSize(1);
        assertThat(page.header("Set-Cookie")).isNull();
        long first = subscribe(stranger().with("Accept-Language", "de"), "Buy pills");
        MimeMessage request = onlyMail();
        assertThat(request.getSubject()).startsWith("Bestätigen");
        assertThat((String) request.getContent()).doesNotContain("pills", "Hedy");
        String confirm = link(request, "confirm");

        Reply asked = reader.get(confirm).expect(200);
        assertThat(asked.texts("main form button")).containsExactly("Confirm my address");
        assertThat(asked.header("Cache-Control")).contains("no-store");
        comment(post, "Too early", "parent_id", first);
        reader.post(confirm).expect(200);
        reader.post(confirm).expect(200);
        long second = subscribe(stranger(), "Again");
        ada.submit("/admin/comments/" + second + "/reply", "body", "Thanks {0}").expect(303);

        MimeMessage notice = onlyMail();
        String stop = link(notice, "stop");
        assertThat(notice.getAllRecipients()).singleElement().hasToString(address);
        assertThat(notice.getSubject()).isEqualTo("Ada Lovelace replied to your comment on “On tea”");
        assertThat((String) notice.getContent()).contains("> Thanks {0}", base + form + "/" + newest());
        assertThat(notice.getHeader("List-Unsubscribe", null).strip()).isEqualTo("<" + stop + ">");
        assertThat(notice.getHeader("List-Unsubscribe-Post")).containsExactly("List-Unsubscribe=One-Click");

        reader.get(stop).expect(200);
        assertThat(count("reply_subscriptions")).isEqualTo(2);
        String parts = "--b\r\nContent-Disposition: form-data; name=\"List-Unsubscribe\"\r\n\r\nOne-Click\r\n--b--\r\n";
        reader.send("POST", stop, "multipart/form-data; boundary=b", BodyPublishers.ofString(parts))
                .expect(200);
        reader.post(stop, "List-Unsubscribe", "One-Click").expect(200);
        reader.post(confirm).expect(404);
        comment(post, "Too late", "parent_id", first);
        assertThat(mails()).isEmpty();
    }

    @Test
    void heldCommentsCauseMailOnlyWhenFirstApprovedAndSpamAndOwnRepliesNever() throws Exception {
        set(Setting.COMMENT_POLICY, "moderated");
        set(Setting.BLOCK_LIST, "casino");
        subscribe(stranger(), "A casino");
        long mine = subscribe(stranger(), "Hello");
        assertThat(mails()).isEmpty();
        decide(mine, "APPROVE");
        reader.post(link(onlyMail(), "confirm")).expect(200);

        comment(post, "Another casino", "parent_id", mine);
        decide(id(comment(post, "Me", "parent_id", mine, "email", address.toUpperCase())), "APPROVE");
        decide(id(comment(post, "Me again", "parent_id", mine, "commenter", "hedy")), "APPROVE");
        long held = id(comment(post, "Welcome", "parent_id", mine));
        assertThat(mails()).isEmpty();
        decide(held, "APPROVE");
        assertThat((String) onlyMail().getContent()).contains("> Welcome");
        Stream.of("SPAM", "APPROVE", "DELETE", "RESTORE").forEach(verdict -> decide(held, verdict));
        assertThat(mails()).isEmpty();
    }

    @Test
    void queuedMailIsDroppedWhenTheReplyIsDeletedOrTheCommenterStops() throws Exception {
        long mine = subscribe(stranger(), "Hello");
        MimeMessage request = onlyMail();
        reader.post(link(request, "confirm")).expect(200);

        server.stop();
        decide(id(comment(post, "Rude", "parent_id", mine)), "DELETE");
        comment(post, "Kind", "parent_id", mine);
        startServerBetweenAttempts();
        assertThat((String) onlyMail().getContent()).contains("> Kind");

        server.stop();
        comment(post, "Queued", "parent_id", mine);
        assertThat(count("jobs where kind = 'reply-mail'")).isOne();
        reader.post(link(request, "stop")).expect(200);
        startServerBetweenAttempts();
        assertThat(mails()).isEmpty();
    }

    /** An attempt that is under way has composed its mail already. */
    private void startServerBetweenAttempts() {
        await().until(() -> count("jobs where kind = 'reply-mail' and running") == 0);
        server.start();
    }

    @Test
    void aMailThatTheServerDoesNotConfirmIsNotRepeatedAndItsLinkWorks() throws Exception {
        server.stop();
        try (RecordingSmtp silent = new RecordingSmtp(SMTP_PORT)) {
            silent.answer(".", RecordingSmtp.HANG_UP);

            subscribe(stranger(), "Hello");

            await().atMost(Duration.ofSeconds(30)).until(() -> count("jobs where kind = 'reply-mail'") == 0);
            assertThat(silent.recipients()).containsExactly(address);
            assertThat(count("reply_subscribers where confirm_token is not null"))
                    .isOne();
        }
    }

    @Test
    void aStrangerGetsOneRequestWhichExpires() throws Exception {
        Visitor bot = stranger();
        for (int index = 0; index < 3; index++) {
            subscribe(bot, "Flood " + index);
        }
        String confirm = link(onlyMail(), "confirm");

        clock.advance(Duration.ofDays(7));
        reader.post(confirm).expect(404);
        clock.advance(Duration.ofDays(23));
        expiry.run();
        assertThat(count("reply_subscribers") + count("reply_subscriptions")).isZero();
    }

    @Test
    void askingForMailNeedsAnAddressAndKeepsWhatWasTyped() {
        for (String email : List.of("", "zoë@example.org")) {
            Reply refused = reader.post(
                            form, "commenter", "Hedy", "body", "Hello", "email", email, "mail_replies", true)
                    .expect(422);
            assertThat(refused.texts("#db-email-note"))
                    .singleElement()
                    .asString()
                    .contains("untick the box");
            assertThat(refused.texts("#db-body")).containsExactly("Hello");
            assertThat(refused.html().select("[name=mail_replies][checked]")).hasSize(1);
        }
        assertThat(count("comments")).isZero();
    }

    private long subscribe(Visitor visitor, String body) {
        visitor.post(form, "commenter", "Hedy", "body", body, "email", address, "mail_replies", true)
                .expect(303);
        return newest();
    }

    private void decide(long comment, String verdict) {
        ada.submit("/admin/comments/" + comment, "verdict", verdict).expect(303);
    }

    private long newest() {
        return jdbc.sql("select max(id) from comments").query(Long.class).single();
    }

    private long count(String rows) {
        return jdbc.sql("select count(*) from " + rows).query(Long.class).single();
    }

    /** What has arrived since the last call, once no job is left. */
    private List<MimeMessage> mails() throws Exception {
        await().pollDelay(Duration.ZERO).atMost(Duration.ofSeconds(30)).until(() -> {
            if (count("jobs where kind = 'reply-mail' and last_error is not null and not running") > 0) {
                clock.advance(Duration.ofSeconds(2));
            }
            return count("jobs where kind = 'reply-mail'") == 0;
        });
        List<MimeMessage> arrived = List.of(server.getReceivedMessages());
        server.purgeEmailFromAllMailboxes();
        return arrived;
    }

    private MimeMessage onlyMail() throws Exception {
        List<MimeMessage> arrived = mails();
        assertThat(arrived).hasSize(1);
        return arrived.get(0);
    }

    private static String link(MimeMessage mail, String action) throws Exception {
        return Pattern.compile("http\\S+/-/replies/" + action + "/\\w+")
                .matcher((String) mail.getContent())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
