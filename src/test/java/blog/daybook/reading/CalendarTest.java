package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Addresses;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import java.time.LocalDate;
import java.util.TimeZone;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CalendarTest extends BlogTest {

    @Test
    void marksDaysWithPublicPostsAndToday() {
        publish("Early June", "published_at", "2025-06-03T08:00Z");
        publish("Also the third", "published_at", "2025-06-03T09:00Z");
        publish("A draft", "published_at", "2025-06-05T09:00Z", "status", "draft");
        publish("A page", "published_at", "2025-06-06T09:00Z", "kind", "page");
        publish("Scheduled", "published_at", "2025-06-20T09:00Z");

        Document home = reader.get("/").html();

        assertThat(home.select(".calendar table td.filled a").eachAttr("href")).containsExactly("/2025/06/03/");
        assertThat(home.select(".calendar td.today").text()).isEqualTo("15");
        assertThat(reader.get("/2025/06/03/").texts(".card h2")).containsExactly("Also the third", "Early June");
    }

    @Test
    void showsTheMonthBeingReadAndStepsOnlyToMonthsWithPosts() {
        Stream.of("2019-03-01", "2022-01-10", "2022-11-10", "2024-02-01")
                .forEach(day -> publish("Written " + day, "published_at", day));

        Document post = reader.get("/2022/11/10/written-2022-11-10/").html();

        assertThat(post.select(".calendar caption").text()).isEqualTo("November 2022");
        assertThat(post.select(".calendar nav a").eachAttr("href"))
                .containsExactly("/2019/03/", "/2022/01/", "/2024/02/", "/2024/02/");
        assertThat(reader.get("/2019/03/").html().select(".calendar nav a").eachAttr("href"))
                .containsExactly("/2022/01/", "/2022/01/");
        assertThat(reader.get("/2010/03/")
                        .expect(200)
                        .html()
                        .select("meta[name=robots]")
                        .attr("content"))
                .isEqualTo("noindex");
        assertThat(reader.get("/archive/").html().select("main .counted a").eachAttr("href"))
                .containsExactly("/2024/02/", "/2022/01/", "/2022/11/", "/2019/03/");
    }

    @Test
    void theWeekStartsAsTheLanguageHasIt() {
        Document german = reader.with("Accept-Language", "de").get("/2024/09/").html();
        Document english =
                reader.with("Accept-Language", "en-US").get("/2024/09/").html();

        assertThat(german.select(".calendar th").attr("abbr")).isEqualTo("Montag");
        assertThat(german.select(".calendar td").get(6).text()).isEqualTo("1");
        assertThat(english.select(".calendar th").attr("abbr")).isEqualTo("Sunday");
        assertThat(english.select(".calendar td").get(0).text()).isEqualTo("1");
    }

    @Test
    void daysBelongToTheBlogsZoneWhateverTheJvmsIs() {
        set(Setting.TIME_ZONE, "America/New_York");
        JsonNode post = publish("Late at night", "published_at", "2025-03-04T23:30");
        TimeZone original = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
            settings.initialize();
            write(() -> {});

            assertThat(path(post)).isEqualTo("/2025/03/04/late-at-night/");
            assertThat(reader.get(path(post)).expect(200).texts(".calendar .filled"))
                    .containsExactly("4");
        } finally {
            TimeZone.setDefault(original);
        }
    }

    @Test
    void theFirstHalfHourOfMarchInTokyoIsMarch() {
        set(Setting.TIME_ZONE, "Asia/Tokyo");
        publish("Just after midnight", "published_at", "2025-02-28T15:30Z");

        assertThat(reader.get("/2025/03/").texts(".card h2, .calendar .filled"))
                .containsExactly("Just after midnight", "1");
        assertThat(reader.get("/2025/02/").texts(".card h2, .calendar .filled")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2024-03-31", "2024-10-27"})
    void aDayOnWhichTheClocksChangeHoldsAllItsHours(LocalDate day) {
        set(Setting.TIME_ZONE, "Europe/Berlin");
        publish("Day before", "published_at", day.minusDays(1) + "T23:59:59");
        publish("First minute", "published_at", day + "T00:00");
        publish("Last minute", "published_at", day + "T23:59:59");
        publish("Day after", "published_at", day.plusDays(1) + "T00:00");

        assertThat(reader.get(Addresses.pathOf(day)).texts(".card h2")).containsExactly("Last minute", "First minute");
    }
}
