package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Programs;
import blog.daybook.testing.Reply;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class FeedsTest extends BlogTest {

    private static final String CONTENT =
            "A ]]> b \u0007 ![Photo](/media/a.png) [out](//example.org/x)\n\n```\nkeep   this\n  indented\n```";

    @Test
    @Tag("slow")
    @Tag("h2-only")
    void feedparserReadsEveryXmlFeedWhateverIsInIt() throws Exception {
        JsonNode post = publish("Bell \u0007 & <b>\uFFFF", "content", CONTENT, "tags", List.of("Tea"));
        comment(post, "Hello \u0007 ]]>");
        String script = """
                import feedparser, json, sys
                feeds = [feedparser.parse(url) for url in sys.argv[1:]]
                again = [feedparser.parse(feed.href, etag=feed.etag).status for feed in feeds]
                dated = [feedparser.parse(feed.href, modified=feed.modified).status for feed in feeds]
                print(json.dumps([{"bozo": bool(f.bozo), "version": f.version, "again": [a, d], "entries": f.entries} for f, a, d in zip(feeds, again, dated)]))
                """;
        List<String> urls = Stream.of(
                        "/feed.xml", "/rss.xml", "/tags/tea/feed.xml", "/authors/ada/feed.xml", "/comments/feed.xml")
                .map(path -> base + path)
                .toList();

        JsonNode feeds = JsonMapper.shared()
                .readTree(Programs.output(
                        Stream.concat(Stream.of(Programs.pythonWith("feedparser"), "-c", script), urls.stream())
                                .toList()));

        assertThat(feeds.valueStream()
                        .map(feed -> feed.get("version").asString() + " " + feed.get("bozo") + " " + feed.get("again")
                                + " " + feed.get("entries").size()))
                .containsExactly(
                        "atom10 false [304,304] 1",
                        "rss20 false [304,304] 1",
                        "atom10 false [304,304] 1",
                        "atom10 false [304,304] 1",
                        "atom10 false [304,304] 1");
        assertThat(feeds.at("/0/entries/0/title").asString()).isEqualTo("Bell  & <b>");
        for (String html : List.of(
                feeds.at("/0/entries/0/content/0/value").asString(),
                feeds.at("/1/entries/0/summary").asString())) {
            assertThat(html)
                    .contains(
                            "src=\"" + base + "/media/a.png\"",
                            "href=\"http://example.org/x\"",
                            "keep   this\n  indented");
        }
        assertThat(reader.get(feeds.at("/4/entries/0/link").asString()).location())
                .startsWith(path(post) + "#comment-");
    }

    @Test
    @Tag("slow")
    @Tag("h2-only")
    void newsboatListsThePosts(@TempDir Path home) throws Exception {
        publish("First post", "content", CONTENT);
        publish("第二篇");
        Path urls = Files.write(home.resolve("urls"), List.of(base + "/feed.xml", base + "/rss.xml"));

        String unread = Programs.output(List.of(
                "env",
                "HOME=" + home,
                "LC_ALL=C.UTF-8",
                Programs.require("newsboat").toString(),
                "-u",
                urls.toString(),
                "-c",
                home.resolve("cache").toString(),
                "-x",
                "reload",
                "print-unread"));

        // Both feeds give a post the same id, so a client that has both may count it once.
        assertThat(unread.strip()).matches("[24] unread articles");
    }

    @Test
    void idsSurviveANewSlugAndHoldNoHost() {
        JsonNode post = publish("First name");
        String id = reader.get("/feed.json").json().at("/items/0/id").asString();

        ada.json("PATCH", "/posts/" + id(post) + ".json", "slug", "second");

        assertThat(id).startsWith("urn:uuid:");
        assertThat(xml("/feed.xml").select("entry > id").text()).isEqualTo(id);
        assertThat(xml("/rss.xml").select("guid").text()).isEqualTo(id);
        assertThat(xml("/feed.xml").select("feed > id").text()).startsWith("urn:uuid:");
    }

    @Test
    void onlyPublicPostsAreInFeedsAndTheSitemap() {
        JsonNode post = publish("Public post", "tags", List.of("Tea"));
        JsonNode page = publish("About page", "kind", "page");
        publish("Draft post", "status", "draft", "tags", List.of("Secret"));
        publish("Later post", "published_at", "2030-01-01");
        JsonNode gone = publish("Withdrawn post");
        comment(gone, "Gone too");
        String modified = reader.get("/feed.xml").header("Last-Modified");
        clock.advance(Duration.ofMinutes(1));
        ada.json("DELETE", "/posts/" + id(gone) + ".json");

        Reply json = reader.get("/feed.json");
        assertThat(json.header("Content-Type")).startsWith("application/feed+json");
        assertThat(json.json()
                        .get("items")
                        .valueStream()
                        .map(item -> item.get("content_html").asString().strip()))
                .containsExactly("<p>Some words.</p>");
        assertThat(xml("/comments/feed.xml").select("entry")).isEmpty();
        assertThat(xml("/sitemap.xml").select("loc").eachText())
                .containsExactly(
                        base + "/",
                        base + "/archive/",
                        base + "/tags/",
                        base + "/tags/tea/",
                        base + path(post),
                        base + path(page));
        assertThat(reader.get("/robots.txt").text()).contains("Sitemap: " + base + "/sitemap.xml");
        reader.with("If-Modified-Since", modified).get("/feed.xml").expect(200);
    }

    @Test
    @Tag("slow")
    void pastFiftyThousandAddressesTheSitemapIsAnIndex() {
        long post = id(publish("Public post"));
        write(() -> {
            String numbers = "postgresql".equals(System.getProperty("test.database"))
                    ? "generate_series(1, 49997) as n(x)"
                    : "system_range(1, 49997) as n(x)";
            jdbc.sql("insert into tags (name, name_key, slug, hidden) select 't' || x, 't' || x, 't' || x, false from "
                            + numbers)
                    .update();
            jdbc.sql(
                            "insert into taggings (post_id, tag_id, place, public_from) select p.id, t.id, 0, p.public_from from tags t, posts p where p.id = ?")
                    .param(post)
                    .update();
            jdbc.sql("update posts set kind = 'PAGE'").update();
        });

        assertThat(xml("/sitemap.xml").select("sitemapindex loc").eachText())
                .containsExactly(base + "/sitemap-1.xml", base + "/sitemap-2.xml");
        assertThat(xml("/sitemap-1.xml").select("url")).hasSize(50_000);
        assertThat(xml("/sitemap-2.xml").select("loc").eachText()).containsExactly(base + "/2025/06/15/public-post/");
        reader.get("/sitemap-3.xml").expect(404);
    }

    private Document xml(String path) {
        return Jsoup.parse(reader.get(path).expect(200).text(), Parser.xmlParser());
    }
}
