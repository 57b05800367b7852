package blog.daybook.posts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.time.Duration;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class ListingTest extends BlogTest {

    private static final List<String> LISTS = List.of(
            "/",
            "/archive/",
            "/2020/",
            "/tags/",
            "/tags/sea/",
            "/authors/ada/",
            "/feed.xml",
            "/rss.xml",
            "/feed.json",
            "/tags/sea/feed.xml",
            "/posts.json",
            "/posts.json?kind=page",
            "/tags.json");

    @Test
    void anUnlistedPostIsFoundOnlyByItsAddress() {
        JsonNode open =
                publish("Open post", "tags", "sea", "content", "[[recent_posts]]", "published_at", "2020-05-01");
        JsonNode hidden = publish(
                "Hidden post", "listed", false, "pinned", true, "tags", "sea, hidden", "published_at", "2020-05-02");
        publish("Hidden page", "kind", "page", "listed", false);
        comment(hidden, "A comment");

        assertThat(LISTS)
                .allSatisfy(list -> assertThat(text(list))
                        .doesNotContainIgnoringCase("hidden p")
                        .doesNotContain("tags/hidden"));
        assertThat(List.of("/sitemap.xml", "/search?q=post", "/comments/feed.xml", path(open)))
                .allSatisfy(other -> assertThat(text(other)).doesNotContain("hidden-p", "Hidden p", "/2020/05/02/"));
        assertThat(reader.get("/tags.json").json().at("/0/posts_count").asInt()).isOne();
        Document page = reader.get(path(hidden)).expect(200).html();
        assertThat(page.select("meta[name=robots]").attr("content")).isEqualTo("noindex");
        assertThat(page.select("a[rel=tag]").eachText()).containsExactly("sea");
        assertThat(ada.get("/posts.json?status=all").text()).contains("Hidden post");

        assertThat(change(hidden, "title", "Hidden post!").json().get("listed").asBoolean())
                .isFalse();
        change(hidden, "listed", true).expect(200);
        assertThat(List.of("/", "/tags/sea/", "/feed.xml", "/sitemap.xml", path(open)))
                .allSatisfy(list -> assertThat(text(list)).contains("hidden-post"));
        await().untilAsserted(() -> assertThat(text("/search?q=post")).contains("hidden-post"));
    }

    @Test
    void aTranslationIsLinkedWithItsOriginalAndLeftOutOfLists() {
        JsonNode original = publish("The sea", "tags", "sea", "published_at", "2020-05-01");
        JsonNode german = publish(
                "Das Meer",
                "language",
                "de",
                "translation_of",
                id(original),
                "tags",
                "sea",
                "published_at",
                "2020-05-02");
        publish("Secret draft", "language", "fr", "translation_of", id(original), "status", "draft");
        publish(
                "Secret plan",
                "language",
                "es",
                "translation_of",
                id(original),
                "published_at",
                clock.instant().plusSeconds(60).toString());

        assertThat(german.get("translation_of").asLong()).isEqualTo(id(original));
        assertThat(original.get("translation_of").isNull()).isTrue();
        assertThat(LISTS).allSatisfy(list -> assertThat(text(list)).doesNotContain("Meer", "/2020/05/02/"));
        assertThat(text("/sitemap.xml")).contains("das-meer");
        await().untilAsserted(() -> assertThat(text("/search?q=meer")).contains("das-meer"));
        for (JsonNode post : List.of(original, german)) {
            Document page = reader.get(path(post)).html();
            assertThat(page.html()).doesNotContainIgnoringCase("secret");
            assertThat(page.select("nav.translations a").eachAttr("href"))
                    .containsExactly(path(post.equals(german) ? original : german));
            assertThat(page.select("link[hreflang]").eachAttr("hreflang"))
                    .containsExactlyInAnyOrder("en", "de", "x-default");
            assertThat(page.select("link[hreflang=de]").attr("href"))
                    .isEqualTo(german.get("url").asString());
        }

        clock.advance(Duration.ofMinutes(2));
        assertThat(reader.get(path(original)).texts("nav.translations a")).containsExactly("Deutsch", "español");
        change(original, "status", "draft").expect(200);
        assertThat(text(path(german))).doesNotContain("The sea", "the-sea");
        change(german, "translation_of", null).expect(200);
        assertThat(text("/tags/sea/")).contains("Das Meer");
    }

    @Test
    void thereAreNoChainsOrCirclesAndNoLinksToOthersDrafts() {
        JsonNode original = publish("The sea");
        JsonNode german = publish("Das Meer", "translation_of", id(original));
        JsonNode other = publish("Other post");
        JsonNode draft = bob.json("POST", "/posts.json", "title", "Mine", "status", "draft")
                .expect(201)
                .json();

        assertThat(refusal(other, id(other))).contains("itself");
        assertThat(refusal(other, id(german))).contains("Name its original");
        assertThat(refusal(original, id(german))).contains("Name its original");
        assertThat(refusal(original, id(other))).contains("has translations");
        for (Object unknown : List.of(id(draft), 999_999, -1, "sea", List.of())) {
            assertThat(refusal(other, unknown)).contains("No post");
        }
    }

    @Test
    void aTranslationJoinsTheListsWhenItsOriginalIsDeletedForGood() {
        JsonNode original = publish("The sea");
        JsonNode german = publish("Das Meer", "translation_of", id(original), "tags", "sea");
        ada.json("DELETE", "/posts/" + id(original) + ".json").expect(204);
        change(german, "content", "Still editable").expect(200);
        assertThat(text("/")).doesNotContain("Das Meer");
        reader.get("/authors/ada/").expect(200);

        ada.submit("/admin/trash", "_method", "delete").expect(303);

        assertThat(text("/")).contains("Das Meer");
        assertThat(text("/tags/sea/")).contains("Das Meer");
    }

    @Test
    void theEditorTakesAnAddressAndKeepsBothFieldsInPendingEdits() {
        JsonNode original = publish("Das Meer 海");
        long id = id(publish("The sea"));

        ada.submit(
                        "/admin/editor/autosave",
                        "id",
                        id,
                        "_listed",
                        "on",
                        "translation_of",
                        original.get("url").asString())
                .expect(200);

        Document editor = ada.get("/posts/" + id + "/edit").html();
        assertThat(editor.expectFirst("[name=listed]").hasAttr("checked")).isFalse();
        assertThat(editor.select("[name=translation_of]").val()).isEqualTo(String.valueOf(id(original)));
        assertThat(text("/")).contains("The sea");
        assertThat(ada.submit("/posts/" + id, "_method", "patch", "translation_of", "/nowhere/")
                        .expect(422)
                        .texts("#db-translation_of-note"))
                .containsExactly("No post has this address or number.");
        ada.submit("/posts/" + id, "_method", "patch", "translation_of", id(original))
                .expect(303);
        assertThat(text("/")).doesNotContain("The sea");
        ada.submit("/posts/" + id, "_method", "patch", "translation_of", "").expect(303);
        assertThat(text("/")).contains("The sea");
    }

    @Test
    void aPageMayHaveAShortTitleButNotNone() {
        JsonNode page = publish("CV", "kind", "page");

        assertThat(path(page)).isEqualTo("/cv/");
        assertThat(change(page, "title", " ")
                        .expect(422)
                        .json()
                        .at("/errors/title/0")
                        .asString())
                .isEqualTo("A page needs a title.");
        assertThat(change(page, "kind", "post")
                        .expect(422)
                        .json()
                        .at("/errors/title/0")
                        .asString())
                .contains("5");
    }

    private String text(String path) {
        return reader.get(path).expect(200).text();
    }

    private Reply change(JsonNode post, String field, Object value) {
        return ada.json("PATCH", "/posts/" + id(post) + ".json", field, value);
    }

    private String refusal(JsonNode post, Object original) {
        return change(post, "translation_of", original)
                .expect(422)
                .json()
                .at("/errors/translation_of/0")
                .asString();
    }
}
