package blog.daybook.writing.editor;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.JSHandle;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.BoundingBox;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.assertj.core.api.Assertions;

/** The editor in a browser's tab, driven as an author would drive it. */
record EditorTab(Page page) {

    private static final String SOURCE = "new FormData(document.forms['db-editor']).get('content')";
    private static final String VIEW = """
            (await import('@codemirror/view')).EditorView.findFromDOM(document.querySelector('.cm-editor'))""";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    EditorTab open(String address) {
        page.navigate(address);
        page.waitForSelector(".scripted .cm-content");
        page.waitForFunction("!document.querySelector('[autofocus]#db-title:not(:focus)')");
        return this;
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    /** Replaces the text. The caret goes to "‸", or the selection from "«" to "»", or else to the end. */
    EditorTab start(String marked) {
        String text = marked.replaceAll("[‸«»]", "");
        int caret = marked.contains("‸") ? marked.indexOf('‸') : text.length();
        int anchor = marked.contains("«") ? marked.indexOf('«') : caret;
        int head = marked.contains("»") ? marked.indexOf('»') - 1 : caret;
        page.evaluate("""
                async ([insert, anchor, head]) => {
                  const view = %s;
                  const annotations = (await import('@codemirror/commands')).isolateHistory.of('full');
                  const changes = { from: 0, to: view.state.doc.length, insert };
                  view.focus();
                  view.dispatch({ changes, selection: { anchor, head }, annotations, scrollIntoView: true });
                }""".formatted(VIEW), List.of(text, anchor, head));
        return this;
    }

    /** Types text, and presses the keys that are named in braces, as in "one{Enter}two". */
    EditorTab type(String keys) {
        for (String part : keys.split("(?=\\{)|(?<=})")) {
            if (part.startsWith("{")) {
                page.keyboard().press(part.substring(1, part.length() - 1));
            } else {
                page.keyboard().type(part);
            }
        }
        return this;
    }

    EditorTab tool(String name) {
        page.click("#db-tools [data-tool=" + name + "]");
        return this;
    }

    /** Chooses from the menu of blocks, which the toolbar's plus opens. */
    EditorTab block(String label) {
        tool("blocks");
        page.click("[role=option] >> text='" + label + "'");
        return this;
    }

    String source() {
        return (String) page.evaluate(SOURCE);
    }

    EditorTab hasSource(String expected) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!source().equals(expected) && System.nanoTime() < end) {
            page.waitForTimeout(20);
        }
        Assertions.assertThat(source()).isEqualTo(expected);
        return this;
    }

    void hasState(String state) {
        assertThat(find("#db-state")).hasText(state);
    }

    void paste(Map<String, String> texts, Map<String, byte[]> files) {
        page.evaluate("""
                (clipboardData) => document.activeElement.dispatchEvent(
                  new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))""", transferOf(texts, files));
    }

    void drop(Locator target, Map<String, byte[]> files) {
        BoundingBox box = target.boundingBox();
        target.dispatchEvent(
                "drop",
                Map.of("dataTransfer", transferOf(Map.of(), files), "clientX", box.x + 40, "clientY", box.y + 10));
    }

    /** Keeps the requests to this address waiting, as a slow connection would, until the result is run. */
    Runnable holdBack(String address) {
        List<Route> held = new CopyOnWriteArrayList<>();
        page.route("**" + address, held::add);
        return () -> {
            page.waitForCondition(() -> !held.isEmpty());
            held.forEach(Route::resume);
            page.unroute("**" + address);
        };
    }

    private JSHandle transferOf(Map<String, String> texts, Map<String, byte[]> files) {
        List<List<String>> encoded = files.entrySet().stream()
                .map(file -> List.of(file.getKey(), Base64.getEncoder().encodeToString(file.getValue())))
                .toList();
        return page.evaluateHandle("""
                ([texts, files]) => {
                  const transfer = new DataTransfer();
                  Object.entries(texts).forEach(([type, text]) => transfer.setData(type, text));
                  for (const [name, base64] of files) {
                    transfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
                  }
                  return transfer;
                }""", List.of(texts, encoded));
    }
}
