package blog.daybook.posts.rendering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.task.SimpleAsyncTaskExecutor;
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

    @Test
    void severalStalePostsAreStoredInOneWrite(@Autowired Rerendering rerendering) {
        List<JsonNode> posts = IntStream.range(0, 6)
                .mapToObj(number -> publish("Stale post " + number, "content", "Fresh"))
                .toList();
        write(() -> jdbc.sql("update post_bodies set html = 'Stale', renderer_version = 0")
                .update());

        // Statements are recorded only on threads that are named like those of requests.
        List<String> sql = statements.during(
                () -> CompletableFuture.runAsync(rerendering::run, new SimpleAsyncTaskExecutor("http-"))
                        .join());

        // A run that a change of settings began may be doing the work instead.
        posts.forEach(post -> awaitText(post, "Fresh"));
        assertThat(sql).filteredOn(one -> one.contains("update change_counter")).hasSizeLessThan(2);
    }

    private void awaitText(JsonNode post, String text) {
        await().untilAsserted(() ->
                assertThat(reader.get(path(post)).texts(".e-content")).containsExactly(text));
    }
}
