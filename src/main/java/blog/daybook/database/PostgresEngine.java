package blog.daybook.database;

import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

final class PostgresEngine implements Engine {

    private static final String UPKEEP_LOCK = "hashtext('daybook upkeep of ' || current_schema())";

    /** Every pooled connection holds a share of this. */
    private static final String USE_LOCK = "hashtext('daybook use of ' || current_schema())";

    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private final String url;
    private final Properties properties = new Properties();

    PostgresEngine(String url, @Nullable String username, @Nullable String password) {
        this.url = url;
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
        HikariDataSource pool = new Pool(this::explain);
        pool.setJdbcUrl(url);
        pool.setDriverClassName("org.postgresql.Driver");
        pool.setDataSourceProperties(properties);
        pool.addDataSourceProperty("socketTimeout", "60");
        // A node that is cut off while it has the turn to write must not keep the others waiting for ever.
        pool.setConnectionInitSql("set lock_timeout = '30s'; set idle_in_transaction_session_timeout = '2min';"
                + " select pg_advisory_lock_shared(" + USE_LOCK + ")");
        return pool;
    }

    @Override
    public DataSource direct() {
        return new DirectConnections(this::connect);
    }

    /** The lock ends with its connection, so a node that dies does not keep it. */
    @Override
    public <T> T exclusively(Supplier<T> work) {
        try (Connection connection = connect()) {
            DirectConnections.on(connection).execute("select pg_advisory_lock(" + UPKEEP_LOCK + ")");
            return work.get();
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    @Override
    public <T> T alone(Supplier<T> work) {
        return exclusively(() -> {
            try (Connection connection = connect();
                    Statement statement = connection.createStatement()) {
                // The connections of a node that has just stopped take a moment to end.
                statement.execute("set lock_timeout = '1s'; select pg_advisory_lock(" + USE_LOCK + ")");
                return work.get();
            } catch (SQLException e) {
                throw LOCK_NOT_AVAILABLE.equals(e.getSQLState())
                        ? new Failure(
                                "Another Daybook is using this database, and what it wrote meanwhile would be lost."
                                        + " Stop every node first. Nothing was changed.",
                                e)
                        : explain(e);
            }
        });
    }

    @Override
    public <T> T change(Function<DataSource, T> work) {
        try (Connection connection = connect()) {
            connection.setAutoCommit(false);
            T result = work.apply(new DirectConnections(() -> withoutCommits(connection)));
            // After an ignored error PostgreSQL would answer the commit with a silent rollback. This fails instead.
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
        connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
        connection.setAutoCommit(false);
        return connection;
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

    private Connection connect() {
        try {
            return DriverManager.getConnection(url, properties);
        } catch (SQLException e) {
            throw explain(e);
        }
    }

    /** Flyway commits after each migration and cannot join a transaction, so it gets a connection that ignores it. */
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

    private Failure explain(SQLException e) {
        String address = url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
        String reason = String.valueOf(e.getMessage()).replace(url, address).split("\\.(\\s|$)", 2)[0];
        return new Failure(
                "Cannot use PostgreSQL at " + address + " (" + reason + "). Check that it is running, and check"
                        + " SPRING_DATASOURCE_URL, SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD.",
                e);
    }
}
