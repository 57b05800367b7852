package blog.daybook.writing.editor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import blog.daybook.media.Samples;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ToolsBrowserTest extends BrowserTest {

    private static final byte[] PHOTO = Samples.picture("jpeg", 1000, 400);

    private Page page;
    private EditorTab editor;

    @BeforeEach
    void openTheEditor() {
        page = tabOf("ada");
        editor = new EditorTab(page).open("/posts/new");
    }

    @Test
    void aPostIsWrittenWithoutKnowingMarkdown() {
        String earlier = path(publish("The harbour wall"));
        page.route("https://**", route -> route.abort());
        editor.type("A day out{Enter}")
                .tool("heading")
                .type("Morning{Enter}See ")
                .tool("link");
        editor.type("harb");
        assertThat(editor.find(".found-posts bdi")).hasText("The harbour wall");
        assertAccessible(page);
        editor.type("{ArrowDown}{Enter} and ").tool("link").type("example.org{Enter}{Enter}/tab");
        assertThat(editor.find("[role=option]")).hasText(new String[] {"Table"});
        editor.type("{Enter}Port{Tab}a|b{Enter}6");
        page.click("[aria-label='Remove this column'] >> nth=2");
        page.click("[aria-label='Remove this row'] >> nth=1");
        page.click("dialog[open] [value=save]");
        editor.tool("formula").type("x^2{Enter}{Enter}");
        editor.block("Video").type("https://vimeo.com/1{Enter}");
        editor.block("Callout").type("Take boots.{Enter}{Enter}").tool("list").type("Map");
        editor.find(".rendered td").first().click();
        editor.type("{End}s");
        page.click("dialog[open] [value=save]");

        editor.hasSource("""
                ## Morning

                See [The harbour wall](%s) and [example.org](https://example.org)

                | Ports | a\\|b |
                | --- | --- |
                |  | 6 |

                $$
                x^2
                $$

                https://vimeo.com/1

                > [!NOTE]
                > Take boots.

                - Map""".formatted(earlier));
        page.click("#db-help");
        assertThat(editor.find("dialog[open]")).containsText("Shift+Enter");
    }

    @Test
    void aFoundPostKeepsTheFocusWhenALaterAnswerArrives() {
        String earlier = path(publish("The harbour wall"));
        publish("Bread");
        editor.start("").tool("link");
        assertThat(editor.find(".found-posts button")).hasCount(2);
        Runnable arrive = editor.holdBack("/admin/editor/posts?q=harb");
        page.fill("#db-link-address", "harb");
        editor.find(".found-posts button:has-text('harbour')").focus();
        arrive.run();
        assertThat(editor.find(".found-posts button")).hasCount(1);

        editor.type("{Enter}").hasSource("[The harbour wall](" + earlier + ")");
    }

    @Test
    void theCaretAndItsMenuStayInSightWhenAVideoAboveThemIsRenderedLate() {
        page.route("https://**", route -> route.abort());
        Runnable arrive = editor.holdBack("/admin/editor/preview");
        editor.start("Words.\n\n".repeat(7) + "https://vimeo.com/1\n\n").type("/");
        assertThat(editor.find("[role=option]").first()).isInViewport();
        arrive.run();
        assertThat(editor.find(".rendered iframe")).isVisible();

        assertThat(editor.find(".cm-line").last()).isInViewport();
        assertThat(editor.find("[role=option]").first()).isInViewport();
    }

    @Test
    void aPhotoLandsWhereItWasDroppedAndIsThenInTheLibrary() {
        page.fill("[name=title]", "With a photo");
        Runnable arrive = editor.holdBack("/admin/media/uploads");
        editor.start("First.\n\nThe tide was ri").drop(editor.find(".cm-line").last(), Map.of("sea.jpg", PHOTO));
        assertThat(editor.find(".uploads progress")).isVisible();
        editor.type("si");
        arrive.run();
        assertThat(editor.find(".rendered img")).isVisible();
        editor.type("ng.");
        editor.find("#db-photos").getByLabel("Alt text").fill("The [[sea]]");
        page.getByLabel("Caption").fill("At \"noon\"");
        editor.type("{Enter}");
        assertEquals(
                "First.\n\nThe tide was rising.\n\n![The \\[\\[sea\\]\\]](photo \"At \\\"noon\\\"\")\n\n",
                editor.source().replaceAll("/media/\\w+\\.jpg", "photo"));

        editor.type("{Control+End}").block("Row of photos");
        assertThat(editor.find("dialog [type=file]"))
                .hasAttribute("accept", "image/jpeg,image/png,image/gif,image/webp");
        page.click(".choices img");
        assertAccessible(page);
        page.setInputFiles("dialog [type=file]", new FilePayload("b.png", "image/png", Samples.picture("png", 90, 60)));
        assertThat(editor.find("#db-photos input").first()).isFocused();
        editor.type("{Escape}");
        page.click("text=Choose a cover");
        page.click(".choices >> text=sea.jpg");
        assertThat(editor.find("[name=cover]")).hasValue(Pattern.compile("^/media/"));
        page.click("#db-publish");

        assertThat(editor.find("article figcaption")).hasText("At \"noon\"");
        assertThat(editor.find("article img")).hasCount(4);
    }

    @Test
    void whatIsNeededStaysInSightInALongPostAndOnAPhone() {
        editor.start("A paragraph.\n\n".repeat(300) + "The end.");
        editor.drop(editor.find(".cm-line").last(), Map.of("notes.exe", "MZ".getBytes(UTF_8)));
        assertThat(editor.find(".alerts >> text=notes.exe")).isInViewport();
        assertThat(editor.find("[name=tags]")).isInViewport();
        page.click(".alerts button");
        assertThat(editor.find(".cm-content")).isFocused();
        page.click("[data-switch=preview]");
        assertThat(editor.find("#db-preview >> text=The end.")).isInViewport();
        page.click("[data-switch=preview]");

        page.setViewportSize(375, 600);
        editor.find(".cm-content").focus();
        editor.type("{ArrowUp}".repeat(40));
        page.waitForFunction("""
                getSelection().focusNode.parentElement.closest('.cm-line')?.getBoundingClientRect().top
                  >= document.querySelector('.head').getBoundingClientRect().bottom""");
        assertThat(editor.find("[data-tool=bold]")).isInViewport();
        assertThat(editor.find("#db-publish")).isInViewport();
        page.click("#db-drawer-switch");
        assertThat(editor.find("[name=tags]")).isInViewport();
        assertTrue((Boolean) page.evaluate("scrollY > 5000"));
        assertFitsAPhone(page);
    }
}
