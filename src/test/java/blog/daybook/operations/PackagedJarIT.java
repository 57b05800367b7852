package blog.daybook.operations;

import static blog.daybook.operations.Writes.comment;
import static blog.daybook.operations.Writes.idOf;
import static blog.daybook.operations.Writes.pathOf;
import static blog.daybook.operations.Writes.png;
import static blog.daybook.operations.Writes.publish;
import static blog.daybook.operations.Writes.upload;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One process, started from the jar alone in an empty folder. The last tests stop it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PackagedJarIT {

    private static final int MB = 1024 * 1024;
    private static final int AFTER_THE_OTHERS = Order.DEFAULT + 1;

    private static Server server;
    private static String password;
    private static Visitor reader;
    private static Visitor admin;
    private static long post;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        server =
                Server.fromTheJarAlone(folder).without("DAYBOOK_ADMIN_PASSWORD").without("DAYBOOK_COMMENTS_PER_MINUTE");
        password = server.start().log().replaceFirst("(?s).*only once: (\\S+).*", "$1");
        reader = server.reader();
        admin = reader.as("admin", password);
        post = idOf(publish(admin, "The first post", "Hello."));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theDataFolderIsItsOwnersAlone() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(server.data())))
                .isEqualTo("rwx------");
    }

    @Test
    void healthIsPublicAndMetricsAreForAdmins() {
        assertThat(reader.get("/actuator/health").expect(200).text())
                .contains("UP")
                .doesNotContain("H2");
        reader.get("/actuator/prometheus").expect(401);
        assertThat(admin.get("/actuator/prometheus").expect(200).text())
                .contains("jvm_memory_used_bytes", "hikaricp_connections", "http_server_requests");
        admin.get("/actuator/env").expect(404);
    }

    @Test
    void linksIgnoreTheHostHeader() throws IOException {
        try (Socket socket = new Socket("127.0.0.1", server.port())) {
            socket.getOutputStream()
                    .write("GET /posts.json HTTP/1.0\r\nHost: elsewhere.example\r\n\r\n".getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains("http://localhost:")
                    .doesNotContain("elsewhere");
        }
    }

    @Test
    void aSecondCommandSaysHowToBackUpARunningBlogAndThatWayWorks(@TempDir Path elsewhere) throws Exception {
        String picture = pathOf(upload(admin, png(1)));

        assertThat(server.run("backup", "blog.zip").failed()).contains("Another Daybook", "/admin/backup.zip");
        Path archive = Files.write(
                elsewhere.resolve("blog.zip"),
                admin.get("/admin/backup.zip").expect(200).bytes());

        Installation.on(On.H2, elsewhere).run("restore", archive).succeeded();
        assertThat(elsewhere.resolve(picture.substring(1)))
                .hasBinaryContent(reader.get(picture).bytes());
    }

    @Test
    void aTakenPortIsASentence(@TempDir Path elsewhere) throws Exception {
        Installation.Result second = server.run("serve", "--daybook.data=" + elsewhere);

        assertThat(second.failed()).contains("Port " + server.port() + " is in use", "SERVER_PORT");
        assertThat(second.out()).doesNotContain("Exception", "\tat ");
    }

    @ParameterizedTest
    @CsvSource({
        "/posts.json, application/json, '{\"content\": \"', 1 MB",
        "/posts, application/x-www-form-urlencoded, content=, MB",
        "/posts/1/comments.json, application/json, '{\"body\": \"', '10,000'",
        "/posts/1/comments, application/x-www-form-urlencoded, body=, ''",
        "/media.json, multipart/form-data; boundary=b, '--b|Content-Disposition: form-data; name=\"file\"; filename=\"a.png\"||', 50 MB"
    })
    void aBodyLargerThanTheHeapIsRefusedWhetherItsLengthIsDeclaredOrNot(
            String path, String type, String opening, String limit) throws IOException {
        for (boolean chunked : List.of(false, true)) {
            String answer =
                    new EndlessRequest(server.port(), password, type).send(path, opening.replace("|", "\r\n"), chunked);

            assertThat(answer)
                    .as("chunked: " + chunked)
                    .startsWith("HTTP/1.1 413")
                    .contains(limit);
        }
    }

    @Test
    void anImportOverItsLimitIsRefused() throws IOException {
        String answer = new EndlessRequest(server.port(), password, "multipart/form-data; boundary=boundary")
                .send("/admin/import", "--boundary", false);

        assertThat(answer).startsWith("HTTP/1.1 413").contains("2 GB");
    }

    @Test
    void eachLimitOnTextIsNamed() {
        assertThat(publish(admin, "t".repeat(301), "Text").expect(422).text()).contains("300");
        assertThat(publish(admin, "A long tag", "Text", "t".repeat(101))
                        .expect(422)
                        .text())
                .contains("100");
        assertThat(publish(
                                admin,
                                "Many tags",
                                "Text",
                                IntStream.range(0, 201).mapToObj(i -> "tag" + i).toArray(String[]::new))
                        .expect(422)
                        .text())
                .contains("200");
        assertThat(publish(admin, "A long post", "é".repeat(MB / 2 + 1))
                        .expect(422)
                        .text())
                .contains("1 MB");
        assertThat(publish(admin, "A deep post", "> ".repeat(101) + "deep")
                        .expect(422)
                        .text())
                .contains("100");
        assertThat(comment(reader, post, "c".repeat(10_001)).expect(422).text()).containsPattern("10,?000");
        assertThat(reader.json("POST", "/posts/" + post + "/comments.json", "commenter", "n".repeat(101), "body", "Hi")
                        .expect(422)
                        .text())
                .contains("100");
        assertThat(reader.get("/search?q=" + "q".repeat(301)).expect(422).text())
                .contains("300");
    }

    @Test
    void aSmallFileThatClaimsTooManyPixelsIsRefused() {
        ByteBuffer png = ByteBuffer.wrap(png(2)).putInt(16, 10_001).putInt(20, 10_000);
        CRC32 header = new CRC32();
        header.update(png.array(), 12, 17);

        assertThat(upload(admin, png.putInt(29, (int) header.getValue()).array())
                        .expect(422)
                        .text())
                .contains("100 megapixels");
    }

    @Test
    @Order(AFTER_THE_OTHERS)
    void forwardedHeadersFromAnyoneElseDoNotEscapeTheRateLimits() {
        List<Visitor> disguises = IntStream.range(0, 15)
                .mapToObj(number -> reader.with("X-Forwarded-For", "192.0.2." + number))
                .toList();

        assertThat(disguises.stream()
                        .map(client -> comment(client, post, "Remark " + client).status()))
                .contains(429);
        assertThat(disguises.stream()
                        .map(client ->
                                client.as("nobody", "a guess").get("/admin/").status()))
                .contains(401, 429);
    }

    @Test
    @Order(AFTER_THE_OTHERS + 1)
    void stoppingLetsARunningRequestFinishAndTheLogHoldsNoSecret() throws IOException {
        server.reader()
                .with("User-Agent", "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0")
                .with("Sec-Fetch-Dest", "document")
                .with("Referer", "https://last.example/")
                .get("/")
                .expect(200);
        String body = "language=de";
        try (Socket socket = new Socket("127.0.0.1", server.port())) {
            socket.getOutputStream()
                    .write(
                            ("POST /language HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nExpect: 100-continue\r\n"
                                            + "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: "
                                            + body.length() + "\r\n\r\n")
                                    .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), UTF_8))
                    .isEqualTo("HTTP/1.1 100");
            server.askToStop();
            await().untilAsserted(() -> assertThatThrownBy(() -> new Socket("127.0.0.1", server.port()).close())
                    .isInstanceOf(IOException.class));
            // The client pauses for longer than Jetty waits by default.
            await().pollDelay(Duration.ofMillis(1200)).until(server::isAlive);
            socket.getOutputStream().write(body.getBytes(UTF_8));

            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .contains("HTTP/1.1 30");
        }
        assertThat(server.awaitExit()).isEqualTo(143);
        assertThat(server.data().resolve("database/checksum")).exists();
        assertThat(server.log()).containsOnlyOnce(password).doesNotContain("a guess", "ERROR", "\tat ");
    }

    @Test
    @Order(AFTER_THE_OTHERS + 2)
    void theLastVisitWasStoredAtTheStop() throws IOException {
        Path archive = server.data().resolveSibling("stopped.zip");

        server.run("backup", archive.toString()).succeeded();

        assertThat(BackupContents.of(archive).rows("daily_referrers", List.of("site")))
                .anyMatch(row -> row.get("site").asString().equals("last.example"));
    }
}
