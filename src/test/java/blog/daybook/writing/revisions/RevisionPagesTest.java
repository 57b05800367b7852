package blog.daybook.writing.revisions;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.util.List;
import org.junit.jupiter.api.Test;

class RevisionPagesTest extends BlogTest {

    @Test
    void eachRevisionSaysWhatChangedAndItsDiffFoldsTheRest() {
        String unchanged = "It's a line that stays.\n".repeat(60);
        long post = id(publish("First title", "content", unchanged + "Old end"));
        ada.json("PATCH", "/posts/" + post + ".json", "content", unchanged + "**New** end 日本")
                .expect(200);
        ada.json("PATCH", "/posts/" + post + ".json", "title", "Second title", "tags", List.of("Tea"))
                .expect(200);

        Reply list = ada.get("/admin/posts/" + post + "/revisions").expect(200);

        assertThat(list.texts(".changes"))
                .containsExactly(
                        "Changed: Title and Tags.",
                        "Changed: Text. 3 words added 1 word removed",
                        "The first version. 302 words added");
        Reply diff = ada.get(list.html().select(".rows .name").get(1).attr("href"));
        assertThat(diff.texts(".diff details:not([open]) summary")).containsExactly("265 unchanged words");
        assertThat(diff.texts(".diff > del")).containsExactly("Old");
    }
}
