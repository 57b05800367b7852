package blog.daybook.database;

import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** What the blog is kept in, and how much room that takes. */
@Component
public class Storage {

    private final Engine engine;
    private final Backups backups;
    private final BackupFolder folder;
    private final DataFolder data;

    Storage(Engine engine, Backups backups, BackupFolder folder, DataFolder data) {
        this.engine = engine;
        this.backups = backups;
        this.folder = folder;
        this.data = data;
    }

    public Report report() {
        try {
            return new Report(
                    engine.name(),
                    backups.schemaVersion(),
                    engine.bytesUsed(),
                    Disk.bytesUnder(data.root()),
                    data.root().toFile().getUsableSpace(),
                    folder.list().stream().findFirst().orElse(null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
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
