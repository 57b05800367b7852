package blog.daybook.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.Profile;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

class PasswordLinksTest extends BlogTest {

    private static final String FORGOT = "/admin/forgot-password";

    private final GreenMail server = MailServers.smtp(SMTP_PORT);

    @Autowired
    private Accounts accounts;

    @Autowired
    private Authors authors;

    @AfterEach
    void stopServer() {
        server.stop();
        // A mail that is on its way would reach the next test's server.
        await().pollDelay(Duration.ZERO).until(() -> {
            jdbc.sql("delete from jobs where kind = 'password-link' and not running")
                    .update();
            return jdbc.sql("select id from jobs where kind = 'password-link'")
                    .query()
                    .listOfRows()
                    .isEmpty();
        });
    }

    @Test
    @Tag("slow")
    void aForgottenPasswordIsReplacedThroughALinkThatWorksOnce() throws Exception {
        server.start();
        giveAddress("ada");
        Visitor session = signedIn("ada");
        Reply known = reader.submit(FORGOT, "username", "ADA@example.org").expect(303);
        assertThat(reader.submit(FORGOT, "username", "nobody").location()).isEqualTo(known.location());

        String link = mailedLink("ada@example.org");
        assertThat(List.of("password_links", "jobs", "outbox"))
                .allSatisfy(table -> assertThat(jdbc.sql("select * from " + table)
                                .query()
                                .listOfRows()
                                .toString())
                        .doesNotContain(link.substring(link.lastIndexOf('/') + 1)));
        stranger().get(link).expect(200);
        session.get("/admin/").expect(200);
        reader.submit(link, "password", "a new secret", "again", "another").expect(422);
        choosePassword(link).expect(303);

        session.get("/admin/").expect(303);
        stranger().signIn("ada", "a new secret").expect(303);
        choosePassword(link).expect(404);
    }

    @Test
    void strangersCauseFewMailsAndNoneToAnAccountThatCannotSignIn() {
        giveAddress("ada");
        giveAddress("admin");
        giveAddress("bob");
        accounts.disable(idOf("bob"));
        accounts.findOrAddWithoutPassword("imported", new Profile("Imported", "imported@example.org", ""));
        for (String name : List.of("bob", "imported", "ada", "ada", "ada", "ada", "ada", "x", "y", "admin")) {
            reader.submit(FORGOT, "username", name).expect(303);
        }
        reader.submit(FORGOT, "username", "ada").expect(429);

        await().until(() -> owners().contains(idOf("admin")));
        assertThat(owners()).containsExactly(idOf("ada"), idOf("ada"), idOf("ada"), idOf("admin"));
    }

    @Test
    @Tag("slow")
    void aNewAuthorIsInvitedByMail() throws Exception {
        server.start();
        String page = admin.submit(
                        "/admin/accounts",
                        "username",
                        "zoe",
                        "display_name",
                        "Zoë",
                        "email",
                        "zoe@example.org",
                        "password",
                        "")
                .location();
        stranger().signIn("zoe", "").expect(422);
        admin.submit(page + "/mail").expect(303);

        choosePassword(mailedLink("zoe@example.org")).expect(303);
        assertThat(server.getReceivedMessages()[0].getSubject()).contains("invited");
        stranger().signIn("zoe", "a new secret").expect(303);
    }

    @Test
    void aLinkEndsWithTimeANewerLinkANewAddressOrItsAccount() {
        List<Runnable> ends = List.of(
                () -> clock.advance(Duration.ofDays(7)),
                this::copiedLink,
                () -> giveAddress("bob"),
                () -> accounts.disable(idOf("bob")));
        for (Runnable end : ends) {
            String link = copiedLink();
            reader.get(link).expect(200);
            end.run();
            reader.get(link).expect(404);
            choosePassword(link).expect(404);
        }
    }

    @Test
    void guessedLinksAreThrottled() {
        IntStream.range(0, 10)
                .forEach(guess -> reader.get("/admin/password/guess" + guess).expect(404));
        reader.get(copiedLink()).expect(429);
    }

    private String copiedLink() {
        String link = admin.submit("/admin/accounts/" + idOf("bob") + "/link")
                .html()
                .select("#db-secret")
                .text();
        return link.substring(base.length());
    }

    private String mailedLink(String recipient) throws Exception {
        assertThat(server.waitForIncomingEmail(30_000, 1)).isTrue();
        MimeMessage mail = server.getReceivedMessages()[0];
        assertThat(mail.getAllRecipients()).singleElement().hasToString(recipient);
        return Pattern.compile(Pattern.quote(base) + "(/admin/password/\\w+)")
                .matcher((String) mail.getContent())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private Reply choosePassword(String link) {
        return stranger().submit(link, "password", "a new secret", "again", "a new secret");
    }

    private void giveAddress(String username) {
        accounts.describe(idOf(username), new Profile(username, username + "@example.org", ""));
    }

    private List<Long> owners() {
        return jdbc.sql("select author_id from password_links order by id")
                .query(Long.class)
                .list();
    }

    private long idOf(String username) {
        return authors.findByUsername(username).orElseThrow().id();
    }
}
