package blog.daybook.posts.rendering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class TextSettingsTest extends BlogTest {

    @Test
    void aNewBlogHasTypographyAndOneFromTheReleaseHasNot() {
        settings.initialize();
        assertThat(publish("A new blog", "content", "It's").get("html").asString())
                .contains("It’s");

        write(() -> jdbc.sql("delete from settings where name = 'typography'").update());
        settings.initialize();
        assertThat(publish("An old blog", "content", "It's").get("html").asString())
                .contains("It's");
    }

    @Test
    void changingASettingRendersThePostsAgain() {
        JsonNode post = publish("In the blog's language", "content", "\"a\" $x$");
        JsonNode german = publish("In German", "content", "> [!NOTE]\n> \"a\"", "language", "de");

        admin.submit("/admin/settings", "_method", "put", "typography", "true");
        awaitText(post, "“a” $x$");
        awaitText(german, "Hinweis „a“");

        set(Setting.LANGUAGE, "ru");
        awaitText(post, "«a» $x$");

        admin.submit("/admin/settings", "_method", "put", "dollar_formulas", "true");
        await().untilAsserted(() ->
                assertThat(reader.get(path(post)).texts("math annotation")).containsExactly("x"));
        assertThat(reader.get("/posts/" + id(post) + ".json").json().get("version"))
                .isEqualTo(post.get("version"));
    }

    private void awaitText(JsonNode post, String text) {
        await().untilAsserted(() ->
                assertThat(reader.get(path(post)).texts(".e-content")).containsExactly(text));
    }
}
