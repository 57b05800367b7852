package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dload.seconds=600} runs it for longer, and {@code -Dcorpus=PATH} on real blogs. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It reads the memory of a process from /proc")
class MixedLoadIT {

    private static final int SECONDS = Integer.getInteger("load.seconds", 20);

    /** In its first minutes the JVM is still compiling code and sizing its heap. */
    private static final double ALLOWED_GROWTH = SECONDS < 300 ? 1.25 : 1.05;

    @Test
    void theBlogStaysUpAndLosesNothing(@TempDir Path folder) throws IOException, InterruptedException {
        try (Server server = Server.installed(folder)) {
            fill(server);
            MixedLoad load = new MixedLoad(server.asInProduction().start());
            List<Long> megabytes;
            try (load) {
                load.start();
                megabytes = memoryEachSecond(server);
            }
            System.out.printf("Answers: %s%nFaults: %s%n", load.answers, load.faults);

            assertThat(server.isAlive()).as(server.log()).isTrue();
            assertThat(server.log()).doesNotContain("OutOfMemoryError");
            List<Long> medians =
                    List.of(medianOfThird(megabytes, 0), medianOfThird(megabytes, 1), medianOfThird(megabytes, 2));
            System.out.printf(
                    "MB RSS: %s as the median of each third, %d at the end%n", medians, server.residentMegabytes());
            assertThat(load.faults).as(server.log()).isEmpty();
            assertThat(load.answers)
                    .containsKeys("page 200", "junk 404", "feed 200", "search 200", "download 200", "health 200")
                    .containsKeys("comment 201", "photo 201", "post 201")
                    .doesNotContainKey("health 503");
            assertThat(medians.get(2)).isLessThanOrEqualTo(Math.round(medians.get(1) * ALLOWED_GROWTH));

            server.kill();
            Visitor admin = server.start().admin();
            load.acknowledged.forEach((path, text) -> assertThat(
                            admin.get(path).expect(200).text().contains(text))
                    .as("%s has %s", path, text)
                    .isTrue());
            System.out.printf("All %d acknowledged writes were found after a kill%n", load.acknowledged.size());
        }
    }

    private static void fill(Server server) throws IOException {
        String corpus = System.getProperty("corpus", "");
        if (corpus.isEmpty()) {
            server.run("db", "seed", "--posts", "100").succeeded();
            return;
        }
        for (String blog : List.of("markdown/rust-blog", "wordpress/theme-unit-test.xml")) {
            server.run("import", Path.of(corpus, blog).toAbsolutePath().toString())
                    .succeeded();
        }
    }

    private static List<Long> memoryEachSecond(Server server) throws IOException, InterruptedException {
        List<Long> megabytes = new ArrayList<>();
        while (megabytes.size() < SECONDS && server.isAlive()) {
            megabytes.add(server.residentMegabytes());
            if (megabytes.size() % 30 == 0) {
                System.out.printf("After %d s: %d MB RSS%n", megabytes.size(), server.residentMegabytes());
            }
            Thread.sleep(1000);
        }
        return megabytes;
    }

    private static long medianOfThird(List<Long> values, int third) {
        int size = values.size() / 3;
        return values.subList(third * size, (third + 1) * size).stream()
                .sorted()
                .toList()
                .get(size / 2);
    }
}
