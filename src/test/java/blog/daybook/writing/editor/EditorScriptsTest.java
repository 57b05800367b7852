package blog.daybook.writing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import org.junit.jupiter.api.Test;

class EditorScriptsTest extends BlogTest {

    @Test
    void authorsGetTheModulesCompressedAndForEver() {
        Reply page = ada.get("/posts/new");
        String view = page.html().selectFirst("link[href$=codemirror/view.js]").attr("href");

        Reply module = ada.with("Accept-Encoding", "gzip").get(view).expect(200);

        assertThat(module.header("Content-Encoding")).isEqualTo("gzip");
        assertThat(module.header("Cache-Control")).contains("immutable");
        assertThat(page.header("Content-Security-Policy")).containsPattern("script-src 'self' 'sha256-[^' ]+';");
        reader.get(view).expect(401);
        ada.get(view.replace("view.js", "absent.js")).expect(404);
    }

    @Test
    void thePlainFormSaysWhatItsMainButtonWillDo() {
        long id = id(publish("For later", "status", "draft", "published_at", "2030-01-01T00:00:00Z"));

        assertThat(ada.get("/posts/" + id + "/edit").texts("#db-publish")).containsExactly("Schedule");
        assertThat(ada.get("/posts/new").texts("#db-publish")).containsExactly("Publish");
    }

    @Test
    void theLinkDialogFindsEverybodysPublicPostsAndNoDraft() {
        publish("Harbour lights");
        publish("Harbour secrets", "status", "draft");

        assertThat(bob.get("/admin/editor/posts?q=harb").json().findValuesAsString("title"))
                .containsExactly("Harbour lights");
    }
}
