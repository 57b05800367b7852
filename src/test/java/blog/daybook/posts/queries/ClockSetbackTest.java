package blog.daybook.posts.queries;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class ClockSetbackTest extends BlogTest {

    @Test
    void whatWasPublishedAtOnceStaysPublicAndWhatIsScheduledWaits(@Autowired ClockSetback setback) {
        clock.set(Instant.parse("2025-06-16T00:20:00Z"));
        JsonNode post = publish("Published at once", "tags", new String[] {"news"});
        JsonNode before = publish("Scheduled before", "published_at", "2025-06-16T00:25:00Z");

        clock.advance(Duration.ofHours(-1));

        reader.get(path(post)).expect(200);
        JsonNode after = publish("Scheduled after", "published_at", "2025-06-15T23:50:00Z");
        JsonNode edited = ada.json("PATCH", "/posts/" + id(post) + ".json", "content", "Edited.")
                .json();
        assertThat(edited.get("status").asString()).isEqualTo("published");
        assertThat(edited.get("published_at")).isEqualTo(post.get("published_at"));

        clock.advance(Duration.ofHours(-1));

        for (String list : new String[] {"/", "/tags/news/", "/feed.xml", "/posts.json"}) {
            assertThat(reader.get(list).text()).contains("Published at once").doesNotContain("Scheduled");
        }
        reader.get(path(before)).expect(404);
        reader.get(path(after)).expect(404);

        clock.set(Instant.parse("2025-06-16T00:21:00Z"));
        setback.listUnderOwnDates();

        assertThat(reader.get("/2025/06/16/").expect(200).text()).contains("Published at once");
    }
}
