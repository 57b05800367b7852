package blog.daybook.database.backup;

import blog.daybook.database.backup.BackedUpFiles.Item;
import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.MigrationHistory;
import blog.daybook.database.engine.Table;
import blog.daybook.platform.Disk;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Takes backups, also while the blog is being written to. */
@Component
public class Backups {

    private static final Logger LOG = LoggerFactory.getLogger(Backups.class);

    private final Engine engine;
    private final List<BackedUpFiles> fileSets;
    private final BackupFolder folder;
    private final Clock clock;
    private final ApplicationEventPublisher events;

    Backups(
            Engine engine,
            List<BackedUpFiles> fileSets,
            BackupFolder folder,
            Clock clock,
            ApplicationEventPublisher events) {
        this.engine = engine;
        this.fileSets = fileSets;
        this.folder = folder;
        this.clock = clock;
        this.events = events;
    }

    public ArchiveSummary writeTo(Path file) throws IOException {
        if (schemaVersion() == 0) {
            throw new Failure("There is no blog here to back up. Check DAYBOOK_DATA and SPRING_DATASOURCE_URL.");
        }
        Disk.write(file, this::writeTo);
        try (Archive archive = Archive.open(file)) {
            archive.verify();
            return ArchiveSummary.of(archive.manifest());
        }
    }

    /** Writes an archive that needs nothing beside it. */
    public void writeTo(OutputStream out) throws IOException {
        ArchiveWriter archive = new ArchiveWriter(out);
        write(archive, false, (fileSet, item) -> {
            try (InputStream content = fileSet.open(item.key())) {
                return archive.addFile(fileSet.name() + "/" + item.key(), content);
            }
        });
    }

    /** Adds a backup to the backups folder, and drops those that it makes too old. */
    public synchronized StoredBackup store(Occasion occasion) {
        StoredBackup backup = StoredBackup.in(folder.path(), clock.instant(), occasion);
        try {
            Disk.write(backup.path(), out -> write(new ArchiveWriter(out), true, keeperForThePool()));
            folder.dropOld(occasion);
        } catch (IOException e) {
            throw new Failure(
                    "Cannot write a backup to " + folder.path() + " (" + e.getMessage()
                            + "). Check the disk's free space and the folder's permissions.",
                    e);
        }
        LOG.info("Backed up to {}", backup.path());
        return backup;
    }

    public Optional<StoredBackup> storeBefore(Occasion occasion) {
        if (schemaVersion() > 0) {
            return Optional.of(store(occasion));
        }
        if (!Objects.requireNonNull(new JdbcTemplate(engine.direct()).execute(engine::tables))
                .isEmpty()) {
            throw new Failure(
                    "This database has tables that Daybook did not make, and is left as it is. Give SPRING_DATASOURCE_URL an empty database or schema.");
        }
        return Optional.empty();
    }

    public int schemaVersion() {
        return Objects.requireNonNull(new JdbcTemplate(engine.direct()).execute(MigrationHistory::version));
    }

    /** Rows come first. An upload stores its files before its row, so the files listed afterwards cover the rows. */
    private void write(ArchiveWriter archive, boolean pooled, FileKeeper keeper) throws IOException {
        events.publishEvent(new BackupStarting());
        Instant now = clock.instant();
        List<Manifest.Rows> tables = new ArrayList<>();
        int version;
        try (Connection snapshot = engine.snapshot()) {
            version = MigrationHistory.version(snapshot);
            for (Table table : engine.tables(snapshot)) {
                tables.add(archive.addTable(engine, snapshot, table));
            }
        } catch (SQLException e) {
            throw new Failure("Cannot read the database for a backup (" + e.getMessage() + "). Try again.", e);
        }
        archive.finish(new Manifest(Manifest.FORMAT, now, version, pooled, tables, keepFiles(keeper)));
    }

    private List<Manifest.File> keepFiles(FileKeeper keeper) throws IOException {
        List<Manifest.File> files = new ArrayList<>();
        for (BackedUpFiles fileSet : fileSets) {
            for (Item item : fileSet.list()) {
                try {
                    files.add(new Manifest.File(
                            fileSet.name(), item.key(), item.size(), item.modifiedAt(), keeper.keep(fileSet, item)));
                } catch (NoSuchFileException e) {
                    LOG.debug("{} was deleted during the backup", item.key());
                }
            }
        }
        return files;
    }

    private FileKeeper keeperForThePool() throws IOException {
        FilePool pool = folder.pool();
        Map<Map.Entry<String, Item>, String> unchanged = new HashMap<>();
        for (Manifest.File file : folder.filesOfTheNewest()) {
            if (pool.renew(file.sha256(), clock.instant())) {
                unchanged.put(
                        Map.entry(file.fileSet(), new Item(file.key(), file.size(), file.modifiedAt())), file.sha256());
            }
        }
        long newBytes = 0;
        for (BackedUpFiles fileSet : fileSets) {
            newBytes += fileSet.list().stream()
                    .filter(item -> !unchanged.containsKey(Map.entry(fileSet.name(), item)))
                    .mapToLong(Item::size)
                    .sum();
        }
        pool.requireRoomFor(newBytes);
        return (fileSet, item) -> {
            String sha256 = unchanged.get(Map.entry(fileSet.name(), item));
            if (sha256 != null) {
                return sha256;
            }
            try (InputStream content = fileSet.open(item.key())) {
                return pool.add(content);
            }
        };
    }

    @FunctionalInterface
    private interface FileKeeper {
        /** Returns the file's checksum. */
        String keep(BackedUpFiles fileSet, Item item) throws IOException;
    }
}
