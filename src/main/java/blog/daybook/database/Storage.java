package blog.daybook.database;

import blog.daybook.database.backup.BackupFolder;
import blog.daybook.database.backup.Backups;
import blog.daybook.database.backup.StoredBackup;
import blog.daybook.database.engine.Engine;
import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Disk;
import blog.daybook.platform.Failure;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the blog is kept in, and how much room that takes. */
@Component
public class Storage {

    private final Engine engine;
    private final Backups backups;
    private final BackupFolder folder;
    private final DataFolder data;

    /** Adding up a large media library takes seconds, so a recent size is shown while the next is worked out. */
    private final LoadingCache<Path, Long> folderBytes = Caffeine.newBuilder()
            .refreshAfterWrite(Duration.ofMinutes(1))
            .expireAfterWrite(Duration.ofDays(1))
            .build(Disk::bytesUnder);

    Storage(Engine engine, Backups backups, BackupFolder folder, DataFolder data) {
        this.engine = engine;
        this.backups = backups;
        this.folder = folder;
        this.data = data;
    }

    public Report report() {
        return new Report(
                engine.name(),
                backups.schemaVersion(),
                engine.bytesUsed(),
                folderBytes.get(data.root()),
                data.root().toFile().getUsableSpace(),
                lastBackup().orElse(null));
    }

    /** Also empty if the folder cannot be read, so that the pages that tell of a failing backup still open. */
    public Optional<StoredBackup> lastBackup() {
        try {
            return folder.list().stream().findFirst();
        } catch (UncheckedIOException | Failure unreadable) {
            return Optional.empty();
        }
    }

    public record Report(
            String database,
            int schemaVersion,
            long databaseBytes,
            long dataFolderBytes,
            long freeBytes,
            @Nullable StoredBackup lastBackup) {}
}
