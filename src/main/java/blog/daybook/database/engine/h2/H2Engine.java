package blog.daybook.database.engine.h2;

import blog.daybook.database.engine.Catalog;
import blog.daybook.database.engine.Catalog.KeyLookup;
import blog.daybook.database.engine.ConnectionPool;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.Table;
import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.api.ErrorCode;
import org.h2.mvstore.MVStoreException;
import org.h2.store.fs.FilePath;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.util.unit.DataSize;

/** Runs the embedded H2 database on one file in the data folder. */
public final class H2Engine implements Engine {

    /** Daybook closes the database itself, after the last request. */
    private static final String KEPT_OPEN = ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";

    /** Without a write delay, a commit is written before it returns. */
    private static final String DURABLE = ";WRITE_DELAY=0;LOCK_TIMEOUT=30000;QUERY_CACHE_SIZE=64";

    private static final String DRAFT = ";DB_CLOSE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";

    private static final Logger LOG = LoggerFactory.getLogger(H2Engine.class);

    static {
        FilePath.register(new SyncedFilePath());
    }

    private final H2File file;
    private final DataSize cacheSize;
    private final Supplier<String> adviceOnRestoring;
    private final HikariDataSource pool = new ConnectionPool(this::explain);
    private final ReentrantLock writer = new ReentrantLock(true);
    private @Nullable H2Store open;
    private long bytesWhenOpened;

    public H2Engine(H2File file, DataSize cacheSize, Supplier<String> adviceOnRestoring) {
        this.file = file;
        this.cacheSize = cacheSize;
        this.adviceOnRestoring = adviceOnRestoring;
        pool.setDataSource(new DirectConnections(this::connect));
        pool.setMaxLifetime(0);
    }

    @Override
    public String name() {
        return "H2";
    }

    @Override
    public HikariDataSource pool() {
        return pool;
    }

    @Override
    public DataSource direct() {
        return new DirectConnections(this::connect);
    }

    /** No further lock is needed, because the file lock already excludes every other process. */
    @Override
    public <T> T exclusively(Supplier<T> work) {
        return work.get();
    }

    @Override
    public <T> T alone(Supplier<T> work) {
        return exclusively(work);
    }

    /** H2 cannot roll back DDL, so the work is done on a copy, which then takes the file's place in one rename. */
    @Override
    public synchronized <T> T change(Function<DataSource, T> work) {
        shutDown();
        file.copyToDraft();
        return onDraft(work);
    }

    @Override
    public synchronized <T> T replace(Function<DataSource, T> work) {
        shutDown();
        file.discardDraft();
        return onDraft(work);
    }

    @Override
    public Connection snapshot() throws SQLException {
        Connection connection = connect();
        DirectConnections.on(connection).execute("set lazy_query_execution true");
        connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
        connection.setAutoCommit(false);
        return connection;
    }

    @Override
    public List<Table> tables(Connection connection) throws SQLException {
        return Catalog.tables(connection, KeyLookup.TABLE_BY_TABLE);
    }

    @Override
    public long nextId(Connection connection, Table table, Table.Column column) {
        return JdbcClient.create(DirectConnections.on(connection))
                .sql("select identity_base from information_schema.columns where table_name = ? and column_name = ?")
                .params(table.storedName(), column.storedName())
                .query(Long.class)
                .single();
    }

    @Override
    public long bytesUsed() {
        return file.size();
    }

    public boolean isMissing() {
        return !file.exists();
    }

    long bytesFree() {
        return file.bytesFree();
    }

    /**
     * H2 releases a transaction's locks before it saves it, and saves its tables one after another. If the next writer
     * ran meanwhile, part of its transaction could be saved too, and a crash would make that part permanent.
     */
    boolean beginWriting(Duration longestWait) {
        try {
            return writer.tryLock(longestWait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** If the write has made H2 fail, the pool drops its connections before the next request takes one. */
    void endWriting() {
        if (writer.isHeldByCurrentThread()) {
            try {
                forgetIfFailed();
            } finally {
                writer.unlock();
            }
        }
    }

    /** Without a write delay, H2 has no background thread that would do this. */
    public void compact() {
        // This comes first, because the writer may be stuck on a database that has failed.
        forgetIfFailed();
        if (beginWriting(Duration.ofSeconds(5))) {
            try {
                compactIfOpen();
            } finally {
                endWriting();
            }
        }
    }

    private synchronized void compactIfOpen() {
        if (open == null) {
            return;
        }
        try (Connection connection = connect()) {
            H2Store.of(connection).compact();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    @Override
    public synchronized void close() {
        pool.close();
        try {
            shutDown();
        } catch (Failure | MVStoreException e) {
            LOG.warn("The database was not closed cleanly, and will be checked at the next start: {}", e.getMessage());
        } finally {
            file.unlock();
        }
    }

    private synchronized Connection connect() {
        try {
            forgetIfFailed();
            if (open == null && !file.exists()) {
                return DriverManager.getConnection("jdbc:h2:mem:");
            }
            if (open == null) {
                file.checkAndRecover(adviceOnRestoring);
                bytesWhenOpened = file.size();
            }
            Connection connection = DriverManager.getConnection(url(), "sa", "");
            H2Store store = H2Store.of(connection);
            if (open == null) {
                open = store;
                store.reserveIdsInBulk();
                store.limitCache(cacheSize);
            } else if (!open.equals(store)) {
                // The database failed just now, and H2 has opened the file again without the recovery that it needs.
                store.abandon();
                forget();
                return connect();
            }
            // This is safe because every write is synced.
            store.reuseFreedSpaceAtOnce();
            return connection;
        } catch (SQLException e) {
            if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
                // A late error on a failed database makes H2 forget its successor, which still holds the file.
                forget();
            }
            throw explain(e);
        }
    }

    private synchronized void forgetIfFailed() {
        if (open != null && open.hasFailed()) {
            forget();
        }
    }

    private void forget() {
        if (open != null) {
            open.abandon();
            open = null;
            if (pool.isRunning()) {
                pool.getHikariPoolMXBean().softEvictConnections();
            }
        }
    }

    private <T> T onDraft(Function<DataSource, T> work) {
        try {
            T result;
            try (Connection draft = DriverManager.getConnection(
                    "jdbc:h2:file:" + H2File.databaseName(file.draft()) + DRAFT, "sa", "")) {
                H2Store store = H2Store.of(draft);
                store.reuseFreedSpaceAtOnce();
                long bytesBefore = store.size();
                result = work.apply(new SingleConnectionDataSource(draft, true));
                shutDown(draft, bytesBefore);
            }
            file.replaceWithDraft();
            connect().close();
            return result;
        } catch (SQLException e) {
            throw explain(e);
        } finally {
            file.discardDraft();
        }
    }

    private void shutDown() {
        if (pool.isRunning()) {
            throw new IllegalStateException("The application is using the database");
        }
        if (open != null) {
            try (Connection connection = connect()) {
                shutDown(connection, bytesWhenOpened);
            } catch (SQLException e) {
                throw explain(e);
            }
            open = null;
            file.writeChecksum();
        }
    }

    private void shutDown(Connection connection, long bytesAtFirst) throws SQLException {
        H2Store store = H2Store.of(connection);
        boolean roomForACopy = file.bytesFree() > store.size();
        try (Statement statement = connection.createStatement()) {
            statement.execute(store.isWorthRewriting(bytesAtFirst) && roomForACopy ? "shutdown compact" : "shutdown");
        }
    }

    /** "retry:" reopens the file after an interrupted thread has closed it, which would otherwise end the database. */
    private String url() {
        return "jdbc:h2:file:synced:retry:" + H2File.databaseName(file.path()) + KEPT_OPEN + DURABLE;
    }

    private Failure explain(SQLException e) {
        if (e.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return new Failure("Another program has " + file.path() + " open. Close that first.", e);
        }
        return new Failure(
                "Cannot use the database %s (%s). Check the disk's free space and the file's permissions."
                        .formatted(file.path(), Failure.reasonOf(e)),
                e);
    }
}
