package blog.daybook.statistics;

import blog.daybook.statistics.counting.VisitQueue;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Visitor;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** Begins with no counts, although other tests' visits may still have been in memory. */
abstract class StatisticsBlogTest extends BlogTest {

    static final String FIREFOX = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";
    static final List<String> TABLES =
            List.of("daily_totals", "daily_post_totals", "daily_referrers", "daily_post_referrers");

    @Autowired
    VisitQueue queue;

    @BeforeEach
    void forgetCounts() {
        queue.countAndSave();
        write(() -> TABLES.forEach(table -> jdbc.sql("delete from " + table).update()));
    }

    /** A new reader whose browser talks to a blog on plain http, and so sends no Sec-Fetch headers. */
    Visitor plainBrowser() {
        return stranger()
                .with("User-Agent", FIREFOX)
                .with("Accept", "text/html,application/xhtml+xml,*/*;q=0.8")
                .with("Accept-Language", "en");
    }

    Visitor browser() {
        return plainBrowser().with("Sec-Fetch-Dest", "document");
    }

    Visitor browserFrom(String referrer) {
        return browser().with("Referer", referrer);
    }

    JsonNode statistics(String query) {
        return admin.get("/admin/statistics.json" + query).expect(200).json();
    }

    /** The views, the visitors and the feed fetches of the last 30 days. */
    String totals() {
        return line(statistics(""), "views", "visitors", "feed_fetches");
    }

    List<String> posts() {
        return lines(statistics("").get("posts"), "title", "views", "visitors");
    }

    List<String> referrers() {
        return lines(statistics("").get("referrers"), "site", "views");
    }

    /** The check must hold both while the counts are in memory and once they are stored. */
    void beforeAndAfterSaving(Runnable check) {
        check.run();
        queue.countAndSave();
        check.run();
    }

    static List<String> lines(JsonNode list, String... fields) {
        return list.valueStream().map(each -> line(each, fields)).toList();
    }

    private static String line(JsonNode object, String... fields) {
        return Stream.of(fields).map(field -> object.get(field).asString()).collect(Collectors.joining(" "));
    }
}
