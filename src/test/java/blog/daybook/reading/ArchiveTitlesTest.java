package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.editing.PostService;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class ArchiveTitlesTest extends BlogTest {

    @Autowired
    private PostService posts;

    @Autowired
    private AccountDetailsService accounts;

    @Test
    void publicPostsStandUnderTheirMonthInTheBlogsZone() {
        set(Setting.TIME_ZONE, "Asia/Tokyo");
        publish("In April", "published_at", "2025-04-02T10:00Z");
        JsonNode may = publish("<b>Just</b> in May", "published_at", "2025-04-30T20:00Z", "language", "de");
        publish("A draft", "status", "draft");
        publish("Tomorrow", "published_at", "2025-06-16T12:00Z");
        publish("About us", "kind", "page");

        Reply archive = reader.get("/archive/");

        assertThat(archive.texts(".titles")).containsExactly("May 2025 1 <b>Just</b> in May", "April 2025 2 In April");
        assertThat(archive.html().select(".titles li a[lang=de]").attr("href")).isEqualTo(path(may));
    }

    @Test
    void aPageHoldsTwoHundredTitles() {
        SignedIn author = accounts.loadUserByUsername("ada").signedIn();
        write(() -> IntStream.rangeClosed(1, 202)
                .forEach(number -> posts.create(
                        author,
                        EditBasis.NONE,
                        new PostEdit()
                                .title("Number " + number)
                                .content("Words")
                                .published(true))));

        Reply first = reader.get("/archive/");
        Reply second = reader.get(first.html().select(".paging [rel=next]").attr("href"));

        assertThat(first.texts(".titles li a")).hasSize(200).startsWith("Number 202");
        assertThat(second.texts(".titles li a")).containsExactly("Number 2", "Number 1");
        assertThat(second.html().select("link[rel=canonical]").attr("href")).isEqualTo(base + "/archive/?page=2");
        reader.get("/archive/?page=3").expect(404);
        reader.get("/archive/?page=0").expect(400);
    }
}
