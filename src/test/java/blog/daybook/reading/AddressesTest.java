package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AddressesTest extends BlogTest {

    @Test
    void titlesThatLookAlikeGetDistinctAddressesThatAllOpen() {
        List<String> titles = List.of(
                "公式", "攻势", "🌊🌊🌊🌊🌊", "🔥🔥🔥🔥🔥", "Same title", "Same title", "Café à l'été", "हिन्दी में लेख");

        List<String> paths = titles.stream().map(title -> path(publish(title))).toList();

        assertThat(paths)
                .doesNotHaveDuplicates()
                .contains("/2025/06/15/same-title-2/", "/2025/06/15/%E5%85%AC%E5%BC%8F/");
        assertThat(paths.stream()
                        .map(path -> reader.get(path).expect(200).texts("h1").get(0)))
                .isEqualTo(titles);
    }

    @ParameterizedTest
    @ValueSource(strings = {"admin", "tags", "2024", "search", "posts", "archive"})
    void aPageShadowsNoRoute(String slug) {
        JsonNode page = publish("A page with a bold name", "kind", "page", "slug", slug);

        assertThat(path(page)).isEqualTo("/" + slug + "-2/");
        assertThat(reader.get(path(page)).texts("h1")).containsExactly("A page with a bold name");
    }

    @Test
    void everyAddressThatAPostEverHadLeadsToItInOneStep() {
        JsonNode post = publish("First name");
        String resource = "/posts/" + id(post) + ".json";
        String second = path(ada.json("PATCH", resource, "slug", "Zweiter Näme").json());
        String last = path(
                ada.json("PATCH", resource, "published_at", "2024-01-02T10:00Z").json());

        assertThat(last).isEqualTo("/2024/01/02/zweiter-n%C3%A4me/");
        for (String old : List.of(
                path(post),
                "/2025/06/15/first-name",
                second,
                "/posts/" + id(post),
                last.substring(0, last.length() - 1))) {
            assertThat(reader.get(old).expect(301).location()).isEqualTo(last);
        }
        assertThat(path(publish("First name"))).isEqualTo("/2025/06/15/first-name-2/");
        assertThat(path(publish("Meant that way", "slug", "first-name"))).isEqualTo(path(post));
    }

    @Test
    void aPostCanMoveBackToAnOldAddress() {
        JsonNode post = publish("First name");
        String resource = "/posts/" + id(post) + ".json";
        ada.json("PATCH", resource, "slug", "second");

        assertThat(path(ada.json("PATCH", resource, "slug", "first-name").json()))
                .isEqualTo(path(post));
        reader.get(path(post)).expect(200);
        ada.json("PATCH", resource, "status", "draft");
        Stream.of(path(post), "/2025/06/15/second/", "/posts/" + id(post))
                .forEach(old -> reader.get(old).expect(404));
    }

    @Test
    void aNewTitleOrZoneLeavesTheAddress() {
        JsonNode post = publish("First name");
        set(Setting.TIME_ZONE, "Pacific/Kiritimati");

        assertThat(path(ada.json("PATCH", "/posts/" + id(post) + ".json", "title", "Another name")
                        .json()))
                .isEqualTo(path(post));
    }

    @ParameterizedTest
    @CsvSource({
        "/2023/02/29/, 404",
        "/2024/13/, 404",
        "/2024/00/, 404",
        "/99999999999/, 404",
        "/0000/, 404",
        "/posts/abc, 404",
        "/posts/99999999999999999999, 404",
        "/posts/7.json, 404",
        "/tags/none/, 404",
        "/authors/none/, 404",
        "/authors/bob/, 404",
        "/no/such/page, 404",
        "/?page=2, 404",
        "/?page=2147483647, 404",
        "/?page=0, 400",
        "/?page=x, 400",
        "/?page=99999999999, 400",
        "/posts.json?per_page=0, 400",
        "/posts.json?page=x, 400",
        "/posts.json?page=2147483647, 200",
        "/?x=%00, 200",
        "/error, 404",
        "/100%25/, 404",
        "/2024/05, 301",
        "/archive, 301",
        "/tags, 301"
    })
    void oddAddressesNeverFail(String address, int status) {
        reader.get(address).expect(status);
    }

    @Test
    void errorPagesWearTheLayoutAndOfferSearch() {
        Document missing = reader.get("/nothing-here/").expect(404).html();

        assertThat(missing.select(".masthead .brand").text()).isEqualTo("Daybook");
        assertThat(missing.select("form[role=search] [name=q]")).hasSize(1);
        for (Reply reply : List.of(reader.get("/?page=x"), reader.get("/admin/"), ada.get("/admin/settings"))) {
            assertThat(reply.html().select(".masthead")).hasSize(1);
            assertThat(reply.text()).doesNotContain("Exception", "??");
        }
    }
}
