package blog.daybook.database.engine;

import java.sql.Connection;
import java.util.function.Supplier;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.AbstractDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** A data source without a pool. */
public final class DirectConnections extends AbstractDataSource {

    private final Supplier<Connection> connect;

    public DirectConnections(Supplier<Connection> connect) {
        this.connect = connect;
    }

    public static JdbcTemplate on(Connection connection) {
        return new JdbcTemplate(new SingleConnectionDataSource(connection, true));
    }

    @Override
    public Connection getConnection() {
        return connect.get();
    }

    @Override
    public Connection getConnection(String username, String password) {
        return getConnection();
    }
}
