package blog.daybook.writing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.media.Samples;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class MediaPagesTest extends BlogTest {

    private JsonNode photo() {
        return ada.upload("/media.json", "<b>harbour.jpg", Samples.picture("jpeg", 1000, 500))
                .json();
    }

    @Test
    void anAuthorUploadsDescribesAndFindsAPhoto() {
        Reply uploaded = ada.upload("/admin/media", "harbour.png", Samples.picture("png", 20, 10));

        Reply page = ada.follow(ada.submit(uploaded.location(), "_method", "patch", "alt", " Boats at 100% "));

        assertThat(page.html().expectFirst("[name=markdown]").text())
                .matches("!\\[Boats at 100%]\\(/media/\\w+.png\\)");
        assertThat(ada.get("/admin/media?q=BOATS").texts(".tiles span")).containsExactly("harbour.png");
        assertThat(ada.get("/admin/media?q=_").texts(".tiles span")).isEmpty();
    }

    @Test
    void refusalsNameTheFileAndKeepWhatWasTyped() {
        String tooLong = "a".repeat(1001);

        assertThat(ada.upload("/admin/media", "notes.txt", "Hello".getBytes(UTF_8))
                        .expect(422)
                        .texts(".problems li"))
                .singleElement()
                .asString()
                .startsWith("notes.txt: This is not");
        assertThat(ada.submit("/admin/media/" + id(photo()), "_method", "patch", "alt", tooLong)
                        .expect(422)
                        .texts("[name=alt]"))
                .containsExactly(tooLong);
    }

    @Test
    void deletingAFileInUseWarnsFirstWithoutNamingOthersDrafts() {
        JsonNode photo = photo();
        String address = "/admin/media/" + id(photo);
        publish("By the harbour", "content", photo.get("markdown").asString());
        bob.json("POST", "/posts.json", "title", "A secret", "status", "draft", "content", path(photo))
                .expect(201);

        Reply warning = ada.submit(address, "_method", "delete").expect(409);

        assertThat(warning.html().select(".problems").text())
                .contains("2 posts", "By the harbour")
                .doesNotContain("secret");
        reader.get(path(photo)).expect(200);

        ada.follow(ada.submit(address, "_method", "delete", "warned", true));

        reader.get(path(photo)).expect(404);
        reader.get(path(photo).replace(".jpg", "-400.jpg")).expect(404);
    }

    @Test
    void theLogoCountsAsAUse() {
        JsonNode photo = photo();
        set(Setting.LOGO, path(photo));

        assertThat(ada.get("/admin/media/" + id(photo) + "/delete").texts(".problems"))
                .singleElement()
                .asString()
                .contains("logo");
    }
}
