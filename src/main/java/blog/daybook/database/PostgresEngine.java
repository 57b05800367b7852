package blog.daybook.database;

import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

final class PostgresEngine implements Engine {

    private final String url;
    private final @Nullable String username;
    private final @Nullable String password;

    PostgresEngine(String url, @Nullable String username, @Nullable String password) {
        this.url = url;
        this.username = username;
        this.password = password;
    }

    @Override
    public HikariDataSource pool() {
        HikariDataSource pool = new Pool(this::explain);
        pool.setJdbcUrl(url);
        pool.setDriverClassName("org.postgresql.Driver");
        pool.setUsername(username);
        pool.setPassword(password);
        pool.addDataSourceProperty("ApplicationName", "Daybook");
        pool.addDataSourceProperty("connectTimeout", "3");
        pool.addDataSourceProperty("loginTimeout", "10");
        pool.addDataSourceProperty("socketTimeout", "60");
        pool.addDataSourceProperty("tcpKeepAlive", "true");
        pool.addDataSourceProperty("reWriteBatchedInserts", "true");
        // The server's detail quotes the failing row, which may hold a password hash or an e-mail address.
        pool.addDataSourceProperty("logServerErrorDetail", "false");
        // A node that is cut off while it has the turn to write must not keep the others waiting for ever.
        pool.setConnectionInitSql("set lock_timeout = '30s'; set idle_in_transaction_session_timeout = '2min'");
        return pool;
    }

    private Failure explain(SQLException e) {
        String address = url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
        return new Failure(
                "Cannot connect to PostgreSQL at %s (%s). Check that it is running, and check SPRING_DATASOURCE_URL, SPRING_DATASOURCE_USERNAME and SPRING_DATASOURCE_PASSWORD."
                        .formatted(
                                address,
                                String.valueOf(e.getMessage())
                                        .replace(url, address)
                                        .split("\\.(\\s|$)", 2)[0]),
                e);
    }
}
