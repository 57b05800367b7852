package blog.daybook.writing.lists;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class PostListsTest extends BlogTest {

    private static final String BULK = "/admin/posts/bulk";

    @Test
    void pagesHaveAListOfTheirOwnButASearchFindsBoth() {
        publish("About tea", "kind", "page");
        publish("Tea in May");

        for (Visitor visitor : List.of(ada, admin)) {
            assertThat(titles(visitor, "/admin/posts")).containsExactly("Tea in May");
            assertThat(titles(visitor, "/admin/pages")).containsExactly("About tea");
            assertThat(titles(visitor, "/admin/posts?status=&kind=PAGE&q=")).containsExactly("About tea");
            assertThat(titles(visitor, "/admin/posts?q=tea")).hasSize(2);
            assertThat(visitor.get("/admin/posts").texts(".tabs a")).contains("Published 1");
        }
    }

    @Test
    void aPostIsFoundByAnyAddressThatItHasOrHad() {
        publish("Another post");
        JsonNode post = publish("Café 日本");
        String old = path(post);
        String now = path(ada.json("PATCH", "/posts/" + id(post) + ".json", "slug", "neu-ü")
                .json());
        ada.json("PATCH", "/posts/" + id(post) + ".json", "status", "draft").expect(200);

        for (String address : List.of(
                base + now,
                " " + base + now + "?utm_source=x#comment-3 ",
                "https://old.example" + old,
                "old.example" + URLDecoder.decode(old, UTF_8),
                now.substring(0, now.length() - 1),
                base + "/posts/" + id(post) + "/edit")) {
            assertThat(found(ada, address)).as(address).containsExactly("Café 日本");
        }
        assertThat(found(bob, base + now)).isEmpty();
        for (String address : List.of(base + "/", "/posts/99999999999999999999", "/%zz?%", "https://")) {
            assertThat(found(ada, address)).as(address).isEmpty();
        }
    }

    @Test
    void tickedPostsAreTaggedUnpublishedTrashedAndRestored() {
        long first = id(publish("First post", "tags", List.of("Tea")));
        long second = id(publish("Second post"));
        publish("Left alone");

        assertThat(notice(ada.submit(BULK, "action", "TAG", "tags", "tea, Rain", "ids", first, "ids", second)))
                .isEqualTo("2 posts are tagged.");
        assertThat(reader.get("/tags/rain/").texts(".card h2")).containsExactly("Second post", "First post");

        assertThat(ada.submit(BULK, "action", "UNPUBLISH", "ids", first)
                        .expect(200)
                        .texts("main li"))
                .containsExactly("First post");
        assertThat(reader.get("/").texts(".card h2")).hasSize(3);
        ada.submit(BULK, "action", "UNPUBLISH", "ids", first, "confirmed", true).expect(303);
        assertThat(titles(ada, "/admin/posts?status=DRAFT")).containsExactly("First post");

        Reply trashed = ada.submit(BULK, "action", "TRASH", "all", first + "," + second, "q", "a&b {c}");
        assertThat(trashed.location()).endsWith("/admin/posts?q=a%26b%20%7Bc%7D");
        assertThat(reader.get("/").texts(".card h2")).containsExactly("Left alone");

        assertThat(notice(ada.submit(BULK, "action", "RESTORE", "ids", first, "ids", second, "ids", 0)))
                .isEqualTo("2 posts are restored.");
        assertThat(reader.get("/").texts(".card h2")).containsExactly("Left alone", "Second post");
    }

    @Test
    void oneForeignPostStopsTheWholeChange() {
        long own = id(bob.json("POST", "/posts.json", "title", "By Bob", "content", "Words")
                .json());

        bob.submit(BULK, "action", "TRASH", "ids", own, "ids", id(publish("By Ada")))
                .expect(403);

        assertThat(reader.get("/").texts(".card h2")).hasSize(2);
    }

    @Test
    void aRefusalNamesThePostAndKeepsTheTicks() {
        long post = id(publish("First post"));

        Reply page = ada.submit(BULK, "action", "TAG", "tags", "x".repeat(101), "ids", post)
                .expect(422);

        assertThat(page.texts(".problems li")).singleElement().asString().contains("First post", "100");
        assertThat(page.html().select("[name=ids][checked]")).hasSize(1);
        ada.submit(BULK, "action", "TAG", "tags", " , ", "ids", post).expect(422);
        ada.submit(BULK, "action", "TRASH").expect(422);
        ada.submit(BULK, "ids", post).expect(422);
    }

    @Test
    void aNewNameIsOfferedForOnesOwnPostsThatCarryTheOldOne() {
        JsonNode own = publish("By Ada");
        JsonNode guest = publish("By a guest", "name", "Grace");
        JsonNode namesake = bob.json(
                        "POST", "/posts.json", "title", "By Bob", "content", "Words", "name", "Ada Lovelace")
                .json();

        Reply offer = ada.follow(ada.submit("/admin/profile", "_method", "put", "display_name", "Ada King"));
        assertThat(offer.texts("main p")).singleElement().asString().contains("Ada Lovelace", "1 post ", "Ada King");
        assertThat(reader.get(path(own)).texts(".p-author")).contains("Ada Lovelace");
        ada.submit(
                "/admin/profile/byline",
                "_method",
                "put",
                "was",
                offer.html().select("[name=was]").val());

        assertThat(reader.get(path(own)).texts(".p-author")).contains("Ada King");
        assertThat(reader.get(path(guest)).texts(".p-author")).contains("Grace");
        assertThat(reader.get(path(namesake)).texts(".p-author")).contains("Ada Lovelace");
        assertThat(ada.submit("/admin/profile", "_method", "put", "display_name", "Ada King")
                        .location())
                .endsWith("/admin/profile");
    }

    private String notice(Reply redirect) {
        return ada.follow(redirect).html().select(".notice").text();
    }

    private static List<String> found(Visitor visitor, String typed) {
        return titles(visitor, "/admin/posts?q=" + URLEncoder.encode(typed, UTF_8));
    }

    private static List<String> titles(Visitor visitor, String address) {
        return visitor.get(address).expect(200).texts(".rows .name");
    }
}
