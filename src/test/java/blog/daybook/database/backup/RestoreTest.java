package blog.daybook.database.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.Migrations;
import blog.daybook.database.SampleRows;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.Table;
import blog.daybook.database.migration.Migration;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class RestoreTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"H2, POSTGRESQL", "POSTGRESQL, H2"})
    void aBlogMovesWithEveryRowAndFileAndItsIdsContinue(On from, On to) throws IOException {
        Installation source = Installation.on(from, folder.resolve("source")).filled();
        source.use(beans -> {
            JdbcTemplate jdbc = new JdbcTemplate(beans.getBean(Engine.class).direct());
            jdbc.update("update comments set parent_id = 3 where id = 1");
            jdbc.update("delete from revisions where id = 3");
        });
        Files.writeString(
                Files.createDirectories(source.data().resolve("theme/ä b")).resolve("旅.css"), "p {}");
        Installation target = Installation.on(to, folder.resolve("target"));

        target.run("restore", backupOf(source)).succeeded();

        assertThat(target.rows()).isEqualTo(source.rows());
        assertThat(target.data().resolve("theme/ä b/旅.css")).hasContent("p {}");
        assertThat(lineage(target)).isNotEqualTo(lineage(source));
        target.use(beans -> {
            Engine engine = beans.getBean(Engine.class);
            JdbcTemplate jdbc = new JdbcTemplate(engine.direct());
            for (Table table : jdbc.execute(engine::tables)) {
                if (Set.of("posts", "comments", "revisions").contains(table.name())) {
                    SampleRows.insert(jdbc, table, 9);
                    assertThat(jdbc.queryForObject("select max(id) from " + table.sql(), Long.class))
                            .isEqualTo(SampleRows.ROWS + 1);
                }
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void archivesOfEveryEarlierSchemaAreMigrated(On database) {
        List<Path> archives = new ArrayList<>();
        Installation.on(On.H2, folder.resolve("old")).use(beans -> {
            for (Migration migration : beans.getBean(Migrations.class).status()) {
                beans.getBean(Migrations.class).migrateTo(migration.version());
                SampleRows.fill(beans.getBean(Engine.class));
                archives.add(folder.resolve(migration.version() + ".zip"));
                beans.getBean(Backups.class).writeTo(archives.get(archives.size() - 1));
            }
        });

        Installation.on(database, folder.resolve("new")).use(beans -> {
            for (Path archive : archives) {
                beans.getBean(Restorer.class).restore(archive, true);
                assertThat(beans.getBean(Migrations.class).status()).noneMatch(Migration::isPending);
                assertThat(SampleRows.of(beans.getBean(Engine.class)).get("authors"))
                        .hasSize(SampleRows.ROWS);
            }
        });
    }

    @Test
    void aBlogWithContentIsReplacedOnlyByForceAndAfterABackup() throws IOException {
        Installation empty = Installation.on(On.H2, folder.resolve("empty"));
        assertThat(empty.run("backup", folder.resolve("none.zip")).failed()).contains("no blog here");
        empty.run("db", "migrate").succeeded();
        Path archive = backupOf(empty);
        Installation blog = Installation.on(On.H2, folder.resolve("blog")).filled();
        Path style = Files.writeString(
                Files.createDirectories(blog.data().resolve("theme")).resolve("own.css"), "p {}");
        var before = blog.rows();

        assertThat(blog.run("restore", archive).failed()).contains("has content", "--force");
        String replaced = blog.run("restore", archive, "--force")
                .succeeded()
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(blog.rows().get("posts")).isEmpty();
        assertThat(style).doesNotExist();

        blog.run("restore", replaced.substring(replaced.indexOf(blog.data().toString())))
                .succeeded();
        assertThat(blog.rows()).isEqualTo(before);
        assertThat(style).hasContent("p {}");
    }

    @Test
    void nothingIsDestroyedOnPostgresWhileANodeRuns() {
        Installation blog =
                Installation.on(On.POSTGRESQL, folder.resolve("blog")).filled();
        String archive = backupOf(blog).toString();
        var before = blog.rows();

        blog.use(node -> {
            node.getBean(DataSource.class).getConnection().close();
            assertThat(List.of(
                            blog.run("restore", archive, "--force"),
                            blog.run("db", "reset", "--force"),
                            blog.run("db", "rollback", "--force"),
                            blog.run("db", "redo", "--force")))
                    .allSatisfy(result -> assertThat(result.failed()).contains("Stop every node"));
            blog.run("db", "migrate").succeeded();
        });

        assertThat(blog.rows()).isEqualTo(before);
        blog.run("restore", archive, "--force").succeeded();
    }

    @ParameterizedTest
    @EnumSource
    void anArchiveThatIsNotWholeChangesNothing(On database) throws IOException {
        Installation blog = Installation.on(database, folder.resolve("blog")).filled();
        Files.writeString(Files.createDirectories(blog.data().resolve("theme")).resolve("own.css"), "p {}");
        Path good = backupOf(blog);
        byte[] bytes = Files.readAllBytes(good);
        Map<Path, String> refusals = Map.of(
                Files.write(folder.resolve("empty.zip"), new byte[0]), "cut short",
                Files.write(folder.resolve("half.zip"), Arrays.copyOf(bytes, bytes.length / 2)), "cut short",
                Files.write(folder.resolve("nearly.zip"), Arrays.copyOf(bytes, bytes.length - 1)), "cut short",
                folder.resolve("absent.zip"), "no file",
                edited(good, "tables/tags.jsonl", "quoted", "Quoted"), "checksum",
                edited(good, "theme/own.css", "p", "a"), "checksum",
                edited(good, "manifest.json", "\"own.css", "\"../own.css"), "not valid",
                edited(good, "manifest.json", "\"tables\"", "\"other\""), "not valid",
                edited(good, "manifest.json", "\"schema_version\" : ", "\"schema_version\" : 99"), "newer Daybook",
                edited(good, "manifest.json", "\"tag_id\"", "\"place\""), "has no column place");

        blog.use(beans -> {
            var before = SampleRows.of(beans.getBean(Engine.class));
            refusals.forEach((archive, reason) -> assertThatThrownBy(
                            () -> beans.getBean(Restorer.class).restore(archive, true))
                    .isInstanceOf(Failure.class)
                    .hasMessageContaining(reason));
            assertThat(SampleRows.of(beans.getBean(Engine.class))).isEqualTo(before);
        });
    }

    @ParameterizedTest
    @EnumSource
    void aBackupTakenDuringWritesShowsOneMoment(On database) {
        Installation.on(database, folder.resolve("blog")).filled().use(beans -> {
            AtomicBoolean writing = new AtomicBoolean(true);
            var writer = CompletableFuture.runAsync(() -> addPairsOfRows(beans.getBean(Engine.class), writing));
            Path file = folder.resolve("busy.zip");
            Set<Long> counts = new HashSet<>();
            while (counts.size() < 5 && !writer.isDone()) {
                beans.getBean(Backups.class).writeTo(file);
                try (Archive archive = Archive.open(file)) {
                    var rows = archive.manifest().tables().stream()
                            .collect(Collectors.toMap(Manifest.Rows::name, Manifest.Rows::count));
                    assertThat(rows.get("authors")).isEqualTo(rows.get("tags"));
                    counts.add(rows.get("tags"));
                }
            }
            writing.set(false);
            writer.join();
        });
    }

    private static void addPairsOfRows(Engine engine, AtomicBoolean writing) {
        try (Connection connection = engine.direct().getConnection()) {
            connection.setAutoCommit(false);
            List<Table> pair = engine.tables(connection).stream()
                    .filter(table -> table.name().matches("authors|tags"))
                    .toList();
            for (int row = 10; writing.get() && row < 5000; row++) {
                for (Table table : pair) {
                    SampleRows.insert(DirectConnections.on(connection), table, row);
                }
                connection.commit();
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private Path backupOf(Installation blog) {
        Path archive = folder.resolve("backup.zip");
        blog.run("backup", archive).succeeded();
        return archive;
    }

    private Path edited(Path archive, String entry, String text, String replacement) throws IOException {
        Path copy = Files.copy(archive, folder.resolve(UUID.randomUUID() + ".zip"));
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            Files.writeString(
                    zip.getPath(entry), Files.readString(zip.getPath(entry)).replace(text, replacement));
        }
        return copy;
    }

    private static String lineage(Installation blog) {
        return blog.using(beans -> new JdbcTemplate(beans.getBean(Engine.class).direct())
                .queryForObject("select lineage from change_counter", String.class));
    }
}
