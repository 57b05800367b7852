package blog.daybook.newsletter;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SubscriberPagesTest extends BrowserTest {

    @AfterEach
    void switchOff() {
        set(Setting.NEWSLETTER, "false");
    }

    @Test
    void theFormAndTheListAreAccessibleAndFitAPhone() {
        set(Setting.NEWSLETTER, "true");
        admin.submit("/admin/subscribers", "email", "grace@example.org").expect(303);
        Page page = tabOf("admin");

        for (String path : new String[] {"/admin/subscribers", path(publish("On tea"))}) {
            page.navigate(path);
            assertAccessible(page);
            assertFitsAPhone(page);
        }
        page.fill("#db-subscribe-email", "grace@example.org");
        page.press("#db-subscribe-email", "Enter");
        page.waitForURL("**/-/subscribe");

        assertThat(page.textContent("h1")).isEqualTo("Check your inbox");
    }
}
