package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.TestPostgres;
import blog.daybook.testing.MailServers;
import blog.daybook.testing.Ports;
import blog.daybook.testing.Visitor;
import com.icegreen.greenmail.util.GreenMail;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Today's Daybook on what each release stored, through HTTP, commands and files alone. See docs/releases.md. */
@ParameterizedClass
@MethodSource("releases")
class ReleasesIT {

    /** A running blog changes these tables, and "leases" became jobs. The mail that arrives checks the outbox. */
    private static final Set<String> WORKING_TABLES = Set.of("changes", "change_counter", "leases", "outbox");

    /** An upgrade may work these columns out anew. A password's hash is checked by signing in. */
    private static final Set<String> DERIVED_COLUMNS =
            Set.of("html", "outline", "summary", "teaser", "words", "renderer_version", "password_hash");

    /** The date is {@code public_from}, because an export gives an undated draft the date on which it was made. */
    private static final Map<String, String> EXPORTED_COLUMNS = Map.of(
            "authors", "username display_name email biography",
            "posts",
                    "uid kind name title path format excerpt cover language pinned comments_open comments_count published public_from",
            "post_bodies", "content",
            "comments", "status commenter email url body created_at",
            "tags", "name slug hidden",
            "redirects", "source target",
            "media", "name width height");

    @Parameter
    Path release;

    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @Test
    void itsBackupHasRowsInEveryTableAndFilesOfEveryKind() throws IOException {
        BackupContents released = BackupContents.of(release.resolve("backup.zip"));

        assertThat(released.tables())
                .allSatisfy((table, rows) -> assertThat(rows).as(table).isNotEmpty());
        assertThat(String.join("\n", released.files()))
                .contains("media/", "theme/post.html", "theme/layout.html", "languages/");
    }

    @ParameterizedTest
    @EnumSource
    void itsDataFolderAndDatabaseOpenWholeAndAnswerAsTheyDid(On database) throws Exception {
        try (Server server = Server.installed(folder)) {
            unpack("data.zip", server.data());
            if (database == On.POSTGRESQL) {
                FileSystemUtils.deleteRecursively(server.data().resolve("database"));
                server.with("SPRING_DATASOURCE_URL", postgresAsReleased());
            }
            replay("stored.json", server);
        }
    }

    @Test
    void itsBackupRestoresWholeOnH2AndItsSettingsHaveTheirEffect() throws Exception {
        try (Server server = Server.fromTheJarAlone(folder)) {
            Installation blog = Installation.on(On.H2, server.data());
            blog.run("restore", release.resolve("backup.zip")).succeeded();

            replay("configured.json", server);
        }
    }

    @Test
    void itsBackupRestoresWholeOnPostgresql() throws IOException {
        Installation blog = Installation.on(On.POSTGRESQL, folder.resolve("data"));

        blog.run("restore", release.resolve("backup.zip")).succeeded();

        assertWhole(contentsOf(blog));
    }

    @Test
    void theBackupInItsDataFolderRestoresWhole() throws IOException {
        Path old = unpack("data.zip", folder.resolve("old"));
        Installation blog = Installation.on(On.H2, folder.resolve("data"));

        try (Stream<Path> backups = Files.list(old.resolve("backups"))) {
            Path archive = backups.filter(Files::isRegularFile).findFirst().orElseThrow();
            blog.run("restore", archive).succeeded();
        }

        assertWhole(contentsOf(blog));
    }

    @ParameterizedTest
    @EnumSource
    void itsMarkdownExportGivesAllButTheTrash(On database) throws IOException {
        Installation blog = Installation.on(database, folder.resolve("data"));

        blog.run("import", release.resolve("markdown.zip")).succeeded();

        BackupContents released = withoutTheTrash(BackupContents.of(release.resolve("backup.zip")));
        BackupContents today = contentsOf(blog);
        EXPORTED_COLUMNS.forEach((table, names) -> {
            List<String> columns = List.of(names.split(" "));
            assertThat(today.rows(table, columns))
                    .as(table)
                    .containsExactlyInAnyOrderElementsOf(released.rows(table, columns));
        });
    }

    @Test
    void itsCommandsStillHaveTheirOptions() throws IOException {
        Installation blog = Installation.on(On.H2, folder);

        for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
            Map<Boolean, List<String>> words = Stream.of(line.split(" "))
                    .skip(1)
                    .collect(Collectors.partitioningBy(word -> word.startsWith("--")));
            List<String> command = words.get(false);
            String help = blog.run(
                            Stream.concat(command.stream(), Stream.of("--help")).toArray())
                    .succeeded();

            assertThat(help).contains(("Usage: daybook " + String.join(" ", command)).strip());
            assertThat(help.split("[^\\w-]+")).as(line).containsAll(words.get(true));
        }
    }

    @Test
    void itsDataFolderTakesCommands() throws IOException {
        Installation blog = Installation.on(On.H2, unpack("data.zip", folder.resolve("data")));

        assertThat(blog.run("db", "status").succeeded()).contains("applied");
        blog.run("db", "migrate").succeeded();
        assertThat(blog.run("db", "status").succeeded()).doesNotContain("pending");
        assertThat(blog.run("restore", release.resolve("backup.zip")).failed()).contains("--force");
        assertThat(blog.run("db", "rollback", "--steps", 0).status()).isEqualTo(2);
        assertThat(blog.run("db", "recount").succeeded()).contains("repaired: 0");
        assertWhole(contentsOf(blog));
    }

    /** Starts the server as the release was started, and expects the rows, files, mail and answers that it had. */
    private void replay(String recording, Server server) throws Exception {
        JsonNode recorded = JsonMapper.shared().readTree(release.resolve(recording));
        recorded.get("settings").forEachEntry((name, value) -> server.with(name, value.asString()));
        String subPath =
                URI.create(recorded.at("/settings/DAYBOOK_BASE_URL").asString()).getPath();
        String base = "http://127.0.0.1:" + server.port() + subPath;
        GreenMail mail = MailServers.smtp(Ports.free());
        mail.start();
        try {
            server.with("SPRING_MAIL_HOST", "127.0.0.1")
                    .with("SPRING_MAIL_PORT", mail.getSmtp().getPort())
                    .start();
            Visitor admin = RecordedAnswer.signIn(
                    new Visitor(base), recorded.get("admin").asString());
            byte[] backup = admin.get("/admin/backup.zip").expect(200).bytes();
            assertWhole(BackupContents.of(Files.write(folder.resolve("today.zip"), backup)));
            assertSent(mail, recorded.get("mail"));
            awaitSearchIndex(admin);
            SoftAssertions.assertSoftly(softly -> recorded.get("answers")
                    .valueStream()
                    .map(RecordedAnswer::new)
                    .forEach(answer -> softly.assertThatCode(() -> answer.isGivenTo(new Visitor(base)))
                            .as(answer.request())
                            .doesNotThrowAnyException()));
        } finally {
            mail.stop();
        }
    }

    /** An upgrade may add rows, columns and files. */
    private void assertWhole(BackupContents today) throws IOException {
        BackupContents released = BackupContents.of(release.resolve("backup.zip"));
        released.tables().forEach((table, rows) -> {
            if (!WORKING_TABLES.contains(table)) {
                List<String> columns = new ArrayList<>(rows.get(0).propertyNames());
                columns.removeAll(DERIVED_COLUMNS);
                assertThat(today.rows(table, columns)).as(table).containsAll(released.rows(table, columns));
            }
        });
        assertThat(today.files()).containsAll(released.files());
    }

    private static void assertSent(GreenMail mail, JsonNode waiting) throws Exception {
        mail.waitForIncomingEmail(30_000, waiting.get("about").size());
        List<String> bodies = new ArrayList<>();
        for (MimeMessage message : mail.getReceivedMessages()) {
            assertThat(message.getHeader("From", ","))
                    .contains(waiting.get("from").asString());
            assertThat(message.getHeader("To", ",")).contains(waiting.get("to").asString());
            bodies.add(message.getContent().toString());
        }
        for (JsonNode words : waiting.get("about")) {
            assertThat(bodies)
                    .filteredOn(body -> body.contains(words.asString()))
                    .hasSize(1);
        }
    }

    /** An upgrade may rebuild the index while the blog serves. */
    private static void awaitSearchIndex(Visitor visitor) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(
                        () -> assertThat(visitor.get("/search?q=ferry").text()).contains("first-ferry"));
    }

    private static BackupContents withoutTheTrash(BackupContents blog) {
        Set<JsonNode> trashed = blog.tables().get("posts").stream()
                .filter(post -> post.hasNonNull("trashed_at"))
                .map(post -> post.get("id"))
                .collect(Collectors.toSet());
        blog.tables()
                .replaceAll((table, rows) -> rows.stream()
                        .filter(row -> !trashed.contains(row.path(table.equals("posts") ? "id" : "post_id")))
                        .toList());
        return blog;
    }

    private BackupContents contentsOf(Installation blog) throws IOException {
        Path archive = folder.resolve("today.zip");
        blog.run("backup", archive).succeeded();
        return BackupContents.of(archive);
    }

    private String postgresAsReleased() throws Exception {
        String url = TestPostgres.newDatabase();
        try (Connection connection = DriverManager.getConnection(url);
                Statement statement = connection.createStatement()) {
            statement.execute(Files.readString(
                    unpack("postgresql.zip", folder.resolve("dump")).resolve("postgresql.sql")));
        }
        return url;
    }

    private Path unpack(String archive, Path into) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(release.resolve(archive));
                Stream<Path> entries = Files.walk(zip.getPath("/"))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = into.resolve(entry.toString().substring(1));
                Files.createDirectories(file.getParent());
                Files.copy(entry, file);
            }
        }
        return into;
    }
}
