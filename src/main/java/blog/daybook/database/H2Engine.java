package blog.daybook.database;

import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.SQLException;
import org.h2.api.ErrorCode;
import org.h2.store.fs.FilePath;

final class H2Engine implements Engine {

    /**
     * Without a write delay, a commit is written before it returns. Since each write is also synced, space that a
     * commit frees can be reused at once. Spring closes the database, after the last request.
     */
    private static final String SETTINGS =
            ";WRITE_DELAY=0;RETENTION_TIME=0;LOCK_TIMEOUT=30000;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;QUERY_CACHE_SIZE=64";

    static {
        FilePath.register(new SyncedFilePath());
    }

    private final Path name;

    H2Engine(Path name) {
        if (name.toString().contains(";")) {
            throw new Failure("H2 cannot use a path with a semicolon. Set DAYBOOK_DATA to another folder.");
        }
        this.name = name;
    }

    @Override
    public HikariDataSource pool() {
        HikariDataSource pool = new Pool(this::explain);
        // "retry:" reopens the file after an interrupted thread has closed it, which would otherwise end the database.
        pool.setJdbcUrl("jdbc:h2:file:synced:retry:" + name + SETTINGS);
        pool.setUsername("sa");
        pool.setMaxLifetime(0);
        return pool;
    }

    private Failure explain(SQLException e) {
        if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return new Failure(
                    "Another Daybook is using the database in " + name.getParent()
                            + ". Stop it first, or do this in its /admin/ pages.",
                    e);
        }
        return new Failure("Cannot open the database in " + name.getParent() + ": " + e.getMessage(), e);
    }
}
