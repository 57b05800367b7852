package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.markup.convert.Rendering;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@EnabledIfSystemProperty(named = "corpus", matches = ".+")
@Tag("slow")
@Tag("h2-only")
class CorpusImportTest extends ImportTest {

    private final Path corpus = Path.of(System.getProperty("corpus", ""));

    @ParameterizedTest
    @CsvSource({
        "markdown/rust-blog, 123, 0, 0",
        "markdown/jekyll-news, 102, 0, 0",
        "markdown/hugo-starter, 5, 3, 0",
        "blogger/pelican-fixture.xml, 2, 2, 1",
        "ghost/ghost-0.x-003.json, 1, 0, 0",
        "ghost/ghost-1.20.json, 2, 0, 0",
        "ghost/ghost-2.9.json, 7, 0, 0",
        "ghost/ghost-3.0.json, 7, 0, 0",
        "ghost/ghost-4.1.json, 7, 4, 0"
    })
    void arrivesWhole(String name, long posts, long pages, long comments) throws IOException {
        importWhole(name, posts, pages, comments);
    }

    @ParameterizedTest
    @CsvSource({"wordpress/theme-unit-test.xml, 58, 21, 33", "wordpress/theme-blocks.xml, 61, 1, 2"})
    void wordPressArrivesWholeAndEveryPostShowsTheSameAsMarkdown(String name, long posts, long pages, long comments)
            throws IOException {
        importWhole(name, posts, pages, comments);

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

    private void importWhole(String name, long posts, long pages, long comments) throws IOException {
        run(corpus.resolve(name));

        assertThat(Stream.of("posts where kind = 'POST'", "posts where kind = 'PAGE'", "comments")
                        .map(rows -> jdbc.sql("select count(*) from " + rows)
                                .query(Long.class)
                                .single()))
                .containsExactly(posts, pages, comments);
    }

    @Test
    void ofWordPresssOwnTestFilesOnlyTheMalformedOneIsRefused() throws IOException {
        try (var files = Files.newDirectoryStream(corpus.resolve("wordpress"), "importer-*.xml")) {
            for (Path file : files) {
                if (file.endsWith("importer-malformed.xml")) {
                    assertThatThrownBy(() -> run(file))
                            .isInstanceOf(Failure.class)
                            .hasMessageContaining("<notachanneltag> of line");
                } else {
                    assertThat(run(file).format()).isEqualTo("WordPress");
                }
            }
        }
    }
}
