package blog.daybook.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.database.Installation.On;
import blog.daybook.database.backup.BackupFolder;
import blog.daybook.database.backup.Backups;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.migration.Migration;
import blog.daybook.database.migration.MigrationScripts;
import blog.daybook.database.migration.Schema;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.FileSystemUtils;

@Tag("slow")
class MigrationsTest {

    private static final int LATEST = new MigrationScripts("classpath:db").latestVersion();

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyMigrationGoesDownAndUpWithDataInTheTables(On database) {
        Installation.on(database, folder).use(beans -> {
            Migrations migrations = beans.getBean(Migrations.class);
            Engine engine = beans.getBean(Engine.class);
            List<Migration> all = migrations.status();
            List<String> schemas = new ArrayList<>();
            List<Map<String, List<String>>> rows = new ArrayList<>();
            for (Migration migration : all) {
                migrations.migrateTo(migration.version());
                SampleRows.fill(engine);
                schemas.add(beans.getBean(Schema.class).asSql());
                rows.add(SampleRows.of(engine));
            }

            for (int index = all.size() - 1; index >= 0; index--) {
                Map<String, List<String>> left = SampleRows.of(engine);
                assertThat(beans.getBean(Schema.class).asSql()).isEqualTo(schemas.get(index));
                rows.get(index)
                        .forEach((table, before) ->
                                assertThat(left.get(table)).as(table).hasSameSizeAs(before));
                assertThat(migrations.rollBack(1).backup()).isPresent();
            }
            assertThat(SampleRows.of(engine)).isEmpty();

            for (int index = 0; index < all.size(); index++) {
                migrations.migrateTo(all.get(index).version());
                SampleRows.fill(engine);
                assertThat(beans.getBean(Schema.class).asSql()).isEqualTo(schemas.get(index));
                assertThat(SampleRows.of(engine)).isEqualTo(rows.get(index));
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void theSchemaFileIsCurrent(On database) throws IOException {
        Installation blog = Installation.on(database, folder);
        blog.run("db", "migrate").succeeded();

        assertThat(blog.run("db", "schema").succeeded())
                .as("db/schema.sql, which `daybook db migrate && daybook db schema > db/schema.sql` renews")
                .isEqualToNormalizingNewlines(Files.readString(Path.of("db/schema.sql")));
    }

    @Test
    void commandsSayWhatTheyRanAndAskBeforeDestroyingData() {
        Installation blog = Installation.on(On.H2, folder);

        assertThat(blog.run("db", "migrate", "--to", 2).succeeded())
                .containsPattern("Applied 2 posts \\(\\d+ ms\\)")
                .doesNotContain("Backed up", "leases");
        assertThat(blog.run("db", "status").succeeded())
                .containsPattern("2 +applied")
                .containsPattern("6 +pending");
        assertThat(blog.run("db", "migrate", "--to", 1).failed()).contains("db rollback");
        assertThat(blog.run("db", "migrate", "--to", 999).failed()).contains("no schema version 999");
        assertThat(blog.run("db", "rollback").failed()).contains("2 (posts)", "--force");
        assertThat(blog.run("db", "rollback", "--steps", 3, "--force").failed()).contains("3 of the 2");
        assertThat(blog.run("db", "reset").failed()).contains("--force");
        assertThat(blog.run("db", "redo", "--force").succeeded())
                .containsSubsequence("Backed up", "Undid 2", "Applied 2");
    }

    @ParameterizedTest
    @EnumSource
    void resetKeepsABackupOfWhatItDeletes(On database) {
        Installation blog = Installation.on(database, folder).filled();
        var before = blog.rows();

        blog.run("db", "reset", "--force").succeeded();
        assertThat(blog.rows().get("posts")).isEmpty();

        blog.run(
                        "restore",
                        blog.using(beans ->
                                beans.getBean(BackupFolder.class).list().get(0).path()))
                .succeeded();
        assertThat(blog.rows()).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource
    void aFailedUpgradeLeavesTheBlogAsItWas(On database) {
        Installation.on(database, folder.resolve("data")).filled().use(beans -> {
            Engine engine = beans.getBean(Engine.class);
            var before = SampleRows.of(engine);
            Migrations upgrade = newerDaybook(
                    beans,
                    "delete from comments; create table added (id integer);",
                    "drop table redirects; select nonsense;");

            assertThatThrownBy(upgrade::migrate).isInstanceOf(Failure.class).hasMessageContaining("as it was");

            assertThat(SampleRows.of(engine)).isEqualTo(before);
            assertThat(beans.getBean(Migrations.class).migrate().steps()).isEmpty();
        });
    }

    @ParameterizedTest
    @EnumSource
    void aNewerDatabaseIsRefusedAndTheBackupBeforeTheUpgradeRestoresIt(On database) {
        Installation blog = Installation.on(database, folder.resolve("data")).filled();
        var before = blog.rows();
        Path backup = blog.using(beans -> newerDaybook(beans, "create table added (id integer);")
                .migrate()
                .backup()
                .orElseThrow()
                .path());

        assertThat(blog.run("db", "migrate").failed()).contains("version " + (LATEST + 1), "newer than this Daybook");

        blog.run("restore", backup, "--force").succeeded();
        assertThat(blog.rows()).isEqualTo(before);
    }

    @Test
    void aSettingMakesStartingRefusePendingMigrations() {
        Installation blog = Installation.on(On.H2, folder).with("--daybook.database.migrate=false");
        blog.run("db", "migrate", "--to", 1).succeeded();

        assertThatThrownBy(() -> blog.use(beans -> beans.getBean("migrationOnStart")))
                .rootCause()
                .hasMessageContaining("daybook db migrate");
    }

    @Test
    void nodesThatStartTogetherMigrateOnce() {
        Installation.on(On.POSTGRESQL, folder).use(beans -> {
            Migrations migrations = beans.getBean(Migrations.class);
            migrations.migrateTo(1);

            var nodes = Stream.generate(
                            () -> CompletableFuture.supplyAsync(migrations::migrate, work -> new Thread(work).start()))
                    .limit(3)
                    .toList();

            assertThat(nodes.stream()
                            .map(CompletableFuture::join)
                            .filter(node -> !node.steps().isEmpty()))
                    .hasSize(1);
            assertThat(beans.getBean(BackupFolder.class).list()).hasSize(1);
        });
    }

    @ParameterizedTest
    @EnumSource
    void rollingBackErasesDeletedComments(On database) {
        Installation.on(database, folder).use(beans -> {
            Migrations migrations = beans.getBean(Migrations.class);
            Engine engine = beans.getBean(Engine.class);
            migrations.migrateTo(LATEST);
            SampleRows.fill(engine);
            JdbcClient.create(engine.direct())
                    .sql("update comments set status = 'DELETED' where id = 2")
                    .update();

            migrations.rollBack(LATEST - 6);

            assertThat(SampleRows.of(engine).get("comments"))
                    .hasSize(SampleRows.ROWS - 1)
                    .noneMatch(row -> row.contains("DELETED"));
        });
    }

    private Migrations newerDaybook(BeanFactory beans, String... added) throws IOException {
        Path scripts = folder.resolve("db");
        FileSystemUtils.copyRecursively(Path.of("db"), scripts);
        for (int i = 0; i < added.length; i++) {
            Files.writeString(scripts.resolve("migration/V" + (LATEST + 1 + i) + "__added.sql"), added[i]);
        }
        return new Migrations(
                beans.getBean(Engine.class), new MigrationScripts("file:" + scripts), beans.getBean(Backups.class));
    }
}
