package blog.daybook.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CommentPagesTest extends BrowserTest {

    @Test
    void theQueueAndTheMailPagesAreAccessibleAndFitAPhone() {
        set(Setting.COMMENT_POLICY, "moderated");
        JsonNode post = publish("On tea");
        comment(post, "Which tea would you give to somebody who only drinks coffee?");
        Page reading = readersTab();
        reading.navigate("/posts/" + id(post) + "/comments/new");
        reading.fill("#db-body", "I steep mine twice.");
        reading.fill("#db-commenter", "Hedy");
        reading.fill("#db-email", "hedy@example.org");
        reading.getByLabel("E-mail me when somebody replies").check();
        check(reading);
        reading.click("text=Post comment");
        assertThat(reading.locator(".notice")).containsText("waiting for approval");

        Page desk = tabOf("ada");
        desk.navigate("/admin/comments");
        check(desk);
        desk.locator(".queue [value=DELETE]").last().click();
        desk.click(".tabs >> text=Deleted");
        check(desk);
        desk.click(".queue [value=RESTORE]");
        desk.click(".tabs >> text=Waiting");
        desk.locator(".queue a.button").first().click();
        desk.fill("#db-body", "So do I.");
        check(desk);
        desk.click("text=Approve and reply");
        assertThat(desk.locator(".queue > li")).hasCount(1);

        reading.navigate("/-/replies/confirm/"
                + jdbc.sql("select confirm_token from reply_subscribers")
                        .query(String.class)
                        .single());
        check(reading);
        reading.click("text=Confirm my address");
        assertThat(reading.locator("h1")).hasText("Your address is confirmed");
    }

    private static void check(Page page) {
        page.waitForLoadState();
        assertAccessible(page);
        assertFitsAPhone(page);
    }
}
