package blog.daybook.writing;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class AutosaveTest extends BlogTest {

    private static final String TAB = "a".repeat(20);
    private static final String OTHER_TAB = "b".repeat(20);

    @Test
    void autosavesOfANewPostMakeOneDraftAndShareARevision() {
        long id = id(autosave("", TAB, 1, "", "One").expect(200).json());
        assertThat(id(autosave("", TAB, 2, "", "One two").json())).isEqualTo(id);
        clock.advance(Duration.ofMinutes(11));
        autosave(id, TAB, 3, 2, "One two three");
        autosave(id, TAB, 4, 3, "O");

        assertThat(post(id).get("status").asString()).isEqualTo("draft");
        assertThat(revisions()).containsExactly("One two", "One two three", "O");
    }

    @Test
    void autosavingAPublishedPostChangesNothingForReadersUntilUpdate() {
        JsonNode post = publish("Published post");

        autosave(id(post), TAB, 1, 1, "Half a thought").expect(200);

        assertThat(post(id(post))).isEqualTo(post);
        assertThat(ada.get("/posts/" + id(post) + "/edit").texts("[name=content]"))
                .containsExactly("Half a thought");
        assertThat(admin.get("/posts/" + id(post) + "/edit").texts("[name=content]"))
                .containsExactly("Some words.");
        ada.submit("/admin/posts/" + id(post) + "/autosave", "_method", "delete")
                .expect(303);
        assertThat(ada.get("/posts/" + id(post) + "/edit").texts("[name=content]"))
                .containsExactly("Some words.");
        assertThat(revisions()).contains("Half a thought");
    }

    @Test
    void aSlowAutosaveAndAManualSaveOfOneTabNeverConflictAndTheLaterTextStays() {
        long id = id(publish("A draft post", "status", "draft"));

        autosave(id, TAB, 1, 1, "Its answer was lost");
        save(id, TAB, 3, 1, "The later text").expect(303);
        autosave(id, TAB, 2, 1, "It arrived late").expect(200);

        assertThat(post(id).get("content").asString()).isEqualTo("The later text");
    }

    @Test
    void theSecondOfTwoSavesShowsBothVersionsAndLosesNeither() {
        long id = id(publish("A shared post"));
        save(id, TAB, 1, 1, "The quick fox").expect(303);

        Document conflict =
                save(id, OTHER_TAB, 1, 1, "The slow fox").expect(409).html();

        assertThat(conflict.select("[name=content]").text()).isEqualTo("The slow fox");
        assertThat(conflict.select(".diff del, .diff ins").eachText()).containsExactly("quick", "slow");
        assertThat(post(id).get("content").asString()).isEqualTo("The quick fox");
        assertThat(revisions()).containsExactly("Some words.", "The quick fox", "The slow fox");
        save(id, OTHER_TAB, 2, conflict.select("[name=version]").val(), "The slow, quick fox")
                .expect(303);
    }

    @Test
    void aRevisionShowsItsChangesAndCanBeRestored() {
        long id = id(publish("A shared post", "content", "今天下雨 in <b>May</b>"));
        save(id, TAB, 1, 1, "今天下雪 in <b>June</b>");
        List<String> links = ada.get("/admin/posts/" + id + "/revisions")
                .html()
                .select(".rows a")
                .eachAttr("href");

        assertThat(ada.get(links.get(0)).texts(".diff del, .diff ins")).containsExactly("雨", "雪", "May", "June");
        ada.submit(links.get(1) + "/restore").expect(303);
        assertThat(ada.get("/posts/" + id + "/edit").texts("[name=content]")).containsExactly("今天下雨 in <b>May</b>");
        assertThat(post(id).get("content").asString()).contains("June");
        assertThat(revisions()).hasSize(3);
    }

    @Test
    void whatWaitsForUpdateKeepsItsSidePanelAndOutlastsOtherSaves() {
        long id = id(publish("A shared post"));
        ada.submit(
                        "/admin/editor/autosave",
                        "id",
                        id,
                        "editor",
                        TAB,
                        "sequence",
                        1,
                        "content",
                        "Mine",
                        "excerpt",
                        "My excerpt",
                        "tags",
                        "Tea")
                .expect(200);
        ada.json("PATCH", "/posts/" + id + ".json", "slug", "moved");

        Document editor = ada.get("/posts/" + id + "/edit").html();
        assertThat(editor.select("[name=content], [name=excerpt], .drawer bdi").eachText())
                .containsExactly("Mine", "Tea", "My excerpt");

        Reply conflict = ada.submit(
                        "/posts/" + id,
                        "_method",
                        "put",
                        "editor",
                        OTHER_TAB,
                        "version",
                        editor.select("[name=version]").val(),
                        "slug",
                        "mine")
                .expect(409);
        assertThat(conflict.texts(".diff del, .diff ins")).containsExactly("moved", "mine");
        save(id, OTHER_TAB, 1, 2, "Final").expect(303);
        assertThat(ada.get("/posts/" + id + "/edit").texts(".page .notice, [name=content]"))
                .containsExactly("Final");
    }

    @Test
    void recoveredTextGoesOnFromItsTabUnlessThatHasSavedSince() {
        long id = id(autosave("", TAB, 2, "", "Its answer was lost").json());
        String third = "c".repeat(20);

        ada.submit(
                        "/admin/editor/autosave",
                        "id",
                        id,
                        "editor",
                        third,
                        "sequence",
                        1,
                        "version",
                        0,
                        "resumes",
                        TAB + ":1",
                        "content",
                        "Older")
                .expect(409);
        Reply resumed = ada.submit(
                "/admin/editor/autosave",
                "editor",
                OTHER_TAB,
                "sequence",
                1,
                "resumes",
                TAB + ":2",
                "content",
                "Recovered");

        assertThat(id(resumed.json())).isEqualTo(id);
        autosave(id, TAB, 3, 1, "Still open").expect(409);
        assertThat(revisions()).contains("Its answer was lost", "Older", "Recovered", "Still open");
    }

    @Test
    void aMistakeInTheSidePanelDoesNotStopTheTextFromBeingSaved() {
        JsonNode saved = ada.submit("/admin/editor/autosave", "content", "Safe", "cover", "photo.jpg")
                .expect(200)
                .json();

        assertThat(saved.get("mistake").asString()).contains("image address");
        assertThat(post(id(saved)).get("content").asString()).isEqualTo("Safe");
    }

    @Test
    void halfTypedTagsLeaveNoTrace() {
        long id = id(
                ada.submit("/admin/editor/autosave", "tags", "paris, node js").json());

        ada.submit(
                        "/posts/" + id,
                        "_method",
                        "put",
                        "title",
                        "Some title",
                        "content",
                        "x",
                        "kept_tags",
                        "",
                        "kept_tags",
                        "",
                        "tags",
                        "Paris, Node.js",
                        "status",
                        "published")
                .expect(303);

        assertThat(reader.get("/tags.json")
                        .json()
                        .valueStream()
                        .map(tag -> tag.get("name").asString() + " " + path(tag)))
                .containsExactly("Paris /tags/paris/", "Node.js /tags/node-js/");
    }

    @Test
    void aFormThatIsSentTwiceMakesOnePost() {
        Stream.of("Twice", "Twice", "Another")
                .forEach(text -> ada.submit("/posts", "editor", TAB, "title", "Same title", "content", text)
                        .expect(303));

        assertThat(reader.get("/").texts(".card .prose")).containsExactly("Another", "Twice");
    }

    private Reply autosave(Object id, String tab, int sequence, Object version, String content) {
        return ada.submit(
                "/admin/editor/autosave",
                "id",
                id,
                "editor",
                tab,
                "sequence",
                sequence,
                "version",
                version,
                "content",
                content);
    }

    private Reply save(long id, String tab, int sequence, Object version, String content) {
        return ada.submit(
                "/posts/" + id,
                "_method",
                "put",
                "title",
                "A shared post",
                "editor",
                tab,
                "sequence",
                sequence,
                "version",
                version,
                "content",
                content);
    }

    private JsonNode post(long id) {
        return ada.get("/posts/" + id + ".json").json();
    }

    private List<String> revisions() {
        return jdbc.sql("select content from revisions order by id")
                .query(String.class)
                .list();
    }
}
