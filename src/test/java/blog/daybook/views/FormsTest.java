package blog.daybook.views;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class FormsTest extends BlogTest {

    @Test
    void fieldsKeepTheirReleasedNamesAndShowWhatIsStored() {
        long id = id(publish("About me", "kind", "page", "comments_open", true, "published_at", "2025-05-01T08:00Z"));

        Document editor = ada.get("/posts/" + id + "/edit").expect(200).html();

        assertThat(editor.select("#db-editor [name]").eachAttr("name"))
                .contains("published_at", "comments_open", "_comments_open", "pinned", "_pinned")
                .allMatch(name -> name.matches("[a-z_]+"));
        assertThat(editor.select("[checked]").eachAttr("name")).containsExactly("comments_open", "listed");
        assertThat(editor.select("#db-kind [selected]").val()).isEqualTo("PAGE");
        assertThat(editor.select("#db-published_at").val()).startsWith("2025-05-01T");
    }

    @Test
    void constraintsAndRefusalsOfTheModelShowBesideTheirFields() {
        Document invalid = admin.submit("/admin/accounts", "username", "zoe", "password", "secret")
                .expect(422)
                .html();
        Document taken = admin.submit(
                        "/admin/accounts", "username", "ada", "password", "long enough", "display_name", "<A>")
                .expect(422)
                .html();

        assertThat(invalid.select(".error").eachAttr("id")).containsExactly("db-password-note", "db-display_name-note");
        assertThat(invalid.select(".problems a").eachAttr("href")).containsExactly("#db-display_name", "#db-password");
        assertThat(invalid.select("#db-password").val()).isEmpty();
        assertThat(taken.select("#db-username-note").text()).isEqualTo("There is already an account called ada.");
        assertThat(taken.select("#db-display_name").val()).isEqualTo("<A>");
    }

    @Test
    void aValueThatNoPageSendsIsABadRequestAndChangesNothing() {
        String post = "/posts/" + id(publish("A draft post", "status", "draft"));

        ada.submit(post, "_method", "put", "content", "New", "version", "x").expect(400);

        assertThat(ada.get(post + ".json").json().get("content").asString()).isEqualTo("Some words.");
    }

    @Test
    void anUploadFormThatIsSentWithoutAFileAsksForOne() {
        for (String form : List.of("/admin/media", "/admin/import")) {
            Reply reply = admin.upload(form, "", new byte[0]);
            assertThat(reply.expect(422).texts(".problems li"))
                    .singleElement()
                    .asString()
                    .startsWith("Choose");
        }
    }
}
