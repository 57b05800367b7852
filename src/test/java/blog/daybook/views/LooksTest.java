package blog.daybook.views;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Look;
import blog.daybook.testing.BlogTest;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("h2-only")
class LooksTest extends BlogTest {

    @Test
    void theChosenLookIsServedBeforeTheCustomStyles() {
        assertThat(styles()).doesNotContain("The magazine look");

        admin.submit("/admin/settings", "_method", "put", "look", "magazine", "custom_css", ".mine {}")
                .expect(303);

        assertThat(styles()).containsSubsequence(".masthead", ".author-card", "The magazine look", ".mine {}");
        Document settingsPage = admin.get("/admin/settings").html();
        assertThat(settingsPage.select(".looks svg")).hasSize(Look.values().length);
        assertThat(settingsPage.select("[name=look][checked]").eachAttr("value"))
                .containsExactly("magazine");
        assertThat(admin.get(settingsPage.select("link[rel=stylesheet]").attr("href"))
                        .text())
                .doesNotContain("The magazine look");
    }

    @Test
    void anUnknownLookIsRefused() {
        assertThat(admin.submit("/admin/settings", "_method", "put", "look", "../desk")
                        .expect(422)
                        .texts("#db-look .error"))
                .containsExactly("Use journal, magazine or plain.");
    }

    private String styles() {
        return reader.get(reader.get("/").html().select("link[rel=stylesheet]").attr("href"))
                .text();
    }
}
