package blog.daybook.transfer.formats.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.ImportTest;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.springframework.web.util.UriUtils;

/** Imports sites that are written as in {@link SampleSite}. */
@Tag("h2-only")
abstract class FolderTest extends ImportTest {

    static final ImportOptions PUBLISH = new ImportOptions(false, null, false, false, "", null, true, "");

    Report importSite(String sample) throws IOException {
        SampleSite.write(SampleSite.filesIn(sample), folder);
        return run(folder);
    }

    /** The page that an old address shows, directly or after one redirect. */
    Element pageAt(String oldAddress) {
        String address = UriUtils.encodePath(oldAddress, StandardCharsets.UTF_8);
        var answer = reader.get(address);
        return (answer.status() == 301 ? reader.get(answer.location()) : answer)
                .expect(200)
                .html();
    }

    String titleAt(String oldAddress) {
        return pageAt(oldAddress).expectFirst("h1").text();
    }

    Element textAt(String oldAddress) {
        return pageAt(oldAddress).expectFirst(".e-content");
    }

    /** Each post as its kind and title, with "draft" before those that are not public. */
    List<String> posts() {
        return column(
                "select case when public_from is null then 'draft ' else '' end || lower(kind) || ' ' || title from posts");
    }

    void assertPosts(String... posts) {
        assertThat(posts()).containsExactlyInAnyOrder(posts);
    }
}
