package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class FeedBudgetTest extends BlogTest {

    @Test
    void entriesPastTheBudgetCarryTheirSummaryAndALink() {
        publish("A short old post", "content", "Only a line.");
        JsonNode left = publish("The older long post", "content", "Many old words. ".repeat(40_000));
        publish("The newer long post", "content", "Many new words. ".repeat(40_000));

        JsonNode items = reader.get("/feed.json").expect(200).json().get("items");

        assertThat(items.get(0).get("content_html").asString()).hasSizeGreaterThan(600_000);
        assertThat(items.get(1).get("content_html").asString())
                .hasSizeLessThan(1000)
                .contains("Many old words.", "<a href=\"" + left.get("url").asString() + "\">Read the whole post</a>");
        assertThat(items.get(2).get("content_html").asString()).isEqualToIgnoringNewLines("<p>Only a line.</p>");
    }

    @Test
    void aHugeTeaserGivesWayToTheSummaryInLists() {
        publish("A late break", "content", "Many words. ".repeat(10_000) + "\n\n<!--more-->\n\nThe rest.");

        assertThat(reader.get("/").texts(".card .prose"))
                .singleElement()
                .asString()
                .startsWith("Many words.")
                .hasSizeLessThan(300);
    }
}
