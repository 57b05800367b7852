package blog.daybook.writing;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class EditAsMarkdownTest extends BlogTest {

    private static final String HTML = "<h2>Grüße</h2><p>A <b>bold</b> word</p>";
    private static final String MARKDOWN = "## Grüße\n\nA **bold** word";

    @Test
    void pastedHtmlComesBackAsMarkdown() {
        Reply reply = ada.submit("/admin/editor/markdown", "html", HTML).expect(200);

        assertThat(reply.header("Content-Type")).isEqualToIgnoringCase("text/markdown;charset=utf-8");
        assertThat(reply.text()).isEqualTo(MARKDOWN);
        assertThat(ada.submit("/admin/editor/markdown", "html", "<div>".repeat(200))
                        .expect(422)
                        .text())
                .contains("100");
    }

    @Test
    void aPostIsConvertedOnceAndItsHtmlStaysARevision() {
        for (String status : List.of("published", "draft")) {
            JsonNode before = publish("Old post", "content", HTML, "format", "html", "status", status);

            assertThat(convert(id(before)).texts("[name=content]")).containsExactly(MARKDOWN);
            convert(id(before));

            JsonNode after = ada.get("/posts/" + id(before) + ".json").json();
            assertThat(after.get("format").asString()).isEqualTo("markdown");
            for (String field : List.of("status", "url", "published_at", "title")) {
                assertThat(after.get(field)).isEqualTo(before.get(field));
            }
            assertThat(revisionsOf(id(before))).containsExactly(HTML, MARKDOWN);
        }
    }

    @Test
    void pendingEditsAreConvertedAndGoOnWaiting() {
        JsonNode post = publish("Old post", "content", HTML, "format", "html");
        ada.submit("/admin/editor/autosave", "id", id(post), "title", "New title", "content", "<i>Half</i> done")
                .expect(200);

        Reply editor = convert(id(post));

        assertThat(editor.texts("[name=content]")).containsExactly("*Half* done");
        assertThat(editor.text()).contains("New title");
        assertThat(ada.get("/posts/" + id(post) + ".json").json()).isEqualTo(post);
        assertThat(revisionsOf(id(post))).containsExactly(HTML, "<i>Half</i> done", "*Half* done");
    }

    @Test
    void pendingEditsDoNotSlipPastSomebodyElsesSave() {
        long id = id(publish("Old post", "content", HTML, "format", "html"));
        ada.submit("/admin/editor/autosave", "id", id, "content", "<i>Mine</i>").expect(200);
        admin.json("PATCH", "/posts/" + id + ".json", "content", "<p>Theirs</p>")
                .expect(200);

        Reply editor = convert(id);

        assertThat(editor.text()).contains("was not converted");
        assertThat(editor.texts("[name=content]")).containsExactly("<i>Mine</i>");
    }

    private Reply convert(long id) {
        Reply redirect = ada.submit("/admin/posts/" + id + "/markdown").expect(303);
        assertThat(redirect.location()).endsWith("/posts/" + id + "/edit");
        return ada.follow(redirect);
    }

    private List<String> revisionsOf(long id) {
        return jdbc.sql("select content from revisions where post_id = ? order by id")
                .param(id)
                .query(String.class)
                .list();
    }
}
