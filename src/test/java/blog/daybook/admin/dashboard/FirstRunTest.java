package blog.daybook.admin.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FirstRunTest extends BlogTest {

    private Visitor browser;

    @BeforeEach
    void openABrowser() {
        browser = admin.with("Accept", "text/html,*/*");
    }

    @Test
    void aNewBlogAsksFourThingsAndThenListsWhatIsLeft() {
        settings.initialize();
        assertThat(browser.get("/admin/")
                        .expect(200)
                        .html()
                        .select("main .field [name]")
                        .eachAttr("name"))
                .containsExactly("title", "display_name", "language", "time_zone");

        Reply next = browser.follow(browser.submit(
                "/admin/welcome",
                "title",
                "Sea <Notes>",
                "display_name",
                "Mira",
                "language",
                "en",
                "time_zone",
                "Asia/Tokyo"));

        assertThat(next.html().select(".choices a").eachAttr("href")).containsExactly("/posts/new", "/admin/import");
        assertThat(reader.get("/").texts(".brand")).containsExactly("Sea <Notes>");
        assertThat(settings.values().apply(Setting.TIME_ZONE)).isEqualTo("Asia/Tokyo");
        Reply dashboard = browser.get("/admin/");
        assertThat(dashboard.texts("h1")).containsExactly("Hello, Mira");
        assertThat(dashboard.html().select(".chart, .figures")).isEmpty();
        assertThat(steps()).containsExactly("POST", "ABOUT", "BACKUPS");

        publish("First post");
        publish("About me", "kind", "page");
        assertThat(steps()).containsExactly("BACKUPS");
        assertThat(ada.get("/admin/").html().select(".steps")).isEmpty();

        browser.submit("/admin/welcome/steps", "_method", "delete", "step", "BACKUPS")
                .expect(303);
        assertThat(browser.get("/admin/").html().select(".steps")).isEmpty();
    }

    @Test
    void aBadAnswerChangesNothingAndKeepsTheOthers() {
        settings.initialize();

        Reply page = browser.submit("/admin/welcome", "title", "", "display_name", "Mira", "time_zone", "Mars/Olympus")
                .expect(422);

        assertThat(page.html().select("[aria-invalid=true]").eachAttr("name")).containsExactly("title", "time_zone");
        assertThat(page.html().select("[name=display_name]").val()).isEqualTo("Mira");
        assertThat(admin.get("/admin/").texts("h1")).containsExactly("Hello, Admin");
    }

    @Test
    void theWelcomePageCanBeSkippedForGood() {
        settings.initialize();

        browser.submit("/admin/welcome/steps", "_method", "delete", "step", "WELCOME")
                .expect(303);
        settings.initialize();

        assertThat(steps()).startsWith("TITLE");
        browser.submit("/admin/welcome/steps", "_method", "delete", "step", String.join(",", steps()));
        assertThat(steps()).isEmpty();
    }

    @Test
    void scriptsAuthorsAndBlogsWithPostsGetTheDashboard() {
        settings.initialize();

        assertThat(admin.get("/admin/").expect(200).texts("h1")).containsExactly("Hello, Admin");
        assertThat(ada.with("Accept", "text/html").get("/admin/").texts("h1")).containsExactly("Hello, Ada Lovelace");
        publish("Imported before the first visit");
        assertThat(browser.get("/admin/").texts("h1")).containsExactly("Hello, Admin");
    }

    @Test
    void anEmptyBlogFromAnEarlierReleaseHasNoFirstRun() {
        set(Setting.TIME_ZONE, "UTC");
        settings.initialize();

        assertThat(browser.get("/admin/").texts("h1")).containsExactly("Hello, Admin");
        assertThat(steps()).isEmpty();
    }

    private List<String> steps() {
        return browser.get("/admin/")
                .expect(200)
                .html()
                .select(".steps li button")
                .eachAttr("value");
    }
}
