package blog.daybook.operations;

import static blog.daybook.operations.Writes.comment;
import static blog.daybook.operations.Writes.idOf;
import static blog.daybook.operations.Writes.pathOf;
import static blog.daybook.operations.Writes.png;
import static blog.daybook.operations.Writes.publish;
import static blog.daybook.operations.Writes.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.media.S3Server;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.Ports;
import blog.daybook.testing.Programs;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import com.icegreen.greenmail.util.GreenMail;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

/** Two processes on one PostgreSQL, one S3 bucket and one mail server. The last test kills one of them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {

    private final int databasePort = Ports.free();
    private final GreenMail mail = MailServers.smtp(Ports.free());
    private Path folder;
    private EmbeddedPostgres postgres;
    private Map<String, String> bucket;
    private Server first;
    private Server second;

    @BeforeAll
    void startTwoNodesTogether(@TempDir Path temporary) throws IOException {
        folder = temporary;
        startPostgres();
        sql("create role second superuser login");
        mail.start();
        bucket = S3Server.newBucket();
        first = node("postgres").launch();
        second = node("second").launch();
        first.awaitServing();
        second.awaitServing();
    }

    @AfterAll
    void stopEverything() throws IOException {
        Stream.of(first, second).filter(Objects::nonNull).forEach(Server::close);
        mail.stop();
        postgres.close();
    }

    @Test
    void theyMigrateOnceAndBackUpOnce() {
        soon(() -> assertThat(first.log() + second.log())
                .containsOnlyOnce("Migrated the database")
                .containsOnlyOnce("Backed up to"));
        assertThat(folder.resolve("backups").toFile().list((parent, name) -> name.endsWith(".zip")))
                .hasSize(1);
    }

    @Test
    void aPostOnOneNodeShowsInTheOthersPagesFeedAndSearch() {
        List<String> addresses = List.of("/", "/feed.xml", "/search?q=marmalade");
        addresses.forEach(address -> second.reader().get(address).expect(200));

        Reply post = publish(first.admin(), "Written elsewhere", "About marmalade.");
        long written = System.nanoTime();
        for (String address : addresses) {
            soon(() -> assertThat(second.reader().get(address).text()).contains("Written elsewhere"));
            report(address + " on the other node", written);
        }

        first.reader().get(pathOf(post)).expect(200);
        comment(second.reader(), idOf(post), "Seville oranges").expect(201);
        soon(() -> assertThat(first.reader().get(pathOf(post)).text()).contains("Seville oranges"));
    }

    @Test
    void aFormFromOneNodeChangesAPasswordOnTheOther() {
        first.admin()
                .submit("/admin/accounts", "username", "ada", "display_name", "Ada", "password", "the old password")
                .expect(303);
        Visitor ada = first.reader().as("ada", "the old password");
        ada.get("/admin/").expect(200);

        ada.submit(
                        "http://127.0.0.1:" + second.port() + "/admin/profile/password",
                        "_method",
                        "put",
                        "password",
                        "the new password",
                        "again",
                        "the new password")
                .expect(200);

        soon(() -> ada.get("/admin/").expect(401));
        first.reader().as("ada", "the new password").get("/admin/").expect(200);
    }

    @Test
    void eachCommentIsMailedOnce() {
        Visitor admin = first.admin();
        admin.submit(
                        "/admin/accounts",
                        "username",
                        "bob",
                        "display_name",
                        "Bob",
                        "email",
                        "bob@example.org",
                        "password",
                        "a long password")
                .expect(303);
        long post = idOf(publish(first.reader().as("bob", "a long password"), "Mail me", "Text"));

        IntStream.range(0, 6)
                .forEach(number -> comment((number % 2 == 0 ? first : second).reader(), post, "Remark " + number)
                        .expect(201));

        soon(() -> assertThat(new JdbcTemplate(postgres.getPostgresDatabase()).queryForList("select id from outbox"))
                .isEmpty());
        assertThat(mail.getReceivedMessages()).hasSize(6);
    }

    @Test
    void mediaInS3IsServedByBothAndTravelsInABackup() throws Exception {
        String picture = pathOf(upload(first.admin(), png(1)));
        byte[] bytes = second.reader().get(picture).expect(200).bytes();
        Path archive = folder.resolve("cluster.zip");

        first.run("backup", archive.toString()).succeeded();
        Installation moved = Installation.on(On.H2, folder.resolve("moved"));
        for (var setting : S3Server.newBucket().entrySet()) {
            moved = moved.with("--" + setting.getKey() + "=" + setting.getValue());
        }
        moved.run("restore", archive).succeeded();
        moved.run("backup", archive).succeeded();
        Installation.on(On.H2, folder.resolve("local")).run("restore", archive).succeeded();

        assertThat(folder.resolve("moved" + picture)).doesNotExist();
        assertThat(folder.resolve("local" + picture)).hasBinaryContent(bytes);
    }

    @Test
    void aNodeThatWasCutOffCatchesUp() {
        second.reader().get("/").expect(200);
        sql("alter role second nologin");
        sql("select pg_terminate_backend(pid) from pg_stat_activity where usename = 'second'");
        soon(() -> second.reader().get("/actuator/health").expect(503));

        publish(first.admin(), "While it was cut off", "About quinces.").expect(201);
        sql("alter role second login");

        soon(() -> assertThat(second.reader().get("/").text()).contains("While it was cut off"));
        soon(() -> assertThat(second.reader().get("/search?q=quinces").text()).contains("While it was cut off"));
    }

    @Test
    void whilePostgresIsAwayTheAnswerIs503AndThenTheyRecover() throws IOException {
        Visitor admin = first.admin();
        Object[] form = {"title", "During the outage", "content", "An evening's work."};
        admin.submit("/posts", "title", "Before the outage", "content", "Text").expect(303);

        postgres.close();
        try {
            long asked = System.nanoTime();
            assertThat(first.reader().get("/2001/").expect(503).header("Retry-After"))
                    .isNotNull();
            report("503 without PostgreSQL", asked);
            assertThat(second.reader().get("/posts.json").expect(503).header("Content-Type"))
                    .contains("problem+json");
            first.reader().as("nobody", "not yet checked").get("/admin/").expect(503);
            assertThat(admin.submit("/posts", form)
                            .expect(503)
                            .html()
                            .select("textarea")
                            .text())
                    .contains("An evening's work.");
        } finally {
            startPostgres();
        }

        soon(() -> admin.submit("/posts", form).expect(303));
        soon(() -> assertThat(second.reader().get("/").text()).contains("Before the outage", "During the outage"));
        assertThat(first.log() + second.log()).doesNotContain("\tat ");
    }

    @Test
    @Order(Order.DEFAULT + 1)
    void behindNginxReadersKeepGettingPagesAndNoWriteIsLostWhenANodeIsKilled() throws IOException {
        Programs.require("nginx");
        int port = Ports.free();
        String upstream = Nginx.documentedIn("scaling.md")
                .replace("node1.internal:8080", "127.0.0.1:" + first.port())
                .replace("node2.internal:8080", "127.0.0.1:" + second.port());
        Reply post = publish(first.admin(), "Under load", "Text");
        Visitor reader = new Visitor("http://127.0.0.1:" + port);
        AtomicBoolean running = new AtomicBoolean(true);
        AtomicInteger pages = new AtomicInteger();
        Queue<Long> acknowledged = new ConcurrentLinkedQueue<>();
        Runnable read = () -> {
            reader.get(pathOf(post)).expect(200);
            pages.incrementAndGet();
        };
        Runnable write =
                () -> Optional.of(comment(reader, idOf(post), UUID.randomUUID().toString()))
                        .filter(reply -> reply.status() != 502)
                        .ifPresent(reply -> acknowledged.add(idOf(reply)));

        try (Nginx nginx = new Nginx(
                folder,
                upstream + "server { listen 127.0.0.1:" + port + "; location / { proxy_pass http://daybook; } }")) {
            var load = Stream.of(read, read, read, read, write, write)
                    .map(request -> repeat(request, running))
                    .toList();
            soon(() -> assertThat(acknowledged).hasSizeGreaterThan(100));
            first.kill();
            int atTheKill = acknowledged.size();
            soon(() -> assertThat(acknowledged).hasSizeGreaterThan(atTheKill + 100));
            running.set(false);
            load.forEach(CompletableFuture::join);

            assertThat(nginx.log()).contains("upstream");
            acknowledged.forEach(id -> reader.get("/posts/" + idOf(post) + "/comments/" + id + ".json")
                    .expect(200));
        } finally {
            running.set(false);
        }
        System.out.printf(
                "One of two nodes killed: %d pages served, %d comments kept%n", pages.get(), acknowledged.size());
    }

    private Server node(String role) throws IOException {
        Server node = Server.installed(folder.resolve(role))
                .with("SPRING_DATASOURCE_URL", postgres.getJdbcUrl(role, "postgres"))
                .with("SPRING_MAIL_HOST", "127.0.0.1")
                .with("SPRING_MAIL_PORT", mail.getSmtp().getPort())
                .with("DAYBOOK_BASE_URL", "https://blog.example.org")
                .with("DAYBOOK_BACKUPS_FOLDER", folder.resolve("backups"))
                .with("DAYBOOK_BACKUPS_CHECK_EVERY", "1s");
        bucket.forEach((name, value) -> node.with(name.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"), value));
        return node;
    }

    private void startPostgres() throws IOException {
        postgres = EmbeddedPostgres.builder()
                .setPort(databasePort)
                .setDataDirectory(folder.resolve("pg"))
                .setCleanDataDirectory(false)
                .start();
    }

    private void sql(String statement) {
        new JdbcTemplate(postgres.getPostgresDatabase()).execute(statement);
    }

    private static CompletableFuture<Void> repeat(Runnable request, AtomicBoolean running) {
        return CompletableFuture.runAsync(
                () -> {
                    while (running.get()) {
                        request.run();
                    }
                },
                work -> new Thread(work).start());
    }

    /** For the manual's figures. No test depends on a time. */
    private static void report(String what, long since) {
        System.out.printf(
                "%s after %d ms%n",
                what, Duration.ofNanos(System.nanoTime() - since).toMillis());
    }

    private static void soon(ThrowingRunnable assertion) {
        await().atMost(Duration.ofMinutes(1)).untilAsserted(assertion);
    }
}
