package blog.daybook.database.engine.postgres;

import blog.daybook.database.engine.Catalog;
import blog.daybook.database.engine.Catalog.KeyLookup;
import blog.daybook.database.engine.ConnectionPool;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.Table;
import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.util.function.SingletonSupplier;

/** Connects to PostgreSQL, directly or through a pooler such as PgBouncer. */
public final class PostgresEngine implements Engine {

    /**
     * These timeouts keep a node that loses its connection while it holds the write lock from blocking the others for
     * ever.
     */
    static final String TIMEOUTS =
            "set %1$s lock_timeout = '30s'; set %1$s idle_in_transaction_session_timeout = '2min'";

    private static final Duration LONGEST_POOLER_WAIT = Duration.ofSeconds(15);

    private final String url;
    private final Duration longestPoolerWait;
    private final Properties properties = new Properties();
    private final Supplier<Boolean> behindPooler = SingletonSupplier.of(this::detectPooler);

    public PostgresEngine(String url, @Nullable String username, @Nullable String password) {
        this(url, username, password, LONGEST_POOLER_WAIT);
    }

    /** The wait is for a pooler that has no free connection, or that keeps an idle one which holds Daybook's lock. */
    PostgresEngine(String url, @Nullable String username, @Nullable String password, Duration longestPoolerWait) {
        this.url = url;
        this.longestPoolerWait = longestPoolerWait;
        if (username != null) {
            properties.setProperty("user", username);
        }
        if (password != null) {
            properties.setProperty("password", password);
        }
        properties.setProperty("ApplicationName", "Daybook");
        properties.setProperty("connectTimeout", "3");
        properties.setProperty("loginTimeout", "10");
        properties.setProperty("tcpKeepAlive", "true");
        properties.setProperty("reWriteBatchedInserts", "true");
        // The server's detail quotes the failing row, which may hold a password hash or an e-mail address.
        properties.setProperty("logServerErrorDetail", "false");
    }

    @Override
    public String name() {
        return "PostgreSQL";
    }

    @Override
    public HikariDataSource pool() {
        HikariDataSource pool = new ConnectionPool(this::explain);
        pool.setJdbcUrl(url);
        pool.setDriverClassName("org.postgresql.Driver");
        pool.setDataSourceProperties(connectionProperties());
        pool.addDataSourceProperty("socketTimeout", "60");
        if (isBehindPooler()) {
            pool.addDataSourceProperty("ApplicationName", PostgresLocks.POOLED_NODE);
        } else {
            pool.setConnectionInitSql(TIMEOUTS.formatted("session") + "; " + PostgresLocks.SHARE_USE);
        }
        return pool;
    }

    @Override
    public DataSource direct() {
        return new DirectConnections(this::connect);
    }

    @Override
    public <T> T exclusively(Supplier<T> work) {
        return locked(false, work);
    }

    @Override
    public <T> T alone(Supplier<T> work) {
        return locked(true, work);
    }

    @Override
    public <T> T change(Function<DataSource, T> work) {
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            T result = work.apply(new DirectConnections(() -> withoutCommits(connection)));
            // After an ignored error, PostgreSQL would silently roll back instead of committing. This query fails in
            // that case.
            DirectConnections.on(connection).execute("select 1");
            connection.commit();
            return result;
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    @Override
    public <T> T replace(Function<DataSource, T> work) {
        return change(source -> {
            JdbcTemplate jdbc = new JdbcTemplate(source);
            jdbc.queryForList(
                            "select quote_ident(tablename) from pg_tables where schemaname = current_schema()",
                            String.class)
                    .forEach(table -> jdbc.execute("drop table " + table + " cascade"));
            T result = work.apply(source);
            jdbc.execute("analyze");
            return result;
        });
    }

    @Override
    public Connection snapshot() throws SQLException {
        Connection connection = connect();
        connection.setAutoCommit(false);
        // JDBC's own method would set the level for the session, which a pooler hands on to others.
        DirectConnections.on(connection).execute("set transaction isolation level repeatable read");
        return connection;
    }

    @Override
    public List<Table> tables(Connection connection) throws SQLException {
        return Catalog.tables(connection, KeyLookup.ALL_AT_ONCE);
    }

    @Override
    public long nextId(Connection connection, Table table, Table.Column column) {
        JdbcClient jdbc = JdbcClient.create(DirectConnections.on(connection));
        String sequence = jdbc.sql("select pg_get_serial_sequence(?, ?)")
                .params(table.sql(), column.storedName())
                .query(String.class)
                .single();
        return jdbc.sql("select last_value + is_called::integer from " + sequence)
                .query(Long.class)
                .single();
    }

    @Override
    public long bytesUsed() {
        return JdbcClient.create(direct())
                .sql("select pg_database_size(current_database())")
                .query(Long.class)
                .single();
    }

    @Override
    public void close() {}

    boolean isBehindPooler() {
        return behindPooler.get();
    }

    private <T> T locked(boolean alone, Supplier<T> work) {
        try (Connection connection = connect()) {
            PostgresLocks locks = new PostgresLocks(connection);
            locks.lockForMaintenance(longestPoolerWait);
            if (alone) {
                locks.requireNoNode(isBehindPooler());
            }
            if (isBehindPooler()) {
                requireSecondConnection();
            }
            T result = work.get();
            locks.release();
            return result;
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** The lock takes one of the pooler's connections, and the work would wait for minutes if no other were left. */
    private void requireSecondConnection() {
        try {
            detectPooler();
        } catch (Failure e) {
            throw new Failure(
                    "The pooler (such as PgBouncer) at " + address()
                            + " gives Daybook no second connection; let it have a pool size of at least 2.",
                    e);
        }
    }

    /**
     * A pooler reports a made-up process id when a client connects, because it has not yet chosen a server session for
     * it.
     */
    private boolean detectPooler() {
        try (Connection connection = DriverManager.getConnection(url, withoutPreparedStatements());
                Statement statement = connection.createStatement()) {
            connection.setNetworkTimeout(Runnable::run, Math.toIntExact(longestPoolerWait.toMillis()));
            int reported = connection.unwrap(PGConnection.class).getBackendPID();
            try (ResultSet actual = statement.executeQuery("select pg_backend_pid()")) {
                return actual.next() && reported != actual.getInt(1);
            }
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    private Connection connect() {
        try {
            return DriverManager.getConnection(url, connectionProperties());
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    private Properties connectionProperties() {
        return isBehindPooler() ? withoutPreparedStatements() : properties;
    }

    /**
     * Behind a pooler, the next transaction may get another session, which lacks the statements that this one prepared.
     */
    private Properties withoutPreparedStatements() {
        Properties changed = new Properties();
        changed.putAll(properties);
        changed.setProperty("prepareThreshold", "0");
        return changed;
    }

    /**
     * Flyway commits after each migration and cannot join a transaction, so it gets a connection that ignores commits.
     */
    private static Connection withoutCommits(Connection connection) {
        Set<String> ignored = Set.of("commit", "setAutoCommit", "close");
        return (Connection) Proxy.newProxyInstance(
                PostgresEngine.class.getClassLoader(),
                new Class<?>[] {Connection.class},
                (proxy, method, arguments) -> {
                    try {
                        return ignored.contains(method.getName()) ? null : method.invoke(connection, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getTargetException();
                    }
                });
    }

    private String address() {
        return url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    }

    private Failure explain(SQLException e) {
        String address = address();
        String reason = String.valueOf(e.getMessage()).replace(url, address).split("\\.(\\s|$)", 2)[0];
        if (reason.contains("statement pooling") || reason.contains("unsupported startup parameter")) {
            return new Failure(
                    "The pooler (such as PgBouncer) at " + address + " refuses Daybook (" + reason + "); use its"
                            + " transaction or session mode, and set a schema on the role instead of in the URL.",
                    e);
        }
        return new Failure(
                "Cannot use PostgreSQL at " + address + " (" + reason + "). Check that it is running, and check"
                        + " SPRING_DATASOURCE_URL, SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD.",
                e);
    }
}
