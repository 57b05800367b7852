package blog.daybook.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;

/** Drives the Chromium on the PATH. Without one these tests are skipped, except under CI, where they fail. */
@Tag("slow")
@Tag("h2-only")
public abstract class BrowserTest extends BlogTest {

    private static Browser browser;

    private final List<BrowserContext> contexts = new ArrayList<>();
    private final List<String> scriptErrors = new CopyOnWriteArrayList<>();

    @BeforeAll
    static void launch() {
        if (browser == null) {
            // The headless shell is Chromium without its windows, and opens a tab in a third of the time.
            Path chromium =
                    Programs.require("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
            browser =
                    Playwright.create().chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
        }
    }

    @AfterEach
    void close() {
        contexts.forEach(BrowserContext::close);
        assertThat(scriptErrors).isEmpty();
    }

    protected Page readersTab() {
        return tab(options -> {});
    }

    protected Page tabOf(String username) {
        return tab(options -> options.setHttpCredentials(username, PASSWORD));
    }

    /** A tab in a browser profile of its own. */
    protected Page tab(Consumer<Browser.NewContextOptions> profile) {
        Browser.NewContextOptions options =
                new Browser.NewContextOptions().setBaseURL(base).setLocale("en-US");
        profile.accept(options);
        BrowserContext context = browser.newContext(options);
        context.setDefaultTimeout(20_000);
        context.onWebError(error -> scriptErrors.add(error.error()));
        contexts.add(context);
        com.microsoft.playwright.assertions.PlaywrightAssertions.setDefaultAssertionTimeout(20_000);
        return context.newPage();
    }

    protected static void assertAccessible(Page page) {
        page.waitForLoadState();
        assertThat(new AxeBuilder(page)
                        .setLegacyMode(true).analyze().getViolations().stream()
                                .flatMap(rule -> rule.getNodes().stream()
                                        .map(node ->
                                                rule.getId() + ": " + node.getHtml() + " " + node.getFailureSummary())))
                .as(page.url())
                .isEmpty();
    }

    protected static void assertFitsAPhone(Page page) {
        page.waitForLoadState();
        page.setViewportSize(320, 640);
        assertThat((Integer) page.evaluate("document.documentElement.scrollWidth"))
                .as(page.url())
                .isLessThanOrEqualTo(320);
        page.setViewportSize(1280, 720);
    }
}
