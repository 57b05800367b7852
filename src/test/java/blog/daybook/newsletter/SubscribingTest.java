package blog.daybook.newsletter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.jobs.RepeatingJobHandler;
import blog.daybook.mail.MailConfiguration;
import blog.daybook.mail.Mailer;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.Recipient;
import blog.daybook.newsletter.subscribers.SubscriberLeft;
import blog.daybook.site.Addresses;
import blog.daybook.site.Setting;
import blog.daybook.site.Site;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.Reply;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.internet.MimeMessage;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ApplicationEventMulticaster;

@Tag("slow")
class SubscribingTest extends SubscriberListTest {

    private static final String FORM = "form[action$=/-/subscribe]";

    private final GreenMail server = MailServers.smtp(SMTP_PORT);

    /** The limits outlive a test, so each has an address of its own. */
    private final String address = UUID.randomUUID() + "@example.org";

    @Autowired
    private MailingList list;

    @Autowired
    @Qualifier("unconfirmedExpiry")
    private RepeatingJobHandler expiry;

    @Autowired
    private ApplicationEventMulticaster events;

    @BeforeEach
    void start() {
        server.start();
        set(Setting.NEWSLETTER, "true");
    }

    @AfterEach
    void stop() {
        set(Setting.NEWSLETTER, "false");
        server.stop();
    }

    @Test
    void theFormEndsPostsAndStandsOnTheHomePageOnlyWhileTheNewsletterIsOn() {
        List<String> withForm = List.of("/", path(publish("On tea", "tags", List.of("Tea"))), "/-/subscribe");
        for (String path : withForm) {
            Reply page = reader.get(path).expect(200);
            assertThat(page.html().select(FORM + " [name=email]")).as(path).hasSize(1);
            assertThat(page.html().select("script[src], [name=_csrf]")).isEmpty();
            assertThat(page.header("Set-Cookie")).isNull();
        }
        for (String path : List.of("/tags/tea/", path(publish("About", "kind", "page")))) {
            assertThat(reader.get(path).expect(200).html().select(FORM)).isEmpty();
        }

        admin.submit("/admin/settings", "_method", "put", "newsletter", "false").expect(303);

        withForm.forEach(
                path -> assertThat(reader.get(path).html().select(FORM)).isEmpty());
        reader.post("/-/subscribe", "email", address).expect(404);
        assertThat(admin.get("/admin/subscribers").text()).contains("The newsletter is off");
    }

    @Test
    void withoutAMailServerTheSettingHasNoEffect(@Autowired Site site) {
        new ApplicationContextRunner()
                .withUserConfiguration(MailConfiguration.class, Addresses.class)
                .run(withoutMail -> assertThat(new Newsletter(site, withoutMail.getBean(Mailer.class)))
                        .returns(false, Newsletter::isOn)
                        .returns(true, Newsletter::lacksMail));
    }

    @Test
    void aReaderConfirmsByMailAndNoPageIsOutdated() throws Exception {
        long changes = count("changes");
        Reply sent = stranger()
                .with("Accept-Language", "de")
                .post("/-/subscribe", "email", " " + address.toUpperCase(Locale.ROOT))
                .expect(200);
        assertThat(sent.header("Set-Cookie")).isNull();
        MimeMessage mail = onlyMail();
        assertThat(mail.getSubject()).isEqualTo("Bestätigen Sie Ihr Abonnement von Daybook");
        assertThat(mail.getAllRecipients()).singleElement().hasToString(address);

        Reply asked = reader.get(link(mail)).expect(200);
        assertThat(asked.texts("main form button")).containsExactly("Confirm my subscription");
        assertThat(asked.header("Cache-Control")).contains("no-store");
        reader.post(link(mail) + "0").expect(404);
        assertThat(statuses()).isEqualTo(Map.of(address, "unconfirmed"));

        clock.advance(Duration.ofHours(1));
        reader.post(link(mail)).expect(200);
        clock.advance(Duration.ofHours(1));
        reader.post(link(mail)).expect(200);

        assertThat(statuses()).isEqualTo(Map.of(address, "active"));
        assertThat(subscriber(address).get("consented_at").asString()).isEqualTo("2025-06-15T13:00:00Z");
        assertThat(count("changes")).isEqualTo(changes);
    }

    @Test
    void oneClickLeavesAlsoWhileTheNewsletterIsOffAndOnlyANewConfirmationComesBack() throws Exception {
        String confirm = subscribe();
        reader.post(confirm).expect(200);
        Recipient recipient = list.activeAfter(0, 10).get(0);
        String leave = list.unsubscribeUrl(recipient, "issue-7");
        set(Setting.NEWSLETTER, "false");

        assertThat(reader.get(leave).expect(200).texts("main form button")).containsExactly("Unsubscribe");
        reader.post(confirm.replace("confirm", "unsubscribe")).expect(404);
        reader.post("/-/unsubscribe/" + "9".repeat(30) + "-a").expect(404);
        assertThat(list.countActive()).isOne();

        String parts = "--b\r\nContent-Disposition: form-data; name=\"List-Unsubscribe\"\r\n\r\nOne-Click\r\n--b--\r\n";
        List<Object> heard = eventsDuring(() -> {
            reader.send("POST", leave, "multipart/form-data; boundary=b", BodyPublishers.ofString(parts))
                    .expect(200);
            reader.with("Origin", "https://webmail.example")
                    .post(leave, "List-Unsubscribe", "One-Click")
                    .expect(200);
        });

        assertThat(heard).containsOnlyOnce(new SubscriberLeft(recipient.id(), "issue-7"));
        assertThat(list.findActive(recipient.id())).isEmpty();
        reader.post(confirm).expect(404);

        set(Setting.NEWSLETTER, "true");
        String again = subscribe();
        assertThat(statuses()).isEqualTo(Map.of(address, "unsubscribed"));
        reader.post(again).expect(200);
        assertThat(list.findActive(recipient.id())).contains(recipient);
    }

    @Test
    void theAnswerIsTheSameForEveryAddressAndForAProgram() throws Exception {
        importList("email,status\nhere@example.org,active\nangry@example.org,complained")
                .expect(200);

        String answer = stranger().post("/-/subscribe", "email", address).text();

        for (String known : List.of(address, "here@example.org", "angry@example.org")) {
            assertThat(stranger()
                            .post("/-/subscribe", "email", known)
                            .expect(200)
                            .text())
                    .isEqualTo(answer);
        }
        assertThat(reader.post("/-/subscribe", "email", "bot@example.org", "subject", "Pills")
                        .text())
                .isEqualTo(answer);
        assertThat(onlyMail().getAllRecipients()).singleElement().hasToString(address);
        assertThat(statuses()).hasSize(3);
    }

    @Test
    void aStrangerCannotBeFloodedUnderOtherSpellingsOrFromOneClient() throws Exception {
        for (int index = 0; index < 10; index++) {
            reader.post("/-/subscribe", "email", address.replace("@", "+" + index + "@"))
                    .expect(200);
        }
        Reply refused = reader.post("/-/subscribe", "email", "next@example.org").expect(429);

        assertThat(refused.texts("#db-subscribe-note"))
                .singleElement()
                .asString()
                .contains("10 an hour");
        assertThat(refused.html().select("#db-subscribe-email").val()).isEqualTo("next@example.org");
        assertThat(mails()).hasSize(3);
        assertThat(statuses()).hasSize(3);
    }

    @Test
    void aBadAddressComesBackWithItsFault() {
        for (String typed : List.of("", "ada", "a@example.org, b@example.org", "zoë@example.org", "<b>\"@x")) {
            Reply refused = reader.post("/-/subscribe", "email", typed).expect(422);
            assertThat(refused.html()
                            .select("#db-subscribe-email[aria-invalid]")
                            .val())
                    .isEqualTo(typed);
        }
        reader.post("/-/subscribe", "email", "a@example.org\r\nBcc: b@example.org")
                .expect(422);
        reader.post("/-/subscribe").expect(422);
        assertThat(statuses()).isEmpty();
    }

    @Test
    void onlyUnconfirmedAddressesExpire() throws Exception {
        importList("email,status\nhere@example.org,active\ngone@example.org,unsubscribed");
        String confirm = subscribe();
        clock.advance(Duration.ofDays(6));
        expiry.run();
        reader.get(confirm).expect(200);

        clock.advance(Duration.ofDays(1));
        reader.post(confirm).expect(404);
        expiry.run();

        assertThat(statuses()).containsOnlyKeys("here@example.org", "gone@example.org");
    }

    @Test
    void anOldOptOutYieldsOnlyToALaterConfirmation() throws Exception {
        reader.post(subscribe()).expect(200);
        importList("Email Address,UNSUB_TIME\n" + address + ",2020-01-02 03:04:05");
        assertThat(statuses()).containsEntry(address, "active");

        importList("email,email_disabled\n" + address + ",true");
        assertThat(statuses()).containsEntry(address, "unsubscribed");
    }

    @Test
    void anErasedOptOutIsBroughtBackByItsOwnerAlone() throws Exception {
        importList("email,status\n" + address + ",unsubscribed");
        admin.submit("/admin/subscribers/" + id(subscriber(address)), "_method", "delete")
                .expect(303);
        String confirm = subscribe();

        importList(address);
        admin.submit("/admin/subscribers", "email", address).expect(422);
        assertThat(statuses()).isEqualTo(Map.of(address, "unconfirmed"));

        reader.post(confirm).expect(200);
        assertThat(statuses()).isEqualTo(Map.of(address, "active"));
        assertThat(count("erased_subscribers")).isZero();
    }

    private List<Object> eventsDuring(Runnable action) {
        List<Object> heard = new CopyOnWriteArrayList<>();
        ApplicationListener<?> listener = ApplicationListener.forPayload(heard::add);
        events.addApplicationListener(listener);
        try {
            action.run();
        } finally {
            events.removeApplicationListener(listener);
        }
        return heard;
    }

    /** Returns the link to confirm. */
    private String subscribe() throws Exception {
        stranger().post("/-/subscribe", "email", address).expect(200);
        return link(onlyMail());
    }

    private List<MimeMessage> mails() throws Exception {
        await().pollDelay(Duration.ZERO)
                .atMost(Duration.ofSeconds(30))
                .until(() -> count("jobs where kind = 'confirm-subscriber'") == 0);
        List<MimeMessage> arrived = List.of(server.getReceivedMessages());
        server.purgeEmailFromAllMailboxes();
        return arrived;
    }

    private MimeMessage onlyMail() throws Exception {
        List<MimeMessage> arrived = mails();
        assertThat(arrived).hasSize(1);
        return arrived.get(0);
    }

    private static String link(MimeMessage mail) throws Exception {
        return Pattern.compile("http\\S+/-/confirm/\\S+")
                .matcher((String) mail.getContent())
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
