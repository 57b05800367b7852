package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class PostPagesTest extends BlogTest {

    @Test
    void aListShowsWhatStandsBeforeMoreOrTheExcerpt() {
        publish("With a marker", "content", "The *start*.\n\n<!--more-->\n\nThe rest.");
        publish("With an excerpt", "content", "The text.", "excerpt", "A <b>teaser</b>");

        Reply home = reader.get("/");

        assertThat(home.texts(".card .prose")).containsExactly("A <b>teaser</b>", "The start.");
        assertThat(home.texts(".card .prose em")).containsExactly("start");
    }

    @Test
    void aPinnedPostHeadsTheHomePageOnly() {
        publish("Old but pinned", "published_at", "2025-01-01", "pinned", true);
        publish("The newest");

        assertThat(reader.get("/").texts(".card h2")).containsExactly("Old but pinned", "The newest");
        assertThat(reader.get("/2025/").texts(".card h2")).containsExactly("The newest", "Old but pinned");
    }

    @Test
    void aScheduledPostIsNowhereAndThenEverywhere() {
        JsonNode before = publish("Already out", "content", "See [[Coming soon]].", "tags", List.of("Tea"));
        JsonNode post = publish("Coming soon", "published_at", "2025-06-15T13:00Z", "tags", List.of("Tea", "Secret"));
        List<String> pages =
                List.of("/", "/2025/", "/2025/06/15/", "/tags/tea/", "/authors/ada/", "/posts.json", path(before));

        assertThat(pages)
                .allSatisfy(page -> assertThat(reader.get(page).text()).doesNotContain("coming-soon", "Secret"));
        reader.get(path(post)).expect(404);
        reader.get("/tags/secret/").expect(404);
        clock.advance(Duration.ofHours(1));
        assertThat(pages).allSatisfy(page -> assertThat(reader.get(page).text()).contains("coming-soon", "Secret"));
        reader.get(path(post)).expect(200);
    }

    @Test
    void aPostLeadsToItsNeighboursAndToPostsThatShareItsTags() {
        publish("Both tags", "tags", List.of("Tea", "Rain"));
        publish("One tag", "tags", List.of("Tea"));
        publish("Unrelated before", "tags", List.of("Other"));
        JsonNode post = publish("The post", "tags", List.of("Tea", "Rain"));
        publish("Unrelated after");

        Reply page = reader.get(path(post));

        assertThat(page.texts(".onward bdi")).containsExactly("Unrelated before", "Unrelated after");
        assertThat(page.texts(".related a")).containsExactly("Both tags", "One tag");
    }

    @Test
    void onlyALongPostHasContentsAndAReadingTime() {
        String sections = "## One\n\nA\n\n## Two\n\nB\n\n## Three\n\n";
        Reply longPost = reader.get(path(publish("A long post", "content", sections + "word ".repeat(1150))));
        Reply shortPost = reader.get(path(publish("A short post", "content", sections)));

        assertThat(longPost.texts(".outline a")).containsExactly("One", "Two", "Three");
        assertThat(longPost.text()).contains("5 min read");
        assertThat(shortPost.text()).doesNotContain("min read", "class=\"outline\"");
    }

    @Test
    void embedsStayCurrentAndNeverShowADraft() {
        JsonNode notice = publish("A notice", "kind", "page", "content", "Open on Mondays. [[include ref=a-notice]]");
        String post = path(publish(
                "With embeds",
                "content",
                "[[include ref=a-notice]]\n\n[[recent_posts max_number=1]]\n\n`[[include ref=a-notice]]`"));
        publish("The latest one");

        assertThat(reader.get(post).texts(".e-content").get(0))
                .containsOnlyOnce("Open on Mondays.")
                .contains("The latest one", "[[include ref=a-notice]]");
        ada.json("PATCH", "/posts/" + id(notice) + ".json", "status", "draft");
        assertThat(reader.get(post).text()).doesNotContain("Mondays");
    }

    @Test
    void aPostDescribesItselfAndItsTitleStaysText() {
        String title = "</script><b>\"Bold\" & [[${1+1}]]";
        JsonNode post = publish(title, "content", "The opening.", "language", "ar", "cover", "/media/cover.jpg");

        Document page = reader.get(path(post)).html();

        assertThat(page.select("h1[lang=ar][dir=auto].p-name").text()).isEqualTo(title);
        assertThat(page.select("link[rel=canonical]").attr("href"))
                .isEqualTo(post.get("url").asString());
        assertThat(page.select("meta[name=description]").attr("content")).isEqualTo("The opening.");
        assertThat(page.select("meta[property=og:image]").attr("content")).isEqualTo(base + "/media/cover.jpg");
        assertThat(page.select("script"))
                .singleElement()
                .satisfies(script -> assertThat(JsonMapper.shared()
                                .readTree(script.data())
                                .get("headline")
                                .asString())
                        .isEqualTo(title));
        assertThat(page.select(".h-entry .e-content, .h-entry .dt-published, .h-entry .p-author, .h-entry .u-url"))
                .hasSize(4);
    }

    @ParameterizedTest
    @CsvSource({"journal, 13000", "magazine, 15000", "plain, 15000"})
    void aPostWithFiveCommentsIsThreeSmallRequestsAndNoScript(String look, int bytes) {
        set(Setting.LOOK, look);
        Random random = new Random(1);
        String words = Stream.generate(() -> Integer.toString(random.nextInt(400) * 7919, 36))
                .limit(1150)
                .collect(Collectors.joining(" "));
        JsonNode post = publish("A post of six kilobytes", "content", words, "tags", List.of("One", "Two", "Three"));
        IntStream.range(0, 5).forEach(number -> comment(post, words.substring(number * 200, number * 200 + 200)));
        Document page = reader.get(path(post)).html();

        List<String> requests = new ArrayList<>(
                page.select("link[rel=stylesheet], link[rel=icon]").eachAttr("href"));
        requests.add(path(post));

        assertThat(page.select("script:not([type=application/ld+json]), img, iframe"))
                .isEmpty();
        assertThat(requests).hasSize(3);
        assertThat(requests.stream()
                        .mapToInt(url -> reader.with("Accept-Encoding", "gzip")
                                .get(url)
                                .expect(200)
                                .bytes()
                                .length)
                        .sum())
                .isLessThan(bytes);
    }

    @Test
    void staleHtmlIsRenderedAgain(@Autowired org.springframework.scheduling.config.ScheduledTaskHolder tasks) {
        JsonNode post = publish("Rendered long ago", "content", "Fresh *text*");
        comment(post, "Fresh *comment*");
        write(() -> Stream.of("post_bodies", "comments")
                .forEach(table -> jdbc.sql("update " + table + " set html = 'stale', renderer_version = 0")
                        .update()));

        tasks.getScheduledTasks().stream()
                .filter(task -> task.toString().contains("Rerendering"))
                .forEach(task -> task.getTask().getRunnable().run());

        assertThat(reader.get(path(post)).texts(".prose em")).containsExactly("text", "comment");
        assertThat(reader.get("/posts/" + id(post) + ".json").json().get("version"))
                .isEqualTo(post.get("version"));
    }
}
