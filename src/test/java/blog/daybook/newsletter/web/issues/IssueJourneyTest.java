package blog.daybook.newsletter.web.issues;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BrowserTest;
import blog.daybook.testing.RecordingSmtp;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class IssueJourneyTest extends BrowserTest {

    @AfterEach
    void switchOff() {
        set(Setting.NEWSLETTER, "false");
    }

    @Test
    void anAuthorPreviewsPublishesAndWatchesTheIssueGoOut() throws IOException {
        set(Setting.NEWSLETTER, "true");
        admin.submit("/admin/subscribers", "email", "grace@example.org").expect(303);
        try (RecordingSmtp server = new RecordingSmtp(SMTP_PORT)) {
            Page tab = tabOf("ada");
            tab.navigate("/posts/new");
            tab.locator("#db-title").fill("A walk in May");
            tab.locator(".cm-content").fill("By the river.");
            tab.getByLabel("Also send to 1 subscriber").press("Space");
            tab.locator("#db-newsletter").press("Enter");
            assertThat(tab.getByText("Preview and test")).isVisible();
            tab.getByText("Preview and test").press("Enter");
            assertThat(tab.frameLocator("iframe").getByText("By the river.")).isVisible();
            assertFitsAPhone(tab);

            tab.getByText("Edit", new Page.GetByTextOptions().setExact(true)).press("Enter");
            assertThat(tab.locator("#db-newsletter")).isChecked();
            assertThat(tab.locator(".cm-content")).isVisible();
            assertAccessible(tab);
            tab.locator("#db-publish").press("Enter");
            assertThat(tab.locator("#db-issue button")).hasText("Cancel sending");

            clock.advance(Duration.ofMinutes(1));
            assertThat(tab.locator("#db-issue .counts li"))
                    .hasText(new String[] {"1 sent", "0 failed", "0 left the list"});
            assertAccessible(tab);
            assertFitsAPhone(tab);
            org.assertj.core.api.Assertions.assertThat(server.recipients()).containsExactly("grace@example.org");
        }
    }
}
