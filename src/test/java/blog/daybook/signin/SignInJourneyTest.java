package blog.daybook.signin;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BrowserTest;
import blog.daybook.testing.Programs;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SignInJourneyTest extends BrowserTest {

    @Test
    void withoutJavaScriptASessionEndsInMidSentenceAndNoTextIsLost() {
        Page page = tab(options -> options.setJavaScriptEnabled(false));
        page.navigate("/");
        page.locator("footer a[href$=sign-in]").click();
        signIn(page, "ada", PASSWORD);
        page.navigate("/posts/new");
        page.locator("[name=title]").fill("Half a sentence");
        page.locator("[name=content]").fill("It was a <dark>\n\nand stormy");

        clock.advance(Duration.ofDays(15));
        press(page, "Publish");
        Page second = page.context()
                .waitForPage(() -> page.getByText("Sign in, in a new tab").click());
        signIn(second, "ada", PASSWORD);
        press(page, "Send it again");

        assertThat(page).not().hasTitle(Pattern.compile("session has ended"));
        long id = id(ada.get("/posts.json").json().get(0));
        assertThat(ada.get("/posts/" + id + ".json").json().get("content").asString())
                .isEqualTo("It was a <dark>\n\nand stormy");
        press(second, "Sign out");
        second.navigate("/admin/posts");
        assertThat(second.locator("h1")).hasText("Sign in");
    }

    @Test
    void everyPageIsAccessibleAndTheQrCodeScans(@TempDir Path folder) throws Exception {
        Page page = readersTab();
        page.navigate("/admin/forgot-password");
        check(page);
        page.navigate("/admin/password/void");
        check(page);
        page.navigate("/admin/sign-in?notice=SIGNED_OUT");
        signIn(page, "admin", "wrong");
        check(page);
        signIn(page, "admin", PASSWORD);

        page.navigate("/admin/profile/second-factor");
        check(page);
        Path picture = folder.resolve("qr.png");
        page.locator(".qr").screenshot(new Locator.ScreenshotOptions().setPath(picture));
        String secret = page.locator("#db-secret").textContent();
        assertThat(Programs.output(List.of(Programs.require("zbarimg").toString(), "--quiet", picture.toString())))
                .contains("otpauth://totp/", ":admin?secret=" + secret);
        page.getByLabel("Code", new Page.GetByLabelOptions().setExact(true))
                .fill(Oathtool.code(secret, clock.instant()));
        press(page, "Turn it on");
        check(page);
        String recoveryCode = page.locator(".recovery-codes li").first().textContent();
        page.navigate("/admin/profile/second-factor");
        check(page);

        page.navigate("/admin/accounts/"
                + jdbc.sql("select id from authors where username = 'bob'")
                        .query(Long.class)
                        .single() + "/link");
        press(page, "Make a link to copy");
        check(page);
        page.navigate(page.locator("#db-secret").textContent());
        check(page);

        page.navigate("/admin/profile");
        check(page);
        page.locator("[name=biography]")
                .fill("A biography that is long enough to be shown, so that it can also be copied.");
        clock.advance(Duration.ofDays(15));
        press(page, "Save");
        check(page);
        page.navigate("/admin/posts");
        signIn(page, "admin", PASSWORD);
        check(page);
        page.locator("[name=code]").fill(recoveryCode);
        press(page, "Sign in");
        assertThat(page).hasURL(base + "/admin/posts");
    }

    private static void signIn(Page page, String username, String password) {
        page.getByLabel("Username").fill(username);
        page.getByLabel("Password").fill(password);
        press(page, "Sign in");
    }

    private static void press(Page page, String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
        page.waitForLoadState();
    }

    private static void check(Page page) {
        assertAccessible(page);
        assertFitsAPhone(page);
    }
}
