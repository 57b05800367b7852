package blog.daybook.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class CountingTest extends StatisticsBlogTest {

    @Test
    void renderedPagesCacheHitsAndUnchangedPagesAllCount() {
        String post = path(publish("By the river"));
        Visitor grace = browser();

        Reply first = grace.get(post).expect(200);
        assertThat(statements.during(() -> grace.get(post).expect(200))).isEmpty();
        grace.with("If-None-Match", first.header("ETag")).get(post).expect(304);
        grace.get("/").expect(200);
        grace.get("/search?q=river").expect(200);
        plainBrowser().get(post + "?utm_source=letter").expect(200);

        assertThat(first.header("Set-Cookie")).isNull();
        assertThat(first.html().select("script:not([type=application/ld+json])"))
                .isEmpty();
        beforeAndAfterSaving(() -> {
            assertThat(totals()).isEqualTo("6 2 0");
            assertThat(posts()).containsExactly("By the river 4 2");
        });
    }

    @Test
    @Tag("h2-only")
    void onlyABrowserThatShowsAPublicPageCounts() {
        String post = path(publish("By the river"));

        for (String header : List.of("Sec-Purpose", "Purpose", "X-Moz")) {
            browser().with(header, "prefetch").get(post).expect(200);
        }
        browser().with("User-Agent", FIREFOX + " Examplebot/2.1").get(post).expect(200);
        browser().with("Sec-Fetch-Dest", "iframe").get(post).expect(200);
        stranger().with("User-Agent", FIREFOX).get(post).expect(200);
        browser().send("HEAD", post, null, BodyPublishers.noBody()).expect(200);
        for (String other : List.of("/missing/", "/posts/1", "/posts.json", "/sitemap.xml", "/robots.txt")) {
            browser().get(other);
        }
        browser().get(reader.get("/").html().select("link[rel=stylesheet]").attr("href"));
        browser().as("admin", PASSWORD).get("/admin/posts").expect(200);
        browser().as("admin", PASSWORD).get("/admin/export/html").expect(200);

        assertThat(totals()).isEqualTo("0 0 0");
    }

    @Test
    void feedReadersCountAsFetchesAndCrawlersDoNot() {
        publish("By the river", "tags", List.of("Tea"));
        Visitor feedReader = stranger().with("User-Agent", "Examplebot/1.0 (feed reader; 12 subscribers)");

        String etag = feedReader.get("/feed.xml").expect(200).header("ETag");
        feedReader.with("If-None-Match", etag).get("/feed.xml").expect(304);
        reader.get("/rss.xml").expect(200);
        reader.get("/tags/tea/feed.xml").expect(200);
        browser().get("/feed.json").expect(200);
        stranger().with("User-Agent", "Examplebot/2.1").get("/feed.xml").expect(200);

        beforeAndAfterSaving(() -> assertThat(totals()).isEqualTo("0 0 5"));
    }

    @Test
    void aVisitorIsAnAddressAndABrowserForOneDay() {
        Visitor grace = browser().with("X-Forwarded-For", "192.0.2.77");
        grace.get("/");
        queue.countAndSave();
        grace.with("X-Forwarded-For", "198.51.100.1, 192.0.2.77").get("/");
        assertThat(totals()).isEqualTo("2 1 0");

        grace.with("User-Agent", FIREFOX.replace("140", "141")).get("/");
        clock.advance(Duration.ofDays(1));
        grace.get("/");

        beforeAndAfterSaving(() -> assertThat(totals()).isEqualTo("4 3 0"));
    }

    @Test
    void onlyTheNameOfAReferringSiteIsStored() {
        String post = path(publish("By the river"));
        for (String referrer : List.of(
                "https://www.Example.org/inbox/grace?secret=1",
                "http://grace:secret@example.org:8080/" + "x".repeat(3000),
                "android-app://org.example.mail/",
                base + "/",
                "http://192.0.2.5/secret",
                "https://<script>.example/",
                "secret")) {
            browserFrom(referrer).get(post).expect(200);
        }

        beforeAndAfterSaving(() -> assertThat(referrers()).containsExactly("example.org 2", "org.example.mail 1"));
        assertThat(totals()).isEqualTo("7 7 0");
        assertThat(TABLES)
                .allSatisfy(table -> assertThat(jdbc.sql("select * from " + table)
                                .query()
                                .listOfRows()
                                .toString())
                        .contains("2025-06-15")
                        .doesNotContain("secret", "grace", "db8", "192.0", "127.0", "Firefox"));
    }

    @Test
    void savingOutdatesNoCachedPage() {
        String post = path(publish("By the river"));
        browser().get(post);

        queue.countAndSave();

        assertThat(statements.during(() -> browser().get(post).expect(200))).isEmpty();
    }

    @Test
    void aPostKeepsItsFiguresWhenAnotherTakesItsSlug() {
        JsonNode post = publish("By the river", "slug", "river");
        browser().get(path(post));
        JsonNode moved = ada.json("PATCH", "/posts/" + id(post) + ".json", "slug", "stream")
                .expect(200)
                .json();
        browser().get(path(moved)).expect(200);
        browser().get(path(publish("Another one", "slug", "river"))).expect(200);

        beforeAndAfterSaving(() -> assertThat(posts()).containsExactly("By the river 2 2", "Another one 1 1"));
        assertThat(statistics("").at("/posts/0/url")).isEqualTo(moved.get("url"));
    }

    @Test
    void aDeletedPostStillCountsForTheBlog() {
        String post = path(publish("By the river"));
        browserFrom("https://example.org/").get(post);
        queue.countAndSave();
        browserFrom("https://example.org/").get(post);

        write(() -> jdbc.sql("delete from posts").update());

        beforeAndAfterSaving(() -> {
            assertThat(totals()).isEqualTo("2 2 0");
            assertThat(posts()).isEmpty();
            assertThat(referrers()).containsExactly("example.org 2");
        });
    }

    @Test
    @Tag("h2-only")
    void nothingIsCountedWhileTheSettingIsOff() {
        browser().get("/");

        set(Setting.STATISTICS, "false");
        browser().get("/");
        browser().get("/feed.xml");
        assertThat(admin.get("/admin/").texts(".totals")).isEmpty();
        assertThat(admin.get("/admin/statistics").texts(".notice"))
                .singleElement()
                .asString()
                .contains("not being");
        set(Setting.STATISTICS, "true");
        browser().get("/");

        assertThat(totals()).isEqualTo("2 2 0");
    }

    @Test
    @Tag("h2-only")
    void daysBelongToTheBlogsZone() {
        Random random = new Random(15);
        Map<LocalDate, Integer> expected = new TreeMap<>();
        for (String name : List.of("Pacific/Kiritimati", "Pacific/Pago_Pago", "Asia/Kathmandu", "America/Santiago")) {
            ZoneId zone = ZoneId.of(name);
            set(Setting.TIME_ZONE, name);
            for (int visit = 0; visit < 12; visit++) {
                // Santiago's clocks change at midnight on the first two of these days.
                LocalDate day = List.of(
                                LocalDate.of(2025, 4, 6),
                                LocalDate.of(2025, 9, 7),
                                LocalDate.ofYearDay(2025, 2 + random.nextInt(364)))
                        .get(random.nextInt(3));
                boolean before = random.nextBoolean();
                long millis = random.nextBoolean() ? 0 : random.nextInt(7_200_000);
                clock.set(day.atStartOfDay(zone).toInstant().plusMillis(before ? -1 - millis : millis));
                browser().get("/").expect(200);
                expected.merge(before ? day.minusDays(1) : day, 1, Integer::sum);
                queue.countAndSave();
            }
        }

        assertThat(lines(statistics("?from=2025-01-01&to=2025-12-31").get("days"), "day", "views"))
                .hasSize(365)
                .filteredOn(line -> !line.endsWith(" 0"))
                .containsExactlyElementsOf(expected.entrySet().stream()
                        .map(day -> day.getKey() + " " + day.getValue())
                        .toList());
    }
}
