package blog.daybook.posts.publication;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.DaybookApplication;
import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.migration.MigrationScripts;
import blog.daybook.posts.publication.PublicationEvent.Published;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.TestClock;
import blog.daybook.testing.Visitor;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Whole servers start and stop in this JVM, and share a clock and a listener. */
@Tag("slow")
class PublicationsAcrossNodesTest {

    private static final Instant NOW = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private static final Instant TOMORROW = NOW.plus(Duration.ofDays(1));

    private final HeardEvents heard = new HeardEvents();
    private final TestClock clock = new TestClock();

    @TempDir
    Path folder;

    @Test
    void aScheduledPostIsAnnouncedOnceAcrossARestartAndTwoNodes() {
        Installation blog = Installation.on(On.POSTGRESQL, folder);
        List<Published> expected;
        clock.set(NOW);
        try (var node = serve(blog)) {
            expected = IntStream.range(0, 20)
                    .mapToObj(number -> new Published(publish(node, TOMORROW)))
                    .toList();
        }

        try (var first = serve(blog);
                var second = serve(onAnotherMachine(blog))) {
            assertThat(heard.committed).isEmpty();
            clock.set(TOMORROW);
            awaitNoScheduledPosts(first);
            awaitNoScheduledPosts(second);
        }

        assertThat(heard.committed).containsExactlyInAnyOrderElementsOf(expected);
    }

    /** The commands take the real time, at which the first scheduled post is overdue and the second is not. */
    @Test
    void aRestoreAndAnUpgradeAnnounceOnlyWhatFallsDueAfterThem() {
        Installation blog = Installation.on(On.H2, folder.resolve("blog"));
        Path archive = folder.resolve("backup.zip");
        long future;
        clock.set(NOW.minus(Duration.ofDays(2)));
        try (var node = serve(blog)) {
            publish(node, clock.instant());
            publish(node, NOW.minus(Duration.ofDays(1)));
            future = publish(node, TOMORROW);
        }
        blog.run("backup", archive).succeeded();
        Installation restored = Installation.on(On.H2, folder.resolve("restored"));
        restored.run("restore", archive).succeeded();
        int newerThanTheRelease = new MigrationScripts("classpath:db").latestVersion() - 6;
        blog.run("db", "rollback", "--steps", newerThanTheRelease, "--force").succeeded();

        clock.set(TOMORROW);
        for (Installation each : List.of(restored, blog)) {
            heard.committed.clear();
            try (var node = serve(each)) {
                awaitNoScheduledPosts(node);
            }
            assertThat(heard.committed).containsExactly(new Published(future));
        }
    }

    private Installation onAnotherMachine(Installation blog) {
        Path data = folder.resolve("second");
        return new Installation(
                data,
                blog.flags().stream()
                        .map(flag -> flag.replace(blog.data().toString(), data.toString()))
                        .toList());
    }

    private ConfigurableApplicationContext serve(Installation blog) {
        return new SpringApplicationBuilder(DaybookApplication.class)
                .listeners(heard)
                .initializers((GenericApplicationContext context) ->
                        context.registerBean("testClock", Clock.class, () -> clock, bean -> bean.setPrimary(true)))
                .run(blog.with("--server.port=0")
                        .with("--daybook.admin-password=" + BlogTest.PASSWORD)
                        .flags()
                        .toArray(String[]::new));
    }

    private static long publish(ConfigurableApplicationContext node, Instant date) {
        return new Visitor("http://127.0.0.1:" + node.getEnvironment().getProperty("local.server.port"))
                .as("admin", BlogTest.PASSWORD)
                .json("POST", "/posts.json", "title", "A post", "content", "Words.", "published_at", date.toString())
                .expect(201)
                .json()
                .get("id")
                .asLong();
    }

    private static void awaitNoScheduledPosts(ConfigurableApplicationContext node) {
        JdbcClient jdbc = node.getBean(JdbcClient.class);
        await().atMost(Duration.ofSeconds(30))
                .until(() -> jdbc.sql("select 1 from jobs where kind = 'scheduled-post'")
                        .query()
                        .listOfRows()
                        .isEmpty());
    }
}
