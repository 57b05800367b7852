package blog.daybook.signin;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.OneTimeCodes;
import blog.daybook.accounts.SecondFactors;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("slow")
class SecondFactorTest extends BlogTest {

    private static final String SETUP = "/admin/profile/second-factor";
    private static final String CODE = "/admin/sign-in/code";

    @Autowired
    private SecondFactors secondFactors;

    @Autowired
    private Authors authors;

    private Visitor laptop;
    private Visitor older;
    private String secret;
    private List<String> recoveryCodes;

    @BeforeEach
    void turnOn() throws Exception {
        ada.get("/admin/").expect(200);
        older = signedIn("ada");
        laptop = signedIn("ada");
        secret = laptop.get(SETUP).html().select("#db-secret").text();
        assertThat(laptop.submit(SETUP, "secret", secret, "code", "wrong")
                        .expect(422)
                        .text())
                .contains(secret);
        recoveryCodes = laptop.submit(SETUP, "secret", secret, "code", codeIn(0))
                .expect(200)
                .texts(".recovery-codes li");
        clock.advance(Duration.ofMinutes(5));
    }

    @Test
    void thePasswordAloneOpensNothing() throws Exception {
        laptop.get("/admin/").expect(200);
        older.get("/admin/").expect(303);
        ada.get("/admin/").expect(401);

        Visitor browser = stranger();
        assertThat(browser.submit("/admin/sign-in", "username", "ada", "password", PASSWORD, "next", "/admin/posts")
                        .location())
                .isEqualTo(CODE + "?next=%2Fadmin%2Fposts");
        String halfway = browser.cookie("daybook_session");
        browser.get("/admin/").expect(303);
        browser.json("POST", "/posts.json").expect(401);

        assertThat(browser.submit(CODE, "code", codeIn(0), "next", "/admin/posts")
                        .location())
                .isEqualTo("/admin/posts");
        assertThat(browser.cookie("daybook_session")).isNotEqualTo(halfway);
        browser.get("/admin/").expect(200);
    }

    @Test
    void basicTakesApplicationPasswordsOnly() {
        String forScripts = laptop.submit("/admin/profile/app-passwords", "label", "Script")
                .html()
                .select("#db-secret")
                .text();
        stranger().as("ada", forScripts).get("/admin/").expect(200);
        stranger().as("ada", forScripts).get(SETUP).expect(403);
        ada.json("POST", "/posts.json").expect(401);
    }

    @Test
    void aCodeWorksOnceAndOnlyNearItsTime() throws Exception {
        enter(codeIn(-60)).expect(422);
        enter(codeIn(60)).expect(422);
        enter(codeIn(-30)).expect(303);
        enter(codeIn(-30)).expect(422);
        String ahead = codeIn(30);
        enter(ahead.substring(0, 3) + " " + ahead.substring(3)).expect(303);
        enter(codeIn(0)).expect(422);
    }

    @Test
    void aRecoveryCodeWorksOnceAndIsNotStored() throws Exception {
        assertThat(recoveryCodes).hasSize(10);
        assertThat(jdbc.sql("select * from recovery_codes").query().listOfRows().toString())
                .doesNotContain(recoveryCodes.get(0).replace("-", ""));
        enter(recoveryCodes.get(0).toUpperCase()).expect(303);
        enter(recoveryCodes.get(0)).expect(422);

        laptop.submit(SETUP + "/recovery-codes", "code", "").expect(422);
        List<String> renewed =
                laptop.submit(SETUP + "/recovery-codes", "code", codeIn(0)).texts(".recovery-codes li");
        enter(recoveryCodes.get(1)).expect(422);
        enter(renewed.get(0)).expect(303);
    }

    @Test
    void wrongCodesAreThrottledByAddressAndThenByAccount() throws Exception {
        for (int address = 0; address < 2; address++) {
            Visitor guesser = signedIn("ada");
            IntStream.range(0, 10)
                    .forEach(guess -> guesser.submit(CODE, "code", "12345").expect(422));
            guesser.submit(CODE, "code", codeIn(0)).expect(429);
        }
        assertThat(enter(codeIn(0)).expect(429).text()).contains("15 minutes");
        enter(recoveryCodes.get(0)).expect(303);
        clock.advance(Duration.ofMinutes(15));
        enter(codeIn(0)).expect(303);
    }

    @Test
    void theCodeMustFollowThePasswordSoon() throws Exception {
        Visitor browser = signedIn("ada");
        clock.advance(Duration.ofMinutes(11));
        assertThat(browser.submit(CODE, "code", codeIn(0)).location()).isEqualTo("/admin/sign-in");
        browser.get("/admin/").expect(303);
    }

    @Test
    void aLinkForANewPasswordDoesNotGetRoundIt() throws Exception {
        Visitor halfway = signedIn("ada");
        String link = admin.submit("/admin/accounts/" + adasId() + "/link")
                .html()
                .select("#db-secret")
                .text();
        Visitor browser = stranger();
        browser.submit(link.substring(base.length()), "password", "a new secret", "again", "a new secret")
                .expect(303);

        browser.get("/admin/").expect(401);
        stranger().as("ada", "a new secret").get("/admin/").expect(401);
        assertThat(browser.signIn("ada", "a new secret").location()).isEqualTo(CODE);
        assertThat(halfway.submit(CODE, "code", codeIn(0)).location()).isEqualTo("/admin/sign-in");
    }

    @Test
    void aSessionAloneCanNeitherReplaceItNorTurnItOff() throws Exception {
        String other = OneTimeCodes.newSecret();
        laptop.submit(SETUP, "secret", other, "code", Oathtool.code(other, clock.instant()))
                .expect(422);
        laptop.submit(SETUP, "_method", "delete").expect(422);
        laptop.submit(SETUP, "_method", "delete", "code", codeIn(0)).expect(303);
        ada.get("/admin/").expect(200);
    }

    @Test
    void aResetTurnsItOffAndEndsTheSessions() {
        secondFactors.reset(adasId());
        laptop.get("/admin/").expect(303);
        signedIn("ada").get("/admin/").expect(200);
        assertThat(secondFactors.recoveryCodesLeft(adasId())).isZero();
    }

    private Reply enter(String code) {
        return signedIn("ada").submit(CODE, "code", code);
    }

    private String codeIn(int seconds) throws Exception {
        return Oathtool.code(secret, clock.instant().plusSeconds(seconds));
    }

    private long adasId() {
        return authors.findByUsername("ada").orElseThrow().id();
    }
}
