package blog.daybook.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;

class StatisticsBrowserTest extends BrowserTest {

    @Test
    void aRealBrowsersVisitShowsOnAccessiblePages() {
        String post = path(publish("By the river"));
        // Without a window, Chromium calls itself headless.
        Page grace = tab(profile -> profile.setUserAgent(StatisticsBlogTest.FIREFOX));
        grace.navigate(post, new Page.NavigateOptions().setReferer("https://example.org/links"));
        grace.reload();
        readersTab().navigate(post);

        Page desk = tabOf("ada");
        desk.navigate("/admin/statistics");
        desk.locator(".as-table summary").press("Enter");

        assertThat(desk.locator(".totals dd").allInnerTexts()).containsExactly("2", "1");
        assertThat(desk.locator("#db-top-referrers tbody th").allInnerTexts()).containsExactly("example.org");
        assertAccessible(desk);
        assertFitsAPhone(desk);
        desk.navigate("/admin/");
        assertAccessible(desk);
    }
}
