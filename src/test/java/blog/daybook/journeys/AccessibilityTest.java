package blog.daybook.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BrowserTest;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

/** Every page passes axe, is in standards mode and fits a narrow phone. */
class AccessibilityTest extends BrowserTest {

    private static final String CONTENT = """
            A [link](/about/) and a note.[^1]

            ## Code

            ```java
            int theLongestNameThatAnybodyHasEverGivenToAnythingAtAll = 42; // "and a comment"
            ```

            ## Table

            | One | Two | Three | Four | Five | Six |
            | --- | --- | --- | --- | --- | --- |
            | unbreakable | unbreakable | unbreakable | unbreakable | unbreakable | unbreakable |

            ## Tasks

            - [x] https://example.org/an/address/that/is/much/too/long/for/any/phone/to/show/on/one/line

            [^1]: The note.

            """ + "word ".repeat(700);

    private JsonNode post;

    @BeforeEach
    void fillTheBlog() {
        set(Setting.POSTS_PER_PAGE, "2");
        publish("An earlier post", "published_at", "2025-05-01", "tags", List.of("Tea"));
        publish("Another post", "published_at", "2025-06-01", "pinned", true);
        post = publish("Everything at once", "content", CONTENT, "tags", List.of("Tea", "Rain"));
        long comment = id(comment(post, "Hello", "url", "example.org"));
        ada.json("POST", "/posts/" + id(post) + "/comments.json", "body", "Thanks", "parent_id", comment)
                .expect(201);
        comment(post, "http://a.example http://b.example http://c.example");
    }

    @ParameterizedTest
    @EnumSource(names = {"LIGHT", "DARK"})
    void readersPages(ColorScheme scheme) {
        Page tab = tab(profile -> profile.setColorScheme(scheme));

        check(
                tab,
                "/",
                path(post),
                "/2025/06/",
                "/archive/",
                "/tags/",
                "/search?q=word",
                "/missing/",
                "/posts/" + id(post) + "/comments/new");
    }

    @Test
    void authorsPages() {
        String overview = "/admin/posts/" + id(post);
        Page tab = tabOf("admin");

        check(
                tab,
                "/admin/",
                "/admin/posts",
                "/admin/comments",
                "/admin/trash",
                "/admin/profile",
                "/admin/settings",
                "/admin/accounts",
                "/admin/tags");
        check(tab, "/admin/system", "/admin/settings/menu", "/admin/settings/logo");
        check(tab, "/admin/media", "/admin/import", "/admin/export", "/admin/redirects", "/admin/backups");
        check(tab, "/posts/" + id(post) + "/edit", overview, overview + "/delete", overview + "/revisions");
        check(tab, firstLink(overview + "/revisions"), firstLink("/admin/accounts"), firstLink("/admin/tags"));
    }

    private String firstLink(String list) {
        return admin.get(list).html().select("main li a").attr("href");
    }

    private static void check(Page tab, String... addresses) {
        for (String address : addresses) {
            tab.navigate(address);
            assertThat(tab.evaluate("document.compatMode")).isEqualTo("CSS1Compat");
            assertThat(tab.content()).doesNotContain("??");
            assertAccessible(tab);
            assertFitsAPhone(tab);
        }
    }
}
