package blog.daybook.database.backup;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.database.engine.Engine;
import blog.daybook.jobs.TestNode;
import blog.daybook.platform.DataFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.jdbc.core.simple.JdbcClient;

@Tag("slow")
class DailyBackupTest {

    private static final Instant START = Instant.now().truncatedTo(ChronoUnit.MILLIS);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void oneOfSeveralNodesTakesItOnceADay(On database) {
        Installation.on(database, folder).filled().use(beans -> {
            for (int hour = 0; hour <= 48; hour += 12) {
                List<TestNode> nodes = List.of(
                        nodeAt(beans, Duration.ofHours(hour)),
                        nodeAt(beans, Duration.ofHours(hour).plusMillis(hour * 2L + 1)));
                nodes.parallelStream().forEach(TestNode::poll);
            }

            assertThat(beans.getBean(BackupFolder.class).list()).hasSize(3);
        });
    }

    @ParameterizedTest
    @EnumSource
    void aClockThatWasYearsAheadStopsNoBackups(On database) {
        Installation.on(database, folder).filled().use(beans -> {
            nodeAt(beans, Duration.ofDays(1000)).poll();
            nodeAt(beans, Duration.ZERO).poll();

            assertThat(beans.getBean(BackupFolder.class).list()).hasSize(2);
        });
    }

    @Test
    void aFileIsStoredOnceAndForAsLongAsABackupNeedsIt() throws IOException {
        Installation blog = Installation.on(On.H2, folder.resolve("blog"))
                .with("--daybook.backups.keep=2")
                .filled();
        Path theme = Files.createDirectories(blog.data().resolve("theme"));
        Files.writeString(theme.resolve("kept.css"), "kept");
        Path download = folder.resolve("download.zip");

        blog.use(beans -> {
            BackupFolder backups = beans.getBean(BackupFolder.class);
            StoredBackup manual = beans.getBean(Backups.class).store(Occasion.MANUAL);
            for (int day = 1; day <= 4; day++) {
                Files.writeString(theme.resolve("edited.css"), "day" + "!".repeat(day));
                nodeAt(beans, Duration.ofDays(day)).poll();
            }
            assertThat(backups.list()).hasSize(3).contains(manual);
            try (OutputStream out = Files.newOutputStream(download)) {
                backups.copy(backups.list().get(1), out);
            }
        });

        assertThat(blog.data().resolve("backups/files").toFile().listFiles())
                .extracting(file -> Files.readString(file.toPath()))
                .containsExactlyInAnyOrder("kept", "day!!!", "day!!!!");
        Installation elsewhere = Installation.on(On.H2, folder.resolve("elsewhere"));
        elsewhere.run("restore", download).succeeded();
        assertThat(elsewhere.data().resolve("theme/edited.css")).hasContent("day!!!");
    }

    @Test
    void aDamagedCopyIsStoredAgainAndOtherPeoplesFilesStay() throws IOException {
        Installation blog = Installation.on(On.H2, folder).filled();
        Files.writeString(Files.createDirectories(folder.resolve("theme")).resolve("blog.css"), "whole");
        blog.use(beans -> {
            nodeAt(beans, Duration.ZERO).poll();
            Path copy = folder.resolve("backups/files").toFile().listFiles()[0].toPath();
            Files.writeString(copy, "wrong");
            Path foreign = Files.writeString(copy.resolveSibling("holiday.jpg"), "not ours");

            nodeAt(beans, Duration.ofDays(2)).poll();

            assertThat(copy).hasContent("whole");
            assertThat(foreign).exists();
        });
    }

    @Test
    void aMissingDatabaseBesideBackupsIsNoNewBlogAndRestoringKeepsLaterEdits() throws IOException {
        Installation blog = Installation.on(On.H2, folder).filled();
        Path language = Files.writeString(
                Files.createDirectories(folder.resolve("languages")).resolve("fr.properties"), "a=1");
        StoredBackup backup = blog.using(beans -> beans.getBean(Backups.class).store(Occasion.MANUAL));
        Files.writeString(language, "a=2");
        Files.delete(folder.resolve("database/daybook.mv.db"));

        assertThat(blog.run("user", "list").failed()).contains("backups but no database", backup.name());
        blog.run("restore", backup.path()).succeeded();

        assertThat(language).hasContent("a=1");
        assertThat(folder.resolve("languages-before-restore/fr.properties")).hasContent("a=2");
    }

    @Test
    void anotherProgramsDatabaseIsNotReset() {
        Installation blog = Installation.on(On.POSTGRESQL, folder);
        blog.use(beans -> JdbcClient.create(beans.getBean(Engine.class).direct())
                .sql("create table orders (id integer primary key)")
                .update());

        assertThat(blog.run("db", "reset", "--force").failed()).contains("tables that Daybook did not make");
        assertThat(blog.rows()).containsKey("orders");
    }

    private static TestNode nodeAt(BeanFactory beans, Duration later) {
        Clock clock = Clock.fixed(START.plus(later), ZoneOffset.UTC);
        Engine engine = beans.getBean(Engine.class);
        var folder = new BackupFolder(beans.getBean(DataFolder.class), beans.getBean(BackupSettings.class), clock);
        var backups = new Backups(
                engine,
                List.of(new BackedUpFolder(beans.getBean(DataFolder.class), "theme")),
                folder,
                clock,
                event -> {});
        return new TestNode(new DailyBackup(backups, beans.getBean(BackupSettings.class)), engine.direct(), clock);
    }
}
