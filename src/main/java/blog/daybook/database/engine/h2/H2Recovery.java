package blog.daybook.database.engine.h2;

import static java.util.Objects.requireNonNull;

import blog.daybook.database.engine.Catalog;
import blog.daybook.database.engine.Catalog.KeyLookup;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.MigrationHistory;
import blog.daybook.database.engine.Table;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.dao.DataAccessException;

/**
 * Recovers a file that was not closed cleanly. Normally H2 finds the last commit by a shortcut from the header, which
 * can miss the latest commits, and then overwrites them. Its recovery mode searches the whole file instead.
 */
record H2Recovery(Path file, Path scratch) {

    /** Checks whether the file can be recovered, without writing to it. */
    boolean isPossible() throws IOException {
        if (Files.size(file) <= H2Checksum.HEADER_BYTES || !reachesTheVersionInItsHeader()) {
            return false;
        }
        boolean roomForACopy = file.toFile().getUsableSpace() > 2 * Files.size(file);
        return !roomForACopy || everyRowOfACopyCanBeRead();
    }

    void run() {
        try {
            pointHeaderAtLastCommit(file);
        } catch (MVStoreException e) {
            throw new Failure(
                    "Cannot write to " + file + ". Check the disk's free space and the file's permissions.", e);
        }
    }

    private boolean reachesTheVersionInItsHeader() {
        try (MVStore store = searched(file).readOnly().open()) {
            return store.getCurrentVersion() >= DataUtils.readHexLong(store.getStoreHeader(), "version", 0);
        } catch (RuntimeException e) {
            if (e instanceof MVStoreException refusal && refusal.getErrorCode() == DataUtils.ERROR_FILE_LOCKED) {
                throw new Failure("Another program has " + file + " open. Close that first.", e);
            }
            return false;
        }
    }

    private boolean everyRowOfACopyCanBeRead() throws IOException {
        String url = "jdbc:h2:file:" + H2File.databaseName(scratch)
                + ";DB_CLOSE_DELAY=0;MAX_COMPACT_TIME=0;TRACE_LEVEL_FILE=0;TRACE_LEVEL_SYSTEM_OUT=0;LAZY_QUERY_EXECUTION=TRUE";
        try {
            Files.copy(file, scratch, StandardCopyOption.REPLACE_EXISTING);
            pointHeaderAtLastCommit(scratch);
            try (Connection connection = DriverManager.getConnection(url, "sa", "")) {
                for (Table table : Catalog.tables(connection, KeyLookup.TABLE_BY_TABLE)) {
                    DirectConnections.on(connection).query("select * from " + table.sql(), row -> {});
                }
                return MigrationHistory.exists(connection);
            }
        } catch (SQLException | DataAccessException | MVStoreException e) {
            return false;
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    private static void pointHeaderAtLastCommit(Path file) {
        long lastCommit;
        try (MVStore store = searched(file).open()) {
            lastCommit = store.getCurrentVersion();
        }
        if (commitOpenedNormally(file) < lastCommit) {
            forgetUnusedChunks(file);
            if (commitOpenedNormally(file) < lastCommit) {
                throw DataUtils.newMVStoreException(DataUtils.ERROR_FILE_CORRUPT, "The last commit cannot be opened");
            }
        }
    }

    /**
     * A write that was cut short may have overwritten an unused chunk that the last commit still lists. H2 then distrusts
     * the header, and opens an older commit without a word. So this adds a commit that lists no unused chunk.
     */
    private static void forgetUnusedChunks(Path file) {
        try (MVStore store = searched(file).open()) {
            var layout = (MVMap<?, ?>)
                    requireNonNull(new DirectFieldAccessor(store.getFileStore()).getPropertyValue("layout"));
            store.getLayoutMap().forEach((key, description) -> {
                if (key.startsWith(DataUtils.LAYOUT_CHUNK)
                        && "0".equals(DataUtils.parseMap(description).get("livePages"))) {
                    layout.remove(key);
                }
            });
            // H2 commits only if something other than the layout has changed.
            store.setStoreVersion(store.getStoreVersion());
            store.commit();
            // This store still has the chunks in memory, so a fresh one writes the header.
            store.closeImmediately();
        }
        searched(file).open().close();
    }

    private static long commitOpenedNormally(Path file) {
        try (MVStore store =
                new MVStore.Builder().fileName(file.toString()).readOnly().open()) {
            return store.getCurrentVersion();
        } catch (MVStoreException e) {
            return -1;
        }
    }

    private static MVStore.Builder searched(Path file) {
        return new MVStore.Builder().fileName(file.toString()).recoveryMode().autoCommitDisabled();
    }
}
