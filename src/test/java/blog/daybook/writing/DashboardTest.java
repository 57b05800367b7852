package blog.daybook.writing;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.TestClock;
import blog.daybook.testing.Visitor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class DashboardTest extends BlogTest {

    private static final String LINKS = "https://a.example https://b.example https://c.example";

    @Test
    void theFiguresFollowEveryChangeAndCountOnlyWhatThePersonManages() {
        JsonNode post = publish("By Ada");
        bob.json("POST", "/posts.json", "title", "By Bob", "content", "Words").expect(201);
        assertThat(figures(admin)).containsExactly("2", "0", "0", "0");

        publish("A draft", "status", "draft");
        publish(
                "Tomorrow",
                "published_at",
                TestClock.START.plus(Duration.ofDays(1)).toString());
        comment(post, LINKS);
        assertThat(figures(admin)).containsExactly("2", "1", "1", "1");
        assertThat(figures(ada)).containsExactly("1", "1", "1", "1");
        assertThat(figures(bob)).containsExactly("1", "0", "0", "0");

        clock.set(TestClock.START.plus(Duration.ofDays(2)));
        assertThat(figures(admin)).containsExactly("3", "0", "1", "1");
        assertThat(chart(admin, 0)).endsWith("0", "3");

        ada.json("DELETE", "/posts/" + id(post) + ".json").expect(204);
        assertThat(figures(admin)).containsExactly("2", "0", "1", "0");
        assertThat(chart(ada, 0)).endsWith("0", "1");
    }

    @Test
    void theChartOfCommentsFollowsModerationAndTheTrash() {
        JsonNode post = publish("By Ada");
        JsonNode other = bob.json("POST", "/posts.json", "title", "By Bob", "content", "Words")
                .json();
        JsonNode held = comment(post, LINKS);
        comment(post, "In June");
        clock.set(TestClock.START.plus(Duration.ofDays(30)));
        comment(other, "In July");
        assertThat(chart(admin, 1)).endsWith("0", "1", "1");
        assertThat(chart(ada, 1)).endsWith("0", "1", "0");

        ada.submit("/admin/comments", "verdict", "APPROVE", "ids", id(held));
        assertThat(chart(admin, 1)).endsWith("0", "2", "1");
        assertThat(chart(ada, 1)).endsWith("0", "2", "0");

        ada.json("DELETE", "/posts/" + id(post) + ".json").expect(204);
        assertThat(chart(admin, 1)).endsWith("0", "0", "1");
        assertThat(ada.get("/admin/").html().select(".chart")).isEmpty();
    }

    @Test
    void theListOfApprovedCommentsHasAPageForEveryFifty() {
        JsonNode post = publish("Discussed");
        JsonNode trashed = publish("Trashed");
        IntStream.range(0, 50).forEach(number -> comment(post, "Remark " + number));
        comment(post, LINKS);
        comment(trashed, "Gone with its post");
        ada.json("DELETE", "/posts/" + id(trashed) + ".json").expect(204);
        for (Visitor visitor : List.of(admin, ada)) {
            assertThat(visitor.get("/admin/comments?status=APPROVED").text()).doesNotContain("page=2");
        }

        comment(post, "One more");

        for (Visitor visitor : List.of(admin, ada)) {
            assertThat(visitor.get("/admin/comments?status=APPROVED").text()).contains("page=2");
        }
    }

    @Test
    void pagesOfAnySizeGiveTheDraftsAndThenTheRestByDate() {
        publish("Middle", "published_at", "2020-01-01T00:00:00Z");
        publish("Scheduled", "published_at", "2999-01-01T00:00:00Z");
        publish("Oldest", "published_at", "2010-01-01T00:00:00Z");
        for (String title : List.of("Draft 1", "Draft 2", "Draft 3")) {
            publish(title, "status", "draft");
        }
        ada.json("DELETE", "/posts/" + id(publish("Trashed")) + ".json").expect(204);

        for (int size = 1; size <= 7; size++) {
            List<String> titles = new ArrayList<>();
            for (int page = 1; (page - 1) * size < 6; page++) {
                var reply = admin.get("/posts.json?status=all&per_page=" + size + "&page=" + page);
                assertThat(reply.header("X-Total-Count")).isEqualTo("6");
                reply.json().forEach(post -> titles.add(post.get("title").asString()));
            }
            assertThat(titles).containsExactly("Draft 3", "Draft 2", "Draft 1", "Scheduled", "Middle", "Oldest");
        }
    }

    @Test
    void aSecondLookCountsNeitherCommentsNorMonthsAgain() {
        comment(publish("By Ada"), "A remark");
        admin.get("/admin/").expect(200);

        assertThat(statements.during(() -> admin.get("/admin/").expect(200)))
                .isNotEmpty()
                .noneMatch(sql -> sql.contains("from comments") || sql.contains("p.public_from >="));
    }

    private static List<String> figures(Visitor visitor) {
        return visitor.get("/admin/").expect(200).texts(".figures b");
    }

    private static List<String> chart(Visitor visitor, int index) {
        return visitor.get("/admin/")
                .html()
                .select(".chart")
                .get(index)
                .select("b")
                .eachText();
    }
}
