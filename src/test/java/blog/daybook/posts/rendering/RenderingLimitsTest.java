package blog.daybook.posts.rendering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.BlogTest;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class RenderingLimitsTest extends BlogTest {

    @Test
    void aRefusalNamesTheLimitThatWasReached() {
        Map.of(
                        "- a\n".repeat(240_000),
                        "200,000 elements",
                        "a|b|c|d\n-|-|-|-\n" + "1|2|3|4\n".repeat(120_000),
                        "200,000 table cells",
                        "[a]: " + "x".repeat(100_000) + "\n\n" + "[a] ".repeat(100),
                        "8,000,000 characters",
                        "![[]()".repeat(50_000),
                        "too many images",
                        "> ".repeat(101) + "a",
                        "100 levels")
                .forEach((content, limit) -> assertThat(
                                ada.json("POST", "/posts.json", "title", "Too much", "content", content)
                                        .expect(422)
                                        .text())
                        .contains(limit));
    }

    @Test
    void theAuthorIsToldWhichIncludesAreLeftOut() {
        StringBuilder content = new StringBuilder();
        for (int page = 1; page <= 11; page++) {
            publish("Part " + page, "kind", "page", "content", "x".repeat(page <= 8 ? 300_000 : 10));
            content.append("[[include ref=part-").append(page).append("]]\n\n");
        }
        String warning =
                "at most 10 pages, with 2,000,000 characters of HTML in all. These are left out: part-7, part-8, part-11.";

        JsonNode post = publish("All the parts", "content", content.toString());

        assertThat(post.get("warnings").get(0).asString()).contains(warning);
        assertThat(reader.get(path(post)).html().select(".included")).hasSize(8);
        assertThat(reader.get("/posts/" + id(post) + ".json").json().has("warnings"))
                .isFalse();
        assertThat(ada.submit("/admin/editor/preview", "content", content).text())
                .contains(warning);
        assertThat(ada.follow(ada.submit("/posts", "title", "From the form", "content", content))
                        .texts(".notice"))
                .anySatisfy(notice -> assertThat(notice).contains("saved", warning));
    }

    @Test
    void anIncludedPageThatCannotFitIsNeverLoaded() {
        StringBuilder content = new StringBuilder();
        for (int page = 1; page <= 4; page++) {
            publish("Long " + page, "kind", "page", "content", "x".repeat(900_000));
            content.append("[[include ref=long-").append(page).append("]]\n\n");
        }
        publish("Long 1", "content", "A post with the slug of a page");
        JsonNode post = publish("All the long ones", "content", content.toString());

        List<String> sql =
                statements.during(() -> assertThat(reader.get(path(post)).texts(".included"))
                        .extracting(String::length)
                        .containsExactly(900_000, 900_000));

        assertThat(sql)
                .filteredOn(one -> one.contains("b.html") && one.contains("p.id = ?"))
                .hasSize(2);
    }

    @Test
    void aTextThatIsRefusedKeepsItsHtmlAndTheRestAreRenderedAgain(@Autowired Rerendering rerendering) {
        JsonNode refused = publish("Refused today");
        JsonNode later = publish("A later post");
        comment(later, "A comment");
        write(() -> {
            jdbc.sql("update post_bodies set html = '<p>Old HTML</p>', renderer_version = 0")
                    .update();
            jdbc.sql("update comments set html = '<p>Old HTML</p>', renderer_version = 0")
                    .update();
            jdbc.sql("update post_bodies set content = ? where post_id = ?")
                    .params("> ".repeat(200) + "a", id(refused))
                    .update();
        });

        // Not the console, which a command that ran earlier in this process may have switched off.
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        Logger logger = (Logger) LoggerFactory.getLogger(Rerendering.class);
        log.start();
        logger.addAppender(log);
        try {
            rerendering.run();
            // A run that a change of settings began may be doing the work.
            await().untilAsserted(() -> assertThat(reader.get(path(later)).text())
                    .contains("A comment")
                    .doesNotContain("Old HTML"));
        } finally {
            logger.detachAppender(log);
        }

        assertThat(reader.get(path(refused)).text()).contains("Old HTML");
        assertThat(log.list)
                .extracting(ILoggingEvent::getFormattedMessage)
                .anyMatch(line -> line.contains("The post with the id " + id(refused) + " keeps its old HTML"));
    }
}
