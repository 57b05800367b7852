package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import org.junit.jupiter.api.Test;

class AuthorCardTest extends BlogTest {

    @Test
    void aPostEndsWithItsAuthorsCurrentProfile() {
        String post = path(publish("A post of hers"));
        assertThat(reader.get(post).texts(".author-card"))
                .containsExactly("Written by Ada Lovelace All posts by Ada Lovelace");

        ada.submit(
                        "/admin/profile",
                        "_method",
                        "put",
                        "display_name",
                        "Ada Lovelace",
                        "email",
                        "ada@example.org",
                        "biography",
                        "I <3 engines.")
                .expect(303);

        Reply page = reader.get(post);
        assertThat(page.texts(".author-card .lede")).containsExactly("I <3 engines.");
        assertThat(page.html().select(".author-card a").attr("href")).isEqualTo("/authors/ada/");
        assertThat(page.text()).doesNotContain("ada@example.org", "/admin/posts");
    }

    @Test
    void aGuestsPostIsNotSaidToBeWrittenByTheAccount() {
        assertThat(reader.get(path(publish("A guest post", "name", "Grace"))).texts(".author-card .label"))
                .containsExactly("Published by");
    }

    @Test
    void aPageHasNoCard() {
        Reply page = reader.get(path(publish("About us", "kind", "page"))).expect(200);

        assertThat(page.texts(".author-card")).isEmpty();
    }
}
