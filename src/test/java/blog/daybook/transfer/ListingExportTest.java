package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ListingExportTest extends ImportTest {

    @ParameterizedTest
    @CsvSource({"markdown, export.zip", "wxr, export.xml"})
    void unlistedPostsAndTranslationsSurviveAnExport(String format, String name) throws IOException {
        JsonNode original = publish("The sea", "published_at", "2020-05-02");
        JsonNode german =
                publish("Das Meer", "language", "de", "translation_of", id(original), "published_at", "2020-05-01");
        publish("Hidden post", "listed", false);
        publish("Hidden draft", "listed", false, "status", "draft");
        Path export =
                file(name, admin.get("/admin/export/" + format).expect(200).bytes());
        startAfresh();

        for (int time = 0; time < 2; time++) {
            run(export);

            assertThat(reader.get("/posts.json").json().findValuesAsString("title"))
                    .containsExactly("The sea");
            assertThat(column("select title from posts where not listed"))
                    .containsExactlyInAnyOrder("Hidden post", "Hidden draft");
            assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrder("The sea", "Das Meer", "Hidden post");
            assertThat(column("select title from posts where language = 'de'")).containsExactly("Das Meer");
            assertThat(reader.get(path(original))
                            .html()
                            .select("nav.translations a")
                            .eachAttr("href"))
                    .containsExactly(path(german));
        }
    }

    @Test
    void anUnlistedPostIsPrivateInWordPressAndStaysADraftIfItComesBackFromThere() throws IOException {
        publish("Hidden post", "listed", false);
        String export = admin.get("/admin/export/wxr").expect(200).text();
        assertThat(export).contains("<wp:status>private</wp:status>");
        startAfresh();

        run(file("export.xml", export.replace("<generator>Daybook", "<generator>https://wordpress.org/")));

        assertThat(column("select title from posts where not published")).containsExactly("Hidden post");
    }
}
