package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.markup.convert.Rendering;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@EnabledIfSystemProperty(named = "corpus", matches = ".+")
@Tag("slow")
class CorpusMarkdownTest extends ImportTest {

    @ParameterizedTest
    @ValueSource(strings = {"theme-unit-test.xml", "theme-blocks.xml"})
    void everyPostShowsTheSameAsMarkdown(String name) throws IOException {
        run(Path.of(System.getProperty("corpus"), "wordpress", name));

        assertThat(column("select id from posts where format = 'HTML' and trashed_at is null"))
                .hasSizeGreaterThan(50)
                .allSatisfy(id -> {
                    JsonNode before = admin.get("/posts/" + id + ".json").json();
                    admin.submit("/admin/posts/" + id + "/markdown").expect(303);
                    JsonNode after = admin.get("/posts/" + id + ".json").json();
                    assertThat(after.get("format").asString()).isEqualTo("markdown");
                    assertThat(Rendering.textLinksAndImages(after.get("html").asString()))
                            .isEqualTo(Rendering.textLinksAndImages(
                                    before.get("html").asString()));
                });
    }
}
