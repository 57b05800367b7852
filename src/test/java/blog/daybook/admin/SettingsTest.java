package blog.daybook.admin;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class SettingsTest extends BlogTest {

    @Test
    void settingsShowOnTheNextPage() {
        publish("First post");
        publish("Second post");
        String oldStyles = reader.get("/").html().select("link[rel=stylesheet]").attr("href");

        admin.submit(
                        "/admin/settings",
                        "_method",
                        "put",
                        "title",
                        "Sea <Notes>",
                        "tagline",
                        "From the coast",
                        "posts_per_page",
                        1,
                        "accent",
                        "#0055aa",
                        "menu",
                        "About me /about/\r\nCode | https://example.org/x",
                        "custom_css",
                        "h1 { color: teal }",
                        "icon",
                        "/media/i.png")
                .expect(303);

        Document home = reader.get("/").html();
        assertThat(home.select(".brand, h1, .card h2").eachText())
                .containsExactly("Sea <Notes>", "From the coast", "Second post");
        assertThat(home.select(".masthead nav a").eachAttr("href")).startsWith("/about/", "https://example.org/x");
        assertThat(home.select("link[rel=icon]").attr("href")).isEqualTo("/media/i.png");
        Reply styles = reader.get(home.select("link[rel=stylesheet]").attr("href"));
        assertThat(styles.text()).contains("--accent: #0055aa").endsWith("h1 { color: teal }");
        assertThat(styles.header("Cache-Control")).contains("immutable");
        assertThat(reader.get(oldStyles).expect(200).header("Cache-Control")).isEqualTo("no-cache");
        assertThat(admin.get(admin.get("/admin/")
                                .html()
                                .select("link[rel=stylesheet]")
                                .attr("href"))
                        .text())
                .doesNotContain("teal");
    }

    @Test
    void oneBadValueChangesNothingAndTheFormKeepsAll() {
        Document page = admin.submit(
                        "/admin/settings",
                        "_method",
                        "put",
                        "title",
                        "New title",
                        "time_zone",
                        "Mars/Olympus",
                        "menu",
                        "Evil javascript:x")
                .expect(422)
                .html();

        assertThat(page.select("[aria-invalid=true]").eachAttr("name")).containsExactly("menu", "time_zone");
        assertThat(page.select("[name=title]").val()).isEqualTo("New title");
        assertThat(reader.get("/").texts(".brand")).containsExactly("Daybook");
    }
}
