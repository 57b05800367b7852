package blog.daybook.writing.editor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SavingBrowserTest extends BrowserTest {

    private Page page;
    private EditorTab editor;

    @BeforeEach
    void openATab() {
        page = tabOf("ada");
        editor = new EditorTab(page);
    }

    @Test
    void textSurvivesAReloadInMidSentence() {
        editor.open("/posts/new");
        page.route("**/admin/editor/autosave", Route::abort);
        page.fill("[name=tags]", "Sea,");
        page.fill("[name=title]", "Interrupted");
        editor.type("{Enter}The tide was");

        page.reload();
        page.unrouteAll();

        editor.hasSource("The tide was").hasState("Saved");
        assertThat(editor.find("[name=title]")).hasValue("Interrupted");
        assertThat(editor.find(".chips bdi")).hasText("Sea");
        assertThat(page).hasURL(Pattern.compile("/posts/\\d+/edit$"));
        assertEquals(1, ada.get("/posts.json?status=draft").json().size());
    }

    @Test
    void aReloadThatBeganBeforeTheFirstSaveWasAnsweredShowsThePost() {
        editor.open("/posts/new");
        Runnable answer = editor.holdBack("/admin/editor/autosave");
        Runnable reload = editor.holdBack("/posts/new");
        editor.start("The tide was").type("{Control+s}").hasState("Saving…");
        page.evaluate("location.reload()");
        answer.run();
        page.waitForCondition(() -> page.url().endsWith("/edit"));

        page.waitForRequest("**/edit", reload);

        assertThat(editor.find(".cm-content")).hasText("The tide was");
        editor.open("/posts/new").hasSource("");
        page.reload();
        page.waitForSelector(".scripted");
        assertThat(page).hasURL(Pattern.compile("/posts/new$"));
    }

    @Test
    void textSurvivesALostConnectionAndAClosedTab() {
        editor.open("/posts/new").type("On a train{Control+s}").hasState("Saved");
        String address = page.url();
        page.context().setOffline(true);
        editor.type("{Enter}Written in a tunnel");
        page.click("#db-publish");
        assertThat(editor.find("#db-state")).containsText("No connection");

        EditorTab reopened = new EditorTab(page.context().newPage());
        page.close();
        reopened.page().context().setOffline(false);

        reopened.open(address).hasSource("Written in a tunnel").hasState("Saved");
        assertEquals(
                "Written in a tunnel",
                ada.get("/posts.json?status=draft").json().at("/0/summary").asString());
    }

    @Test
    void textSurvivesTheEndOfASignInAndAStaleTokenAndCanBeScheduled() {
        editor.open("/posts/new");
        page.route("**/admin/editor/**", route -> route.fulfill(new Route.FulfillOptions().setStatus(401)));
        editor.type("For next year{Enter}Not yet.{Control+s}");
        assertThat(editor.find("#db-state")).containsText("signed out");
        assertThat(editor.find("#db-sign-in[target=_blank]")).isVisible();

        page.unrouteAll();
        page.evaluate("document.querySelector('[name=_csrf]').value = 'stale'");
        editor.type("{Control+s}").hasState("Saved");
        assertThat(editor.find("#db-sign-in")).isHidden();

        assertThat(editor.find("#db-publish")).hasText("Publish");
        page.fill("[name=published_at]", "2026-01-01T09:00");
        page.click("#db-publish:text-is('Schedule')");
        assertThat(editor.find(".notice")).containsText("scheduled");
        page.click("text=Make a preview link");

        Page friend = readersTab();
        friend.navigate(editor.find("#db-preview-link").textContent());
        assertThat(friend.locator("h1")).hasText("For next year");
        friend.navigate("/2026/01/01/for-next-year/");
        assertThat(friend.locator("h1")).hasText("Page not found");
    }

    @Test
    void twoTabsConflictAndARevisionBringsTheFirstTextBack() {
        String address = "/posts/" + id(publish("A shared post")) + "/edit";
        editor.open(address);
        EditorTab other = new EditorTab(page.context().newPage()).open(address);
        editor.start("First words.").find("#db-publish").click();
        assertThat(editor.find(".notice")).containsText("published");

        other.start("Second words.").type("{Control+s}");
        assertThat(other.find("#db-state")).containsText("Somebody else");
        other.find("#db-publish").click();
        assertThat(other.find(".diff del, .diff ins")).hasText(new String[] {"First", "Second"});
        other.page().waitForSelector(".scripted");
        assertAccessible(other.page());
        other.find("#db-publish").click();
        assertThat(other.find("article .prose")).hasText("Second words.");

        other.page().click("a:text-is('Revisions')");
        other.page().click(".rows a >> nth=1");
        other.page().click("text=Restore this revision");
        assertThat(other.find(".cm-content")).hasText("First words.");
    }

    @Test
    void aLivePostChangesOnlyWhenItsAuthorSaysSo() {
        String source = "\n\n* odd\t marks  \r\n+ and\u00a0line ends\r\rSetext\n===\n\n|a|b|\n|-|-|\n\n\u2028\ufeff😀 ";
        JsonNode post = publish("Left alone", "content", source);
        String json = "/posts/" + id(post) + ".json";
        String address = "/posts/" + id(post) + "/edit";
        String stored = ada.get(json).json().get("content").asString();
        editor.open(address).find("#db-publish").click();
        assertThat(editor.find(".notice")).containsText("published");
        assertEquals(stored, ada.get(json).json().get("content").asString());

        editor.open(address).start("Half a sent");
        editor.find("[name=slug]").press("Enter");
        editor.find("[name=pinned]").press("Enter");
        editor.find("[name=tags]").focus();
        editor.type("Rain{Enter}Wind,rain,Fog{Enter}{Backspace}");
        assertThat(editor.find(".chips bdi")).hasText(new String[] {"Rain", "Wind"});
        page.click("text=View and share");
        assertThat(editor.find("main .notice")).containsText("latest changes are not shown");
        assertEquals(stored, ada.get(json).json().get("content").asString());

        editor.open(address).hasSource("Half a sent");
        double mainButton = rightEdgeOfMainButton();
        page.click("summary:text-is('Unpublish')");
        reader.get(path(post)).expect(200);
        page.click("text=Yes, unpublish");
        assertThat(editor.find(".sheet > .notice")).containsText("is unpublished");
        page.waitForSelector(".scripted");
        assertEquals(mainButton, rightEdgeOfMainButton(), 1);
        reader.get(path(post)).expect(404);
    }

    private double rightEdgeOfMainButton() {
        var box = editor.find("#db-publish").boundingBox();
        return box.x + box.width;
    }
}
