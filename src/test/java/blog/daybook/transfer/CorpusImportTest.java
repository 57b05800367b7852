package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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

@EnabledIfSystemProperty(named = "corpus", matches = ".+")
@Tag("slow")
class CorpusImportTest extends ImportTest {

    private final Path corpus = Path.of(System.getProperty("corpus", ""));

    @ParameterizedTest
    @CsvSource({
        "markdown/rust-blog, 123, 0, 0",
        "markdown/jekyll-news, 102, 0, 0",
        "markdown/hugo-starter, 5, 3, 0",
        "wordpress/theme-unit-test.xml, 58, 21, 33",
        "wordpress/theme-blocks.xml, 61, 1, 2",
        "blogger/pelican-fixture.xml, 2, 2, 1",
        "ghost/ghost-0.x-003.json, 1, 0, 0",
        "ghost/ghost-1.20.json, 2, 0, 0",
        "ghost/ghost-2.9.json, 7, 0, 0",
        "ghost/ghost-3.0.json, 7, 0, 0",
        "ghost/ghost-4.1.json, 7, 4, 0"
    })
    void arrivesWhole(String name, long posts, long pages, long comments) throws IOException {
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
