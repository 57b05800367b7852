package blog.daybook.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishingJourneyTest extends BrowserTest {

    @ParameterizedTest(name = "JavaScript {0}")
    @ValueSource(booleans = {true, false})
    void anAuthorPublishesAndAReaderAnswers(boolean scripts) {
        Page author = tab(profile -> profile.setHttpCredentials("ada", PASSWORD).setJavaScriptEnabled(scripts));
        Page visitor = tab(profile -> profile.setJavaScriptEnabled(scripts));

        publishAfterOneMistake(author, scripts);
        findThroughTheCalendarAndDiscuss(visitor);
        deleteACommentAndEdit(author, scripts);
        visitor.reload();
        assertThat(visitor.locator("h1")).hasText("A longer walk");
        assertThat(visitor.locator(".post .tags a, .comment .prose"))
                .hasText(new String[] {"Walking", "The coast path."});

        author.click("text=Delete >> nth=0");
        author.click("text=Move to the trash");
        assertThat(author.locator(".notice")).containsText("deleted");
        visitor.reload();
        assertThat(visitor.locator("h1")).hasText("Page not found");

        author.navigate("/admin/posts?status=TRASHED");
        author.press("[name=all]", "Enter");
        author.click("button:text-is('Restore')");
        assertThat(author.locator("h1")).hasText("A longer walk");
    }

    private void publishAfterOneMistake(Page author, boolean scripts) {
        author.navigate("/");
        author.click("footer >> text=Write");
        assertThat(author.locator("[name=username]")).isVisible();
        // This author signs in with HTTP Basic, which the desk still asks for.
        author.navigate("/admin/");
        author.click("text=New post");
        author.fill("[name=title]", "Walk");
        author.fill(scripts ? ".cm-content" : "[name=content]", "We went *far*.");
        author.fill("[name=tags]", "Walking, Rain");
        author.press("[name=tags]", "Enter");
        assertThat(author.locator(".problems")).hasCount(0);
        author.click("button:text-is('Publish')");
        assertThat(author.locator("#db-title-note")).containsText("at least 5 characters");
        assertThat(author.locator("[name=content]")).hasValue("We went *far*.");

        author.fill("[name=title]", "A long walk");
        author.press("[name=pinned]", "Enter");
        author.press("[name=slug]", "Enter");
        assertThat(author.locator("#db-title-note")).containsText("at least 5 characters");
        author.click("button:text-is('Publish')");
        assertThat(author.locator(".notice")).containsText("published");
    }

    private void findThroughTheCalendarAndDiscuss(Page visitor) {
        visitor.navigate("/");
        visitor.click(".calendar td.filled a");
        assertThat(visitor.locator(".card h2")).hasText("A long walk");
        visitor.click(".card h2 a");
        send(visitor, "Grace", "Which way?");
        assertThat(visitor.locator(".comment:target")).containsText("Which way?");

        visitor.click(".comment >> text=Reply");
        assertThat(visitor.locator("h1")).hasText("Write a reply");
        send(visitor, "Edith", "The coast path.");
        assertThat(visitor.locator(".thread .thread .comment:target")).containsText("The coast path.");
    }

    private void deleteACommentAndEdit(Page author, boolean scripts) {
        author.reload();
        author.click("li:has-text('Which way?') >> button:text-is('Delete')");
        assertThat(author.locator(".notice")).containsText("1 comment is deleted");
        author.click("a:text-is('Edit')");
        author.fill("[name=title]", "A longer walk");
        author.click(scripts ? ".chips li:has-text('Rain') button" : "[name=remove_tags][value=Rain]");
        author.click("button:text-is('Update')");
        assertThat(author.locator(".notice")).containsText("published");
    }

    private static void send(Page visitor, String name, String body) {
        visitor.getByLabel("Your comment").fill(body);
        visitor.getByLabel("Name").fill(name);
        visitor.click("text=Post comment");
    }

    @Test
    void aHeldCommentIsApprovedFromTheQueue() {
        set(Setting.COMMENT_POLICY, "moderated");
        String post = path(publish("Under moderation"));
        Page visitor = readersTab();
        visitor.navigate(post);
        send(visitor, "Grace", "May I?");
        assertThat(visitor.locator(".notice")).containsText("waiting for approval");

        Page author = tabOf("ada");
        author.navigate("/admin/");
        author.click("text=Comments waiting");
        author.getByLabel("Choose the comment by Grace").check();
        author.getByLabel("Choose the comment by Grace").press("Enter");
        author.click("button:text-is('Approve')");
        assertThat(author.locator(".notice")).containsText("approved");

        visitor.navigate(post);
        assertThat(visitor.locator(".comment")).containsText("May I?");
    }
}
