package blog.daybook.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.media.Samples;
import blog.daybook.testing.BlogTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** What an export holds must mean the same to the program or the system that gets it. */
class PortableExportTest extends BlogTest {

    @Test
    void coversWithOneNameStayApartAndTheirIdsFollowThePosts() throws IOException {
        long highest = 0;
        for (int width = 20; width < 23; width++) {
            JsonNode cover = ada.upload("/media.json", "cover.jpg", Samples.picture("jpeg", width, 20))
                    .json();
            highest = id(publish("Post number " + width, "cover", path(cover)));
        }

        var attachments = wxr().select("item:has(wp|attachment_url)");

        assertThat(attachments.select("wp|post_date").eachText()).hasSize(3).doesNotHaveDuplicates();
        assertThat(attachments.select("wp|post_id").eachText().stream().map(Long::valueOf))
                .containsExactly(highest + 1, highest + 2, highest + 3);
    }

    @Test
    void wordPressGetsBracketsAsTextAndFootnotesWithinThePage() {
        publish("Brackets", "content", "Type `[caption]` or [gallery]. A claim[^1].\n\n[^1]: Its source.");

        assertThat(wxr().select("content|encoded").text())
                .contains("&#91;caption]", "&#91;gallery]", "href=\"#fn-1\"")
                .doesNotContain("[", "localhost");
    }

    @Test
    void noFileHasANameThatWindowsReserves() throws IOException {
        publish("The con", "kind", "page", "slug", "con");
        Map<String, String> files = new HashMap<>();

        try (var zip = new ZipInputStream(
                new ByteArrayInputStream(admin.get("/admin/export/markdown").bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
            }
        }

        assertThat(files.keySet()).noneMatch(name -> name.endsWith("/con.md"));
        assertThat(files.values()).anyMatch(text -> text.matches("(?s).*slug: \"?con\"?\n.*"));
    }

    private Document wxr() {
        return Jsoup.parse(admin.get("/admin/export/wxr").expect(200).text(), Parser.xmlParser());
    }
}
