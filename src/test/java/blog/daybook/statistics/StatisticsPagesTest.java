package blog.daybook.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.Reply;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class StatisticsPagesTest extends StatisticsBlogTest {

    @Test
    void anAuthorSeesOnlyTheirOwnPosts() {
        JsonNode hers = publish("By <b>Ada</b>");
        JsonNode his = bob.json("POST", "/posts.json", "title", "By Bob Brown", "content", "Words.")
                .json();
        browserFrom("https://ada.example/").get(path(hers));
        browser().get(path(hers));
        browserFrom("https://bob.example/").get(path(his));
        browserFrom("https://home.example/").get("/");
        reader.get("/feed.xml");

        beforeAndAfterSaving(() -> {
            assertThat(admin.get("/admin/").texts(".totals dd")).containsExactly("4", "4", "1");
            assertThat(ada.get("/admin/").texts(".totals dd")).containsExactly("2", "2");
            Reply page = ada.get("/admin/statistics").expect(200);
            assertThat(page.texts("#db-top-posts tbody tr")).containsExactly("By <b>Ada</b> 2 2");
            assertThat(page.texts("#db-top-referrers tbody tr")).containsExactly("ada.example 1");
            assertThat(page.text()).contains("estimates");
            Reply post = admin.get("/admin/statistics/posts/" + id(his)).expect(200);
            assertThat(post.texts("h1, .totals dd, #db-top-referrers tbody tr"))
                    .containsExactly("By Bob Brown", "1", "1", "bob.example 1");
        });
        ada.get("/admin/statistics/posts/" + id(his)).expect(403);
        ada.get("/admin/statistics/posts/0").expect(404);
    }

    @Test
    void theUsualRangeIsThirtyDaysAndAnyOtherCanBeAskedFor() {
        browser().get("/");
        clock.advance(Duration.ofDays(200));
        browser().get("/");
        clock.advance(Duration.ofDays(1));
        browser().get("/");
        clock.advance(Duration.ofDays(29));

        beforeAndAfterSaving(() -> {
            assertThat(totals()).isEqualTo("1 1 0");
            Reply usual = admin.get("/admin/statistics");
            assertThat(usual.html().select("[name=from], [name=to]").eachAttr("value"))
                    .containsExactly("2026-01-02", "2026-01-31");
            assertThat(usual.html().select("svg rect.views")).hasSize(30);
            assertThat(usual.texts(".as-table tbody tr")).hasSize(30).startsWith("January 2, 2026 1 1 0");
            assertThat(admin.get("/admin/statistics?from=9999-12-31&to=0001-1-1")
                            .texts(".as-table tbody tr"))
                    .hasSize(8)
                    .startsWith("June 2025 1 1 0", "July 2025 0 0 0")
                    .endsWith("January 2026 2 2 0");
        });
    }

    @Test
    @Tag("h2-only")
    void aDayThatDoesNotExistIsRefusedByName() {
        Reply page = admin.get("/admin/statistics?from=2025-02-30").expect(422);
        Reply json = admin.get("/admin/statistics.json?to=yesterday").expect(422);

        assertThat(page.texts("#db-from-note")).containsExactly("Give a day such as 2025-03-31.");
        assertThat(json.json().at("/errors/to/0").asString()).isEqualTo("Give a day such as 2025-03-31.");
    }
}
