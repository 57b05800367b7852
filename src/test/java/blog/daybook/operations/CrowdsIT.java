package blog.daybook.operations;

import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import blog.daybook.testing.Reply;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** No crowd of readers, quick or slow, ends a process with a 256 MB heap or keeps others out. */
@ParameterizedClass(name = "page cache: {0}")
@ValueSource(booleans = {true, false})
class CrowdsIT {

    private static final int SLOW_CLIENTS = 300;

    /** This tells being served from being held up until a timeout. It is no measure of speed. */
    private static final Duration WITHOUT_WAITING = Duration.ofSeconds(10);

    private static Server server;
    private static LargeBlog blog;

    @Parameter
    boolean pageCache;

    private final List<SlowClient> clients = new ArrayList<>();

    @BeforeAll
    static void seed(@TempDir Path folder) throws IOException {
        server = Server.installed(folder).with("DAYBOOK_BACKUPS_DAILY", false).with("DAYBOOK_LONGEST_WAIT", "3s");
        blog = LargeBlog.seed(server);
    }

    @BeforeParameterizedClassInvocation
    static void configure(boolean pageCache) {
        server.askToStop();
        server.awaitExit();
        server.with("DAYBOOK_PAGE_CACHE", pageCache);
    }

    @BeforeEach
    void startUnlessRunning() throws IOException {
        if (!server.isAlive()) {
            server.start();
            server.admin().get("/admin/profile").expect(200);
        }
    }

    @AfterEach
    void theBlogRecovers() throws IOException {
        for (SlowClient client : clients) {
            client.close();
        }
        await().pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .ignoreExceptions()
                .until(() -> !server.isAlive()
                        || server.reader().get("/search?q=" + System.nanoTime()).status() == 200);
        assertThat(server.log()).doesNotContain("OutOfMemoryError");
        assertThat(server.isAlive()).as(server.log()).isTrue();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aFeedOfLargeTablesIsServed() {
        assertThat(server.reader()
                        .get("/tags/tables/feed.xml")
                        .expect(200)
                        .html()
                        .select("entry"))
                .hasSize(20);
    }

    @Test
    void twoFeedsOfLongPostsAreServedAtTheSameTime() {
        List<Reply> feeds = getAtOnce(List.of("/feed.xml", "/rss.xml"));

        assertThat(feeds.get(0).expect(200).html().select("entry")).hasSize(20);
        assertThat(feeds.get(1).expect(200).html().select("item")).hasSize(20);
    }

    @Test
    void thirtyAskForAFeedOfEssays() {
        crowdGetsWholeAnswers(30, "/tags/essays/feed.xml?x=1", "</feed>");
    }

    @Test
    void twoHundredAskForALongDiscussion() {
        crowdGetsWholeAnswers(200, blog.discussion().path() + "?x=1", "</html>");
    }

    @Test
    void thirtyAskForAFullSitemap() {
        crowdGetsWholeAnswers(30, "/sitemap-1.xml?x=1", "</urlset>");
    }

    @Test
    void aHundredAskForALongPostAsJson() {
        crowdGetsWholeAnswers(100, blog.longPost().json(), "}");
    }

    @Test
    void cachedPagesTheHealthCheckAndAuthorsAreServedWhileReadersQueue() throws IOException {
        server.reader().get("/tags/").expect(200);
        connect(
                1500,
                number -> SlowClient.get(
                        number % 5 == 0
                                ? "/search?q=river+" + number
                                : blog.table().json()));

        assertTimeoutPreemptively(WITHOUT_WAITING, () -> {
            if (pageCache) {
                server.reader().get("/tags/").expect(200);
            }
            healthCheckAndAuthorAreServed();
        });
        List<Integer> statuses = statusesOfClients();
        if (!pageCache) {
            assertThat(statuses)
                    .as("more is asked for than can be built in time")
                    .contains(503);
        }
    }

    @Test
    void clientsThatStopReadingALargePageHoldNobodyUp() throws IOException {
        stalledClientsHoldNobodyUp(SlowClient.get(blog.table().path()));
    }

    @Test
    void clientsThatStopReadingAFileHoldNobodyUp() throws IOException {
        stalledClientsHoldNobodyUp(SlowClient.get(blog.file()));
    }

    @Test
    void clientsThatStopReadingAStoredBackupHoldNobodyUp() throws IOException {
        stalledClientsHoldNobodyUp(SlowClient.getAsAdmin(blog.backup()));
    }

    @Test
    void clientsThatStopReadingAFreshBackupHoldNobodyUp() throws IOException {
        stalledClientsHoldNobodyUp(SlowClient.getAsAdmin("/admin/backup.zip"));
    }

    @Test
    void commentsThatArriveSlowlyHoldNobodyUp() throws IOException {
        String comments = "/posts/" + blog.discussion().id() + "/comments";
        String form = SlowClient.unfinishedPost(
                comments, "application/x-www-form-urlencoded", "commenter=Slow&body=By+form", ".");
        String json = SlowClient.unfinishedPost(
                comments + ".json", "application/json", "{\"commenter\": \"Slow\", \"body\": \"As JSON\"", "}");
        connect(2 * SLOW_CLIENTS, number -> number % 2 == 0 ? form : json);

        othersAreServed();
        assertTimeoutPreemptively(
                WITHOUT_WAITING,
                () -> Writes.comment(server.reader(), blog.discussion().id(), "A quick one, " + pageCache)
                        .expect(201));
        clients.get(0).send(".");
        assertThat(clients.get(0).head().status()).isBetween(302, 303);
        clients.get(1).send("}");
        assertThat(clients.get(1).head().status()).isEqualTo(201);
    }

    private void crowdGetsWholeAnswers(int readers, String path, String ending) {
        List<Reply> replies = getAtOnce(nCopies(readers, path));

        assertThat(replies).extracting(Reply::status).contains(200).isSubsetOf(200, 503);
        for (Reply reply : replies) {
            if (reply.status() == 503) {
                assertThat(reply.header("Retry-After")).isNotBlank();
            } else {
                String text = reply.text().strip();
                assertThat(text.substring(text.length() - ending.length())).isEqualTo(ending);
            }
        }
    }

    private List<Reply> getAtOnce(List<String> paths) {
        Phaser start = new Phaser(paths.size());
        List<CompletableFuture<Reply>> replies = paths.stream()
                .map(path -> CompletableFuture.supplyAsync(
                        () -> {
                            start.arriveAndAwaitAdvance();
                            return server.reader().get(path);
                        },
                        work -> new Thread(work).start()))
                .toList();
        return replies.stream().map(CompletableFuture::join).toList();
    }

    private void stalledClientsHoldNobodyUp(String request) throws IOException {
        connect(SLOW_CLIENTS, number -> request);

        statusesOfClients();
        othersAreServed();
    }

    private void connect(int count, IntFunction<String> request) throws IOException {
        for (int number = 0; number < count; number++) {
            clients.add(new SlowClient(server, request.apply(number)));
        }
    }

    /** Waits until each client has the start of its answer or has been asked to come back. */
    private List<Integer> statusesOfClients() {
        List<Integer> statuses = new ArrayList<>();
        assertTimeoutPreemptively(
                Duration.ofSeconds(25),
                () -> {
                    for (SlowClient client : clients) {
                        SlowClient.Head head = client.head();
                        assertThat(head.status() == 200 || head.asksToRetry())
                                .as(head.text())
                                .isTrue();
                        statuses.add(head.status());
                    }
                },
                "Clients waited as if for stalled ones to time out");
        assertThat(statuses).contains(200);
        return statuses;
    }

    private void othersAreServed() {
        assertTimeoutPreemptively(WITHOUT_WAITING, () -> {
            server.reader().get("/").expect(200);
            server.reader().get("/search?q=" + System.nanoTime()).expect(200);
            server.reader().with("Range", "bytes=0-99").get(blog.file()).expect(206);
            healthCheckAndAuthorAreServed();
        });
    }

    private void healthCheckAndAuthorAreServed() {
        server.reader().get("/actuator/health").expect(200);
        server.admin().get("/posts/" + blog.discussion().id() + "/edit").expect(200);
        server.admin()
                .json("POST", "/posts.json", "title", "A draft", "content", "Words.", "status", "draft")
                .expect(201);
    }
}
