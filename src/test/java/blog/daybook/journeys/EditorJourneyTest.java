package blog.daybook.journeys;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Page;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorJourneyTest extends BrowserTest {

    private static final String CONTENT = "[name=content]";
    private static final String STATE = "#db-state";

    private Page editor;

    @BeforeEach
    void openTheEditor() {
        editor = tabOf("ada");
        editor.navigate("/posts/new");
    }

    @Test
    void shortcutsFormatAndThePreviewFollowsTheText() {
        editor.fill(CONTENT, "tide");
        editor.press(CONTENT, "Control+a");
        editor.press(CONTENT, "Control+b");
        editor.press(CONTENT, "Control+i");
        assertThat(editor.locator(CONTENT)).hasValue("***tide***");
        editor.press(CONTENT, "Control+k");
        editor.keyboard().type("https://example.org/");
        editor.click("[data-tool=preview]");
        assertThat(editor.locator("#db-preview strong a[href='https://example.org/']"))
                .hasText("tide");

        editor.fill(CONTENT, "Two words, 三个字");
        editor.click("[data-tool=quote]");
        assertThat(editor.locator("#db-preview blockquote")).hasText("Two words, 三个字");
        assertThat(editor.locator("#db-words")).hasText("Words: 5");
        editor.press(CONTENT, "Control+s");
        assertThat(editor.locator(STATE)).hasText("Saved");
        assertThat(editor).hasURL(Pattern.compile("/posts/\\d+/edit$"));
        assertAccessible(editor);
    }

    @Test
    void aDroppedPhotoIsUploadedAndInserted() throws IOException {
        ByteArrayOutputStream photo = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1600, 900, BufferedImage.TYPE_INT_RGB), "jpeg", photo);
        editor.fill("[name=title]", "With a photo");

        drop("sea.jpg", photo.toByteArray());
        assertThat(editor.locator(CONTENT)).hasValue(Pattern.compile("^!\\[.*]\\(/media/\\w+\\.jpg\\)"));
        drop("notes.exe", "MZ".getBytes(UTF_8));
        assertThat(editor.locator("#db-content-note")).containsText("notes.exe");
        editor.click("button:text-is('Publish')");

        assertThat(editor.locator(".prose img[srcset][width='1600']")).hasJSProperty("complete", true);
    }

    @Test
    void textSurvivesAReloadInMidSentence() {
        editor.fill("[name=title]", "Interrupted");
        editor.locator(CONTENT).pressSequentially("The tide was");

        editor.reload();

        assertThat(editor.locator(CONTENT)).hasValue("The tide was");
        assertThat(editor.locator(STATE)).hasText("Saved");
        assertThat(editor.locator("[name=title]")).hasValue("Interrupted");
        Assertions.assertEquals(1, ada.get("/posts.json?status=draft").json().size());
    }

    @Test
    void textSurvivesALostConnectionAndAClosedTab() {
        editor.fill("[name=title]", "On a train");
        assertThat(editor.locator(STATE)).hasText("Saved");
        String address = editor.url();
        editor.context().setOffline(true);
        editor.fill(CONTENT, "Written in a tunnel");
        editor.click("button:text-is('Publish')");
        assertThat(editor.locator(STATE)).containsText("No connection");

        Page reopened = editor.context().newPage();
        editor.close();
        reopened.context().setOffline(false);
        reopened.navigate(address);

        assertThat(reopened.locator(CONTENT)).hasValue("Written in a tunnel");
        assertThat(reopened.locator(STATE)).hasText("Saved");
        Assertions.assertEquals(
                "Written in a tunnel",
                ada.get("/posts.json?status=draft").json().at("/0/summary").asString());
    }

    @Test
    void aScheduledPostCanBeSharedBeforeItIsDue() {
        editor.fill("[name=title]", "For next year");
        editor.fill(CONTENT, "Not yet.");
        editor.fill("[name=published_at]", "2026-01-01T09:00");
        editor.click("button:text-is('Publish')");
        assertThat(editor.locator(".notice")).containsText("scheduled");
        editor.click("text=Make a preview link");

        Page friend = readersTab();
        friend.navigate(editor.locator("#db-preview-link").textContent());
        assertThat(friend.locator("h1")).hasText("For next year");
        friend.navigate("/2026/01/01/for-next-year/");
        assertThat(friend.locator("h1")).hasText("Page not found");
    }

    @Test
    void twoTabsConflictAndARevisionBringsTheFirstTextBack() {
        String address = "/posts/" + id(publish("A shared post")) + "/edit";
        Page other = editor.context().newPage();
        editor.navigate(address);
        other.navigate(address);
        editor.fill(CONTENT, "First words.");
        editor.click("button:text-is('Update')");
        assertThat(editor.locator(".notice")).containsText("published");

        other.fill(CONTENT, "Second words.");
        assertThat(other.locator(STATE)).containsText("Somebody else");
        other.click("button:text-is('Update')");
        assertThat(other.locator(".diff del, .diff ins")).hasText(new String[] {"First", "Second"});
        assertAccessible(other);
        other.click("button:text-is('Update')");
        assertThat(other.locator("article .prose")).hasText("Second words.");

        other.click("a:text-is('Revisions')");
        other.click(".rows a >> nth=1");
        other.click("text=Restore this revision");
        assertThat(other.locator(CONTENT)).hasValue("First words.");
    }

    private void drop(String name, byte[] bytes) {
        JSHandle files =
                editor.evaluateHandle("""
                ([name, base64]) => {
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
                  return transfer;
                }""", List.of(name, Base64.getEncoder().encodeToString(bytes)));
        editor.dispatchEvent(CONTENT, "drop", Map.of("dataTransfer", files));
    }
}
