package blog.daybook.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.media.Samples;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import org.junit.jupiter.api.Test;

class MediaBrowserTest extends BrowserTest {

    @Test
    void theLibraryWorksForEveryone() {
        Page page = tabOf("ada");
        page.navigate("/admin/media");
        page.setInputFiles("#db-file", new FilePayload[] {
            new FilePayload("menu.pdf", "application/pdf", "%PDF-1.7".getBytes(UTF_8)),
            new FilePayload("notes.txt", "text/plain", "Hello".getBytes(UTF_8)),
            new FilePayload("harbour.jpg", "image/jpeg", Samples.picture("jpeg", 1000, 500))
        });
        page.click(".upload button");
        page.waitForSelector(".problems");
        page.waitForLoadState();

        assertThat(page.locator(".tiles span").allTextContents()).containsExactly("harbour.jpg", "menu.pdf");
        assertUsable(page);

        page.click(".tiles img");
        page.waitForSelector("#db-alt");
        assertUsable(page);

        page.click("a.danger");
        page.waitForURL("**/delete");
        assertUsable(page);
    }

    private static void assertUsable(Page page) {
        assertAccessible(page);
        assertFitsAPhone(page);
    }
}
