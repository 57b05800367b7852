package blog.daybook.database.engine;

import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.function.Function;

/**
 * A pool that waits long if all connections are busy, but only briefly if the database is unreachable. Hikari has one
 * timeout for both.
 */
public final class ConnectionPool extends HikariDataSource {

    private static final int WAIT_MILLIS = 500;
    private static final int WAITS_WHILE_BUSY = 60;

    private final Function<SQLException, Failure> failedStart;

    public ConnectionPool(Function<SQLException, Failure> failedStart) {
        this.failedStart = failedStart;
        setPoolName("daybook");
        setConnectionTimeout(WAIT_MILLIS);
        setValidationTimeout(1000);
    }

    @Override
    public Connection getConnection() throws SQLException {
        for (int waits = 1; ; waits++) {
            try {
                return super.getConnection();
            } catch (SQLException e) {
                if (getHikariPoolMXBean() == null && !isClosed()) {
                    throw failedStart.apply(e);
                }
                if (!isMerelyBusy(e) || waits == WAITS_WHILE_BUSY) {
                    throw e;
                }
            }
        }
    }

    /** A timeout's cause is the last failure to connect, if there was one since the last success. */
    private static boolean isMerelyBusy(SQLException e) {
        return e instanceof SQLTransientConnectionException && e.getCause() == null;
    }
}
