package blog.daybook.reading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

@TestPropertySource(
        properties = {
            "daybook.base-url=https://example.org/blog/",
            "daybook.time-zone=Europe/Berlin",
            "daybook.page-cache=false",
            "daybook.shared-cache-seconds=30"
        })
@Tag("slow")
@Tag("h2-only")
class BehindAProxyTest extends BlogTest {

    @Test
    void everyLinkKeepsThePrefixAndTheScheme() {
        JsonNode post = publish(
                "Under a path",
                "content",
                "![A photo](/media/a.png) [[Under a path]]",
                "tags",
                List.of("Tea"),
                "cover",
                "/media/c.png");
        comment(post, "Hello");
        String path = path(post).substring("/blog".length());

        assertThat(post.get("url").asString()).isEqualTo("https://example.org/blog/2025/06/15/under-a-path/");
        assertThat(post.get("html").asString()).contains("https://example.org/blog/media/a.png");
        assertThat(jdbc.sql("select html from post_bodies").query(String.class).single())
                .doesNotContain("/blog", "example.org");
        for (String page : List.of(
                "/",
                path,
                "/tags/",
                "/archive/",
                "/missing",
                "/admin/",
                "/admin/statistics",
                "/posts/" + id(post) + "/edit",
                "/admin/posts/" + id(post))) {
            Document html = admin.get(page).html();
            assertThat(Stream.of("href", "src", "action")
                            .flatMap(link -> html.select("[" + link + "]").eachAttr(link).stream()))
                    .isNotEmpty()
                    .allMatch(link -> link.matches("(#|/blog/|https://example.org/blog/).*"));
        }
        assertThat(reader.get("/posts/" + id(post)).location()).isEqualTo(path(post));
        assertThat(reader.submit("/posts/" + id(post) + "/comments", "commenter", "G", "body", "Hi")
                        .location())
                .startsWith(path(post));
        assertThat(reader.get("/").header("Strict-Transport-Security")).startsWith("max-age=");
    }

    @Test
    void whatTheEnvironmentSetsIsShownAsFixedAndWins() {
        admin.submit("/admin/settings", "_method", "put", "time_zone", "Asia/Tokyo")
                .expect(303);

        Document page = admin.get("/admin/settings").html();
        assertThat(page.select("[name=time_zone][readonly]").val()).isEqualTo("Europe/Berlin");
        assertThat(page.select("#db-time_zone-note").text()).contains("DAYBOOK_TIME_ZONE");
    }

    @Test
    void aSharedCacheMayKeepPagesButACommenterGetsPastIt() {
        JsonNode post = publish("Behind a CDN");

        Reply sent = reader.submit("/posts/" + id(post) + "/comments", "commenter", "G", "body", "Hi");

        assertThat(reader.get("/").header("Cache-Control")).isEqualTo("public, max-age=0, s-maxage=30");
        assertThat(sent.location()).matches(".*/\\?comment=(\\d+)#comment-\\1");
        assertThat(reader.follow(sent).texts(".comment .prose")).containsExactly("Hi");
    }

    @Test
    void theStaticExportKeepsThePrefix() throws IOException {
        publish("Exported under a path");
        Map<String, String> files = new HashMap<>();

        try (var zip = new ZipInputStream(new ByteArrayInputStream(
                admin.get("/admin/export/html").expect(200).bytes()))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }

        assertThat(files).containsKey("2025/06/15/exported-under-a-path/index.html");
        assertThat(files.get("index.html")).contains("href=\"/blog/2025/06/15/exported-under-a-path/\"");
    }

    @Test
    void visitsCountUnderThePrefixAndOverHttpsOnlyWithFetchMetadata() {
        String path = path(publish("Counted under a path")).substring("/blog".length());
        for (String referrer : List.of("https://example.org/blog/", "https://example.net/")) {
            Visitor script = stranger()
                    .with("User-Agent", "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0")
                    .with("Accept", "text/html")
                    .with("Accept-Language", "en")
                    .with("Referer", referrer);
            script.get(path).expect(200);
            script.with("Sec-Fetch-Dest", "document").get(path).expect(200);
        }

        JsonNode statistics = admin.get("/admin/statistics.json").json();
        assertThat(statistics.at("/posts/0/url").asString()).isEqualTo("https://example.org/blog" + path);
        assertThat(statistics.at("/posts/0/views").asInt()).isEqualTo(2);
        assertThat(statistics.at("/posts/0/visitors").asInt()).isEqualTo(2);
        assertThat(statistics.get("referrers").findValuesAsString("site")).containsExactly("example.net");
    }

    @Test
    void withThePageCacheOffEveryRequestIsRendered() {
        publish("Rendered each time");
        reader.get("/");

        assertThat(statements.during(() -> reader.get("/"))).isNotEmpty();
    }
}
