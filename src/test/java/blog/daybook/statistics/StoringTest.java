package blog.daybook.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.testing.TestClock;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;

@Tag("slow")
class StoringTest extends StatisticsBlogTest {

    private static final LocalDate TODAY = LocalDate.ofInstant(TestClock.START, ZoneOffset.UTC);

    @Autowired
    private ContentWriteTemplate writes;

    @Autowired
    private StatisticsStore store;

    @Autowired
    private UnsavedCounts unsaved;

    @Test
    void nodesThatSaveAtOnceAddUp() {
        long post = id(publish("By the river"));

        Stream.generate(() -> new UnsavedCounts(writes, store))
                .limit(3)
                .map(node -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 4).forEach(batch -> {
                            node.add(views(post, Stream.of("example.org")));
                            node.save();
                        }),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(totals()).isEqualTo("12 12 0");
        assertThat(posts()).containsExactly("By the river 12 12");
        assertThat(referrers()).containsExactly("example.org 12");
    }

    @Test
    void countsThatTheDatabaseRefusesAreShownAndStoredLater() {
        write(() -> jdbc.sql("insert into daily_totals values ('2025-06-15', 0, 0, ?)")
                .param(Long.MAX_VALUE)
                .update());
        browser().get("/");
        reader.get("/feed.xml");

        queue.countAndSave();
        assertThat(storedViews()).isZero();
        assertThat(statistics("").get("views").asLong()).isOne();

        write(() -> jdbc.sql("delete from daily_totals").update());
        queue.countAndSave();
        assertThat(storedViews()).isOne();
        assertThat(totals()).isEqualTo("1 1 1");
    }

    @Test
    @Tag("h2-only")
    void aBackupHoldsWhatWasNotYetStored() throws IOException {
        browserFrom("https://kept.example/").get("/");

        StringBuilder archive = new StringBuilder();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(
                admin.get("/admin/backup.zip").expect(200).bytes()))) {
            while (zip.getNextEntry() != null) {
                archive.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }

        assertThat(archive).contains("kept.example");
    }

    @Test
    void aMillionReferrersFillALimitedNumberOfRowsAndHideNoFrequentOne() {
        long post = id(publish("By the river"));

        for (int batch = 0; batch < 4; batch++) {
            String flood = ".flood" + batch + ".example";
            unsaved.add(views(
                    post,
                    IntStream.range(0, 250_000).mapToObj(view -> view % 250 == 0 ? "often.example" : view + flood)));
            clock.advance(Duration.ofSeconds(10));
            unsaved.save();
        }
        for (int batch = 0; batch < 3; batch++) {
            unsaved.add(views(post, Stream.of("late.example")));
            clock.advance(Duration.ofSeconds(10));
            unsaved.save();
        }

        assertThat(storedViews()).isEqualTo(1_000_003);
        assertThat(referrers()).startsWith("often.example 4000", "late.example 3");
        assertThat(TABLES.stream()
                        .map(table -> jdbc.sql("select count(*) from " + table)
                                .query(Integer.class)
                                .single()))
                .containsExactly(1, 1, 500, 1000);
    }

    private static Map<LocalDate, DayCounts> views(long post, Stream<String> referrers) {
        DayCounts counts = new DayCounts();
        referrers.forEach(site -> {
            counts.addView(true, site);
            counts.addPostView(post, true, site);
        });
        return Map.of(TODAY, counts);
    }

    private long storedViews() {
        return jdbc.sql("select views from daily_totals").query(Long.class).single();
    }
}
