package blog.daybook.database.backup;

import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.database.engine.DamagedDatabase;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.MigrationHistory;
import blog.daybook.database.engine.Table;
import blog.daybook.database.migration.MigrationScripts;
import blog.daybook.jobs.JobQueue;
import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.sql.DataSource;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;
import tools.jackson.core.JacksonException;

/** Replaces the blog with an archive's: migrates to the archive's version, loads it, and migrates on. */
@Component
public class Restorer {

    /** Even a new blog has rows in these tables. Until schema version 7 there was "leases" in place of "jobs". */
    private static final Set<String> NOT_CONTENT =
            Set.of("settings", "change_counter", "changes", "jobs", "leases", "sessions");

    private final Engine engine;
    private final MigrationScripts scripts;
    private final Backups backups;
    private final List<BackedUpFiles> fileSets;
    private final DataFolder data;
    private final Clock clock;

    Restorer(
            Engine engine,
            MigrationScripts scripts,
            Backups backups,
            List<BackedUpFiles> fileSets,
            DataFolder data,
            Clock clock) {
        this.engine = engine;
        this.scripts = scripts;
        this.backups = backups;
        this.fileSets = fileSets;
        this.data = data;
        this.clock = clock;
    }

    public Outcome restore(Path file, boolean force) throws IOException {
        try (Archive archive = Archive.open(file)) {
            requireRestorable(archive.manifest(), file);
            archive.verify();
            return engine.alone(() -> replaceBlog(archive, force));
        }
    }

    private void requireRestorable(Manifest manifest, Path file) {
        boolean unknownFileSet =
                manifest.files().stream().anyMatch(entry -> fileSet(entry).isEmpty());
        if (manifest.schemaVersion() > scripts.latestVersion() || unknownFileSet) {
            throw new Failure(
                    "%s is from a newer Daybook (schema version %d; this one has %d). Restore it with that one."
                            .formatted(file, manifest.schemaVersion(), scripts.latestVersion()));
        }
    }

    private Outcome replaceBlog(Archive archive, boolean force) {
        Optional<StoredBackup> before = backUpCurrentBlog(force);
        if (before.isEmpty()) {
            setHandMadeFilesAside();
        }
        List<String> skipped = engine.replace(database -> {
            scripts.migrate(database, archive.manifest().schemaVersion());
            List<String> unknown = loadTables(database, archive);
            scripts.migrate(database, scripts.latestVersion());
            MigrationHistory.renewLineage(database);
            JobQueue.dropOverdueAfterRestore(database, clock.instant());
            SpringFactoriesLoader.forDefaultResourceLocation(getClass().getClassLoader())
                    .load(RestoreStep.class)
                    .forEach(step -> step.apply(database));
            putFiles(archive);
            return unknown;
        });
        if (before.isPresent()) {
            deleteFilesNotIn(archive.manifest());
        }
        return new Outcome(ArchiveSummary.of(archive.manifest()), before, skipped);
    }

    private Optional<StoredBackup> backUpCurrentBlog(boolean force) {
        try {
            if (!force && hasContent()) {
                throw new Failure("This blog has content, which restoring would replace."
                        + " Add --force to go ahead; the blog is backed up first.");
            }
            return backups.storeBefore(Occasion.BEFORE_RESTORE);
        } catch (DamagedDatabase e) {
            if (!force) {
                throw new Failure("The database is damaged. Add --force to replace it; the damaged file is kept.", e);
            }
            return Optional.empty();
        }
    }

    /** Without a readable database there is no backup to hold what was edited since the archive's time. */
    private void setHandMadeFilesAside() {
        try {
            for (BackedUpFiles fileSet : fileSets) {
                if (fileSet instanceof BackedUpFolder && !fileSet.list().isEmpty()) {
                    FileSystemUtils.copyRecursively(
                            data.folder(fileSet.name()), data.folder(fileSet.name() + "-before-restore"));
                }
            }
        } catch (IOException e) {
            throw new Failure("Cannot copy the theme aside (" + e.getMessage() + "). Nothing was changed.", e);
        }
    }

    private boolean hasContent() {
        JdbcTemplate jdbc = new JdbcTemplate(engine.direct());
        return Objects.requireNonNull(jdbc.execute(engine::tables)).stream()
                .filter(table -> !NOT_CONTENT.contains(table.name()))
                .anyMatch(table -> jdbc.queryForList("select 1 from " + table.sql() + " limit 2")
                                .size()
                        > (table.name().equals("authors") ? 1 : 0));
    }

    /** Returns the archive's tables that no migration makes: someone else's, in a database that was shared. */
    private List<String> loadTables(DataSource database, Archive archive) {
        Map<String, Manifest.Rows> waiting = new LinkedHashMap<>();
        archive.manifest().tables().forEach(rows -> waiting.put(rows.name(), rows));
        try (Connection connection = database.getConnection()) {
            for (Table table : engine.tables(connection)) {
                Manifest.Rows rows = waiting.remove(table.name());
                if (rows == null) {
                    throw new Failure("The archive lacks the table " + table.name()
                            + ". Nothing was changed. Try another backup.");
                }
                DirectConnections.on(connection).update("delete from " + table.sql());
                new TableLoader(connection, archive, rows, table).load();
            }
        } catch (IOException | SQLException | JacksonException e) {
            throw new Failure("Cannot load the archive's rows (" + Failure.reasonOf(e) + "). Nothing was changed.", e);
        }
        return List.copyOf(waiting.keySet());
    }

    private void putFiles(Archive archive) {
        Path unpacked = data.folder("tmp").resolve("restoring");
        try {
            for (Manifest.File file : archive.manifest().files()) {
                try (InputStream content = archive.read(file)) {
                    Files.copy(content, unpacked, StandardCopyOption.REPLACE_EXISTING);
                }
                fileSet(file).orElseThrow().put(file.key(), unpacked);
            }
            Files.deleteIfExists(unpacked);
        } catch (IOException e) {
            throw new Failure(
                    "Cannot store the archive's files (" + e.getMessage() + "). The database is as it was."
                            + " Check the free space and restore again.",
                    e);
        }
    }

    private void deleteFilesNotIn(Manifest manifest) {
        Set<String> restored =
                manifest.files().stream().map(Manifest.File::path).collect(Collectors.toSet());
        try {
            for (BackedUpFiles fileSet : fileSets) {
                for (BackedUpFiles.Item item : fileSet.list()) {
                    if (!restored.contains(fileSet.name() + "/" + item.key())) {
                        fileSet.delete(item.key());
                    }
                }
            }
        } catch (IOException e) {
            throw new Failure("The blog is restored, but files of the old one remain (" + e.getMessage() + ").", e);
        }
    }

    private Optional<BackedUpFiles> fileSet(Manifest.File file) {
        return fileSets.stream()
                .filter(fileSet -> fileSet.name().equals(file.fileSet()))
                .findFirst();
    }

    /** {@code replaced} is the backup of the blog that was there, if there was one and it could be read. */
    public record Outcome(ArchiveSummary restored, Optional<StoredBackup> replaced, List<String> skippedTables) {}
}
