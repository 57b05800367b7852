package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.formats.markdown.MarkdownExport;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.Output;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class ListingExportTest extends ImportTest {

    @Autowired
    private MarkdownExport export;

    @Test
    void unlistedPostsAndTranslationsSurviveTheMarkdownExport() throws IOException {
        JsonNode original = publish("The sea", "published_at", "2020-05-02");
        JsonNode german =
                publish("Das Meer", "language", "de", "translation_of", id(original), "published_at", "2020-05-01");
        publish("Hidden post", "listed", false);
        export.writeTo(Output.into(new Folder(folder)));
        startAfresh();

        for (int time = 0; time < 2; time++) {
            run(folder);

            assertThat(reader.get("/posts.json").json().findValuesAsString("title"))
                    .containsExactly("The sea");
            assertThat(column("select title from posts where not listed")).containsExactly("Hidden post");
            assertThat(reader.get(path(original))
                            .html()
                            .select("nav.translations a")
                            .eachAttr("href"))
                    .containsExactly(path(german));
        }
    }
}
