package blog.daybook.writing.editor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import blog.daybook.media.Samples;
import blog.daybook.testing.BrowserTest;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Page;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Each test goes through many cases in one page, because opening a page costs more than all of them. */
class TypingBrowserTest extends BrowserTest {

    /** The text with its caret or selection, the keys, and the text afterwards. A pilcrow is a line end. */
    private static final String KEYS = """
            | one{Enter}two{Shift+Enter}three | one¶¶two  ¶three
            one¶¶‸two | {Backspace} | onetwo
            **one‸ two** | {Enter} | **one**¶¶**two**
            **one‸** | {Enter}two | **one**¶¶two
            | - a{Enter}b{Tab}{Enter}{Enter}c{Enter}{Enter}d | - a¶  - b¶- c¶¶d
            1. a | {Enter}b{Tab}{Shift+Enter}c | 1. a¶   1. b  ¶      c
            1. a¶   1. b | {Shift+Tab} | 1. a¶2. b
            - [x] a | {Enter}b | - [x] a¶- [ ] b
            > a | {Enter}b{Enter}{Enter}c | > a¶>¶> b¶¶c
            | ```js{Enter}  a{Enter}b{Enter}{Enter}c | ```js¶  a¶  b¶```¶¶c
            | {Control+b}bold{Control+b} plain | **bold** plain
            | {Control+b}bold {Control+b}plain | **bold** plain
            | {Control+i}{Control+i}a | a
            «tide» | {Control+b}{Control+i} | ***tide***
            «tide» | {Control+b}{Control+i}{Control+b} | *tide*
            **a «b» c** | {Control+b} | **a** b **c**
            «a **b** c »d | {Control+b} | **a b c** d
            «- a¶- b» | {Control+b} | - **a**¶- **b**
            **注意：‸**这是 | {Control+b}请 | **注意：**请这是
            wo‸rd | {Control+i} | *word*
            ### Sub | {Control+Shift+2} | ## Sub
            ## Sub | {Control+Shift+2} | Sub
            Sub‸¶=== | {Control+Shift+3} | ### Sub
            «a¶¶b» | {Control+Shift+8} | - a¶- b
            «- a¶- b» | {Control+Shift+7} | 1. a¶2. b
            «- a¶- b» | {Control+Shift+8} | a¶¶b
            «a¶¶b» | {Control+Shift+9}{Control+Shift+9} | a¶¶b
            «a¶b» | {Control+e} | ```¶a¶b¶```¶¶
            ```¶a‸¶b¶``` | {Control+e} | a¶b
            «a`b» | {Control+e} | `` a`b ``
            a‸¶¶<hr>¶¶b | {ArrowDown}{ArrowDown}x | a¶¶x<hr>¶¶b
            """;

    @Test
    void keysDoWhatAWriterExpects() {
        Page page = tabOf("ada");
        EditorTab editor = new EditorTab(page).open("/posts/new");
        SoftAssertions.assertSoftly(softly -> KEYS.lines().forEach(row -> {
            String[] cells = row.replace('¶', '\n').split(" ?\\| ");
            softly.assertThat(editor.start(cells[0]).type(cells[1]).source())
                    .as(row)
                    .isEqualTo(cells[2]);
        }));

        editor.start("No list").type("{Tab}");
        assertThat(editor.find("[name=tags]")).isFocused();
        editor.start("- a\n- b").type("{Tab}{Tab}");
        assertThat(editor.find("[name=tags]")).isFocused();

        assertThat(editor.find(".cm-content")).hasAttribute("spellcheck", "true");
        editor.start("Two words, **‸**");
        compose(page, "sangezi", "三个字");
        editor.hasSource("Two words, **三个字**");
        assertThat(editor.find("#db-words")).hasText("Words: 5");

        // A pause in typing would end the phrase too.
        page.evaluate("() => { const now = Date.now(); Date.now = () => now; }");
        editor.start("")
                .type("Well, the quick brown fox jumps over the dog{Control+z}and")
                .hasSource("Well, and");
    }

    @Test
    void theTextLooksLikeThePostUntilTheSourceIsAskedFor() {
        Page page = tabOf("ada");
        EditorTab editor = new EditorTab(page).open("/posts/new");
        String source = """
                ## Tides

                A **strong** [pull](https://example.org/) of $`x^2`$.

                > Quoted

                - [ ] Item

                | Port | Height |
                | --- | ---: |
                | Dover | 6 |

                $$
                a
                - b
                $$

                <details><summary>Raw</summary><script>alert(1)</script></details>

                https://www.youtube.com/watch?v=aqz-KE-bpKQ

                End""";
        page.route("https://**", route -> route.abort());
        page.setViewportSize(1280, 1400);
        editor.start(source);

        assertThat(editor.find(".md-h2")).hasText("Tides");
        assertThat(editor.find(".md-quote")).hasText("Quoted");
        assertThat(editor.find(".md-link")).hasText("pull");
        assertThat(editor.find(".rendered td")).hasText(new String[] {"Dover", "6"});
        assertThat(editor.find(".rendered math")).hasCount(2);
        assertThat(editor.find(".rendered summary")).hasText("Raw");
        assertThat(editor.find(".rendered iframe")).hasCount(1);
        assertThat(editor.find(".rendered script")).hasCount(0);
        assertThat(editor.find(".cm-content strong")).hasText("strong");
        editor.find(".cm-content strong").click();
        assertThat(editor.find(".cm-content strong")).hasText("**strong**");
        assertThat(editor.find("[data-tool=bold]")).hasAttribute("aria-pressed", "true");
        editor.find("[data-kind=formula]").click();
        editor.type("+z");
        assertThat(editor.find("[data-kind=formula] math")).containsText("z");
        editor.find(".md-marker input").click();
        editor.hasSource(source.replace("- b", "- b+z").replace("[ ]", "[x]"));
        assertAccessible(page);

        page.click("[data-switch=source]");
        page.reload();
        assertThat(editor.find(".cm-line").first()).hasText("## Tides");
        assertThat(editor.find(".rendered")).hasCount(0);
    }

    @Test
    void pastedTextKeepsItsFormatting() {
        EditorTab editor = new EditorTab(tabOf("ada")).open("/posts/new");
        editor.start("See «the map» now").paste(Map.of("text/plain", "https://example.org/a_(b)"), Map.of());
        editor.hasSource("See [the map](https://example.org/a_\\(b\\)) now");

        Runnable answer = editor.holdBack("/admin/editor/markdown");
        String html = "<h2>Plan</h2><ul><li><a href='https://example.org/'>Walk</a></li></ul>";
        editor.start("").paste(Map.of("text/plain", "Plan\r\nWalk", "text/html", html), Map.of());
        editor.hasSource("Plan\nWalk").type("{Enter}Typed on");
        answer.run();
        editor.hasSource("## Plan\n\n- [Walk](https://example.org/)\n\nTyped on");

        Map<String, byte[]> pictureOfTheText = Map.of("image.png", Samples.picture("png", 20, 20));
        editor.start("A ").paste(Map.of("text/plain", "word", "text/html", "<p><b>word</b></p>"), pictureOfTheText);
        editor.hasSource("A **word**");
        editor.start("```\n‸\n```").paste(Map.of("text/plain", "word", "text/html", "<b>word</b>"), Map.of());
        editor.hasSource("```\nword\n```");
    }

    @Test
    void anHtmlPostIsEditedAsItIsOrAsMarkdown() {
        long id = id(publish("From WordPress", "format", "html", "content", "<p>Old words</p>"));
        EditorTab editor = new EditorTab(tabOf("ada")).open("/posts/" + id + "/edit");
        editor.start("<p>«New» words</p>").tool("bold").hasSource("<p><strong>New</strong> words</p>");

        editor.page().click("button:text-is('Edit as Markdown')");

        assertThat(editor.find(".live .cm-content strong")).hasText("New");
        assertThat(editor.find(".offer")).hasCount(0);
    }

    /** Types as an input method does: first the spelling, and then the characters in its place. */
    private static void compose(Page page, String spelling, String characters) {
        CDPSession chromium = page.context().newCDPSession(page);
        for (int typed = 1; typed <= spelling.length(); typed++) {
            JsonObject composition = new JsonObject();
            composition.addProperty("text", spelling.substring(0, typed));
            composition.addProperty("selectionStart", typed);
            composition.addProperty("selectionEnd", typed);
            chromium.send("Input.imeSetComposition", composition);
        }
        page.keyboard().insertText(characters);
    }
}
