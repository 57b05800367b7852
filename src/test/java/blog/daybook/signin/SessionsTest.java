package blog.daybook.signin;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.Author;
import blog.daybook.accounts.Authors;
import blog.daybook.accounts.CredentialsVersion;
import blog.daybook.accounts.Role;
import blog.daybook.accounts.sessions.Device;
import blog.daybook.accounts.sessions.Sessions;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.FormElement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class SessionsTest extends BlogTest {

    private static final String COOKIE = "daybook_session";

    @Autowired
    private Sessions sessions;

    @Autowired
    private Authors authors;

    @Autowired
    private Accounts accounts;

    @Test
    void aNewcomerIsChallengedAndABrowserThatHasUsedThePageIsSentBackToIt() {
        Reply challenge = reader.get("/admin/posts?status=draft").expect(401);
        assertThat(challenge.header("WWW-Authenticate")).startsWith("Basic ");
        assertThat(challenge.html().select("main a").eachAttr("href"))
                .contains("/admin/sign-in?next=%2Fadmin%2Fposts%3Fstatus%3Ddraft");

        Visitor browser = signedIn("ada");
        assertThat(browser.get("/admin/sign-in").location()).isEqualTo("/admin/");
        browser.submit("/admin/sign-out").expect(303);
        String next = browser.follow(browser.get("/admin/posts?status=draft"))
                .html()
                .select("[name=next]")
                .val();
        assertThat(browser.submit("/admin/sign-in", "username", " ADA ", "password", PASSWORD, "next", next)
                        .location())
                .isEqualTo("/admin/posts?status=draft");
    }

    @Test
    void signingInLeadsNowhereOutsideTheBlog() {
        Visitor browser = signedIn("ada");
        for (String next : List.of(
                "//else.example",
                "/%5Celse.example",
                "https://else.example",
                "/%09/else.example",
                "/..//a",
                "/%7Bx%7D")) {
            assertThat(browser.get("/admin/sign-in?next=" + next).expect(303).location())
                    .isEqualTo("/admin/");
        }
    }

    @Test
    void theCookieIsGuardedNewEachTimeAndNotInTheDatabase() {
        Visitor browser = stranger().with("X-Forwarded-Proto", "https");
        assertThat(browser.signIn("ada", PASSWORD).response().headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allSatisfy(cookie -> assertThat(cookie).contains("HttpOnly", "SameSite=Lax", "Secure"));
        String first = browser.cookie(COOKIE);
        browser.signIn("ada", PASSWORD).expect(303);

        holding(first).get("/admin/").expect(303);
        holding(browser.cookie(COOKIE)).get("/admin/").expect(200);
        assertThat(jdbc.sql("select * from sessions").query().singleRow().toString())
                .doesNotContain(browser.cookie(COOKIE));
        holding(jdbc.sql("select secret_hash from sessions").query(String.class).single())
                .get("/admin/")
                .expect(303);
    }

    @Test
    void aWrongPasswordStoresNothingAndSharesTheThrottleWithBasic() {
        Visitor guesser = stranger();
        String unknown = guesser.signIn("nobody", PASSWORD).expect(422).html().text();
        IntStream.range(0, 9)
                .forEach(guess -> assertThat(guesser.signIn("ada", "guess")
                                .expect(422)
                                .html()
                                .text())
                        .isEqualTo(unknown));

        Reply refused = guesser.signIn("ada", PASSWORD).expect(429);
        assertThat(refused.html().select("[name=username]").val()).isEqualTo("ada");
        assertThat(refused.header("Retry-After")).isEqualTo("60");
        guesser.as("ada", PASSWORD).get("/admin/").expect(429);
        assertThat(stored()).isZero();
    }

    @Test
    void thePageTakesOnlyASmallFormWithItsTokenAndTheAccountsOwnPassword() {
        reader.post("/admin/sign-in", "username", "ada", "password", PASSWORD).expect(403);
        reader.signIn("ada", "x".repeat(20_000)).expect(413);
        String forScripts = ada.submit("/admin/profile/app-passwords", "label", "Script")
                .html()
                .select("#db-secret")
                .text();
        reader.signIn("ada", forScripts).expect(422);
        signedIn("ada").post("/posts", "title", "No token").expect(403);
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        Visitor browser = signedIn("ada");
        Visitor thief = holding(browser.cookie(COOKIE));
        browser.get("/admin/sign-out").expect(405);
        thief.get("/admin/").expect(200);

        assertThat(browser.follow(browser.submit("/admin/sign-out")).text()).contains("You are signed out");
        thief.get("/admin/").expect(303);
        assertThat(thief.json("POST", "/posts.json").expect(401).header("WWW-Authenticate"))
                .doesNotContain("Basic");
        assertThat(ada.follow(ada.submit("/admin/sign-out")).text()).contains("close the browser");
    }

    @Test
    void aSessionAloneCannotChangeThePassword() {
        Visitor laptop = signedIn("ada");

        for (String field : List.of("current_password", "left_out")) {
            Reply refused = laptop.submit(
                    "/admin/profile/password",
                    "_method",
                    "put",
                    field,
                    "a guess",
                    "password",
                    "a new secret",
                    "again",
                    "a new secret");
            assertThat(refused.expect(422).texts("#db-current_password-note"))
                    .containsExactly("That is not your current password.");
            assertThat(refused.text()).doesNotContain("a guess");
        }

        laptop.get("/admin/").expect(200);
        assertThat(ada.get("/admin/profile").expect(200).html().select("[name=current_password]"))
                .isEmpty();
    }

    @Test
    void aNewPasswordEndsEverySessionEvenOneThatWasStillSigningIn() {
        Visitor laptop = signedIn("ada");
        Visitor phone = signedIn("ada");
        CredentialsVersion checkedBefore = author("ada").credentialsVersion();

        assertThat(laptop.submit(
                                "/admin/profile/password",
                                "_method",
                                "put",
                                "current_password",
                                PASSWORD,
                                "password",
                                "a new secret",
                                "again",
                                "a new secret")
                        .location())
                .startsWith("/admin/sign-in");
        laptop.get("/admin/").expect(303);
        phone.get("/admin/").expect(303);
        holding(sessions.start(checkedBefore, false, new Device("", "")))
                .get("/admin/")
                .expect(303);
    }

    @Test
    void aSessionFollowsTheRoleAndDoesNotComeBackWithItsAccount() {
        Visitor browser = signedIn("bob");
        accounts.appoint(author("bob").id(), Role.ADMIN);
        browser.get("/admin/accounts").expect(200);
        accounts.disable(author("bob").id());
        accounts.enable(author("bob").id());
        browser.get("/admin/").expect(303);
    }

    @Test
    void aRestoreEndsEverySession() {
        Visitor browser = signedIn("ada");
        write(() ->
                jdbc.sql("update sessions set lineage = 'before the restore'").update());
        browser.get("/admin/").expect(303);
    }

    @Test
    void aSessionEndsWhenItIsIdleOrOldAndIsNotWrittenOnEveryRequest() {
        Visitor idle = signedIn("ada");
        Visitor busy = signedIn("ada");
        assertThat(statements.during(() -> busy.get("/admin/").expect(200)))
                .noneMatch(sql -> sql.contains("update sessions"));
        for (int week = 1; week <= 12; week++) {
            clock.advance(Duration.ofDays(7));
            busy.get("/admin/trash").expect(200);
        }
        idle.get("/admin/").expect(303);
        clock.advance(Duration.ofDays(7));
        busy.get("/admin/").expect(303);

        signedIn("bob");
        assertThat(stored()).isOne();
    }

    @Test
    void anAccountHasOnlySoManySessions() {
        CredentialsVersion credentials = author("ada").credentialsVersion();
        Visitor browser = signedIn("ada");
        IntStream.range(0, 52).forEach(each -> sessions.start(credentials, true, new Device("", "")));
        assertThat(stored()).isEqualTo(51);
        browser.get("/admin/").expect(200);
    }

    @Test
    void theProfileListsSessionsAndOnlyTheirOwnerEndsThem() {
        Visitor phone =
                stranger().with("User-Agent", "Mozilla/5.0 (Linux; Android 15) Chrome/140.0 Mobile Safari/537.36");
        phone.signIn("ada", PASSWORD);
        Visitor laptop = signedIn("ada");
        Document profile = laptop.get("/admin/profile").html();
        assertThat(profile.select("#db-sessions li")).hasSize(2);
        String endPhone = profile.select("#db-sessions li:contains(Chrome \\(Android\\)) form")
                .attr("action");

        bob.submit(endPhone, "_method", "delete");
        phone.get("/admin/").expect(200);
        laptop.submit(endPhone, "_method", "delete").expect(303);
        phone.get("/admin/").expect(303);

        Visitor tablet = signedIn("ada");
        laptop.submit("/admin/profile/sessions", "_method", "delete").expect(303);
        tablet.get("/admin/").expect(303);
        laptop.get("/admin/").expect(200);
    }

    @Test
    void readersPagesAreTheSameAndCachedWithASession() {
        String post = path(publish("For everyone"));
        String page = reader.get(post).text();
        Visitor browser = signedIn("ada");
        assertThat(statements.during(() -> {
                    Reply reply = browser.get(post);
                    assertThat(reply.text()).isEqualTo(page);
                    assertThat(reply.header("Set-Cookie")).isNull();
                }))
                .isEmpty();
    }

    @Test
    void anOldPasswordThatTheBrowserStillSendsIsIgnoredOnThePageAndInASession() {
        Visitor browser = stranger().as("ada", "an old password");
        String token = browser.get("/admin/sign-in")
                .expect(200)
                .html()
                .select("[name=_csrf]")
                .val();
        browser.post("/admin/sign-in", "username", "ada", "password", PASSWORD, "_csrf", token)
                .expect(303);
        browser.get("/admin/").expect(200);
    }

    @Test
    void aFormSentAfterTheSessionEndedComesBackAndCanBeSentAgain() {
        JsonNode post = publish("Half written");
        String text = "海 </textarea> & \"quoted\"\n\n[[${x}]] " + "and on ".repeat(20_000) + "to the end";
        Visitor browser = signedIn("ada");
        browser.submit("/admin/sign-out");

        Reply unsent = browser.submit("/posts/" + id(post), "_method", "put", "title", "Whole now", "content", text)
                .expect(401);
        assertThat(unsent.header("WWW-Authenticate")).doesNotContain("Basic");
        FormElement form = unsent.html().forms().get(0);
        Object[] fields = form.formData().stream()
                .flatMap(field -> Stream.of(field.key(), field.value()))
                .toArray();
        browser.post(form.attr("action"), fields).expect(401);
        browser.signIn("ada", PASSWORD).expect(303);
        browser.post(form.attr("action"), fields).expect(303);

        assertThat(ada.get("/posts/" + id(post) + ".json").json().get("content").asString())
                .isEqualTo(text);
    }

    @Test
    void noPasswordNoHugeTextAndNoOtherSitesFormComesBack() {
        Visitor ended = holding("ended");
        Reply withPassword = ended.post("/admin/accounts", "username", "zoe", "password", "not to be shown")
                .expect(401);
        assertThat(withPassword.text()).doesNotContain("not to be shown", "<button");
        assertThat(ended.post("/posts", "content", "\"".repeat(400_000))
                        .expect(401)
                        .bytes()
                        .length)
                .isLessThan(50_000);
        assertThat(ended.with("Sec-Fetch-Site", "cross-site")
                        .post("/posts", "content", "Planted")
                        .expect(403)
                        .text())
                .doesNotContain("Planted");
        assertThat(ended.upload("/admin/media", "a.pdf", new byte[10])
                        .expect(303)
                        .location())
                .isEqualTo("/admin/sign-in?next=%2Fadmin%2Fmedia");
    }

    private Visitor holding(String secret) {
        return stranger().with("Cookie", COOKIE + "=" + secret);
    }

    private Author author(String username) {
        return authors.findByUsername(username).orElseThrow();
    }

    private int stored() {
        return jdbc.sql("select count(*) from sessions").query(Integer.class).single();
    }
}
