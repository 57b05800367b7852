package blog.daybook.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blog.daybook.DaybookApplication;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** It starts a blog of its own, because the shared one has had its first start. */
class FirstRunJourneyTest extends BrowserTest {

    @Test
    void fromAnEmptyFolderToANamedBlogWithAnAboutPageAndAPost(@TempDir Path empty) {
        try (var blog = new SpringApplicationBuilder(DaybookApplication.class)
                .run("--daybook.data=" + empty, "--daybook.admin-password=" + PASSWORD, "--server.port=0")) {
            String address = "http://localhost:" + blog.getEnvironment().getProperty("local.server.port");
            Page tab = tab(profile -> profile.setBaseURL(address).setTimezoneId("Pacific/Auckland"));

            signIn(tab);
            nameTheBlog(tab);
            tab.click("text=Write your first post");
            write(tab, "Low tide");
            tab.click("nav >> text=Dashboard");
            assertAccessible(tab);
            tab.click("text=Write an About page");
            assertThat(tab.getByLabel("Show in the menu")).isChecked();
            write(tab, "About");
            signOut(tab);

            tab.navigate("/");
            assertThat(tab.locator(".brand")).hasText("Coast Notes");
            assertThat(tab.locator(".card")).containsText("Low tide");
            tab.click(".masthead nav >> text=About");
            assertThat(tab.locator("h1")).hasText("About");
        }
    }

    private static void signIn(Page tab) {
        tab.navigate("/admin/sign-in");
        tab.fill("[name=username]", "admin");
        tab.fill("[name=password]", PASSWORD);
        tab.press("[name=password]", "Enter");
    }

    private static void nameTheBlog(Page tab) {
        assertThat(tab.getByLabel("Time zone")).hasValue("Pacific/Auckland");
        assertAccessible(tab);
        assertFitsAPhone(tab);
        tab.getByLabel("Title").fill("Coast Notes");
        tab.getByLabel("Your name").fill("Mira");
        tab.click("button:text-is('Continue')");
    }

    private static void write(Page tab, String title) {
        tab.fill("[name=title]", title);
        tab.fill(".cm-content", "A few words.");
        tab.click("#db-publish");
        assertThat(tab.locator(".notice")).containsText("published");
        assertThat(tab.locator(".top .byline")).containsText("Mira");
    }

    /** It does so on a phone, where the navigation opens from a button. */
    private static void signOut(Page tab) {
        tab.setViewportSize(375, 740);
        tab.click("[popovertarget]");
        tab.click("button:text-is('Sign out')");
        assertThat(tab.locator("main")).containsText("You are signed out.");
        tab.navigate("/admin/");
        assertThat(tab.locator("[name=password]")).isVisible();
    }
}
