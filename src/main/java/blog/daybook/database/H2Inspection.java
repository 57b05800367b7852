package blog.daybook.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import blog.daybook.platform.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * Looks for damage in an H2 file without writing to it. Left to itself, H2 opens the newest state that it can still
 * read, however old or empty, and then overwrites the rest.
 */
record H2Inspection(Path file) {

    private static final int HEADER_BYTES = 8192;

    /** H2 keeps no checksum of its pages, so one of the whole file is put beside it when it is closed. */
    static void seal(Path file) throws IOException {
        String seal = checksumOfHeader(file) + " " + checksumOfAll(file);
        Disk.write(sealOf(file), out -> out.write(seal.getBytes(ISO_8859_1)));
    }

    static void unseal(Path file) throws IOException {
        Files.deleteIfExists(sealOf(file));
    }

    /** Another header than the sealed one means that the file was replaced, or opened with a tool, on purpose. */
    boolean findsItSound() throws IOException {
        String seal = Files.exists(sealOf(file)) ? Files.readString(sealOf(file), ISO_8859_1) : "";
        if (seal.startsWith(checksumOfHeader(file) + " ")) {
            return seal.endsWith(" " + checksumOfAll(file));
        }
        return Files.size(file) > HEADER_BYTES && reachesTheVersionInItsHeader() && everyRowCanBeRead();
    }

    private boolean reachesTheVersionInItsHeader() throws IOException {
        try (MVStore store =
                new MVStore.Builder().fileName(file.toString()).readOnly().open()) {
            return store.getCurrentVersion() >= DataUtils.readHexLong(store.getStoreHeader(), "version", 0);
        } catch (RuntimeException e) {
            if (e instanceof MVStoreException refusal && refusal.getErrorCode() == DataUtils.ERROR_FILE_LOCKED) {
                throw new Failure("Another program has " + file + " open. Close that first.", e);
            }
            return false;
        }
    }

    private boolean everyRowCanBeRead() {
        String url = "jdbc:h2:file:" + H2File.databaseName(file)
                + ";ACCESS_MODE_DATA=r;TRACE_LEVEL_FILE=0;TRACE_LEVEL_SYSTEM_OUT=0;LAZY_QUERY_EXECUTION=TRUE";
        try (Connection connection = DriverManager.getConnection(url, "sa", "")) {
            JdbcTemplate jdbc = DirectConnections.on(connection);
            try {
                Catalog.tables(connection).forEach(table -> jdbc.query("select * from " + table.sql(), row -> {}));
                return History.exists(connection);
            } finally {
                connection.createStatement().execute("shutdown");
            }
        } catch (SQLException | DataAccessException e) {
            return false;
        }
    }

    private static Path sealOf(Path file) {
        return file.resolveSibling("checksum");
    }

    private static String checksumOfHeader(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            CRC32C checksum = new CRC32C();
            checksum.update(in.readNBytes(HEADER_BYTES));
            return Long.toHexString(checksum.getValue());
        }
    }

    private static String checksumOfAll(Path file) throws IOException {
        try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            long size = in.transferTo(OutputStream.nullOutputStream());
            return size + ":" + Long.toHexString(in.getChecksum().getValue());
        }
    }
}
