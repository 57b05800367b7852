package blog.daybook.database.engine;

import blog.daybook.platform.Failure;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;

/** What differs between H2 and PostgreSQL. */
public interface Engine extends AutoCloseable {

    String name();

    /** The application's pool, not yet started. If it cannot start, it throws a {@link Failure}. */
    HikariDataSource pool();

    /** Returns connections that bypass the pool and its timeouts, for maintenance. */
    DataSource direct();

    /** Runs the work while no other node or command migrates or restores. */
    <T> T exclusively(Supplier<T> work);

    /** Like {@link #exclusively}, for work that destroys rows. It is refused while anything else has the blog open. */
    <T> T alone(Supplier<T> work);

    /** Changes schema and rows, wholly or not at all, even if the process dies. The pool must not have started. */
    <T> T change(Function<DataSource, T> work);

    /** Like {@link #change}, but the work begins with no tables. */
    <T> T replace(Function<DataSource, T> work);

    /** A connection that sees every table as of one moment, and streams its results. */
    Connection snapshot() throws SQLException;

    /** Every table but Flyway's, each after the tables that it refers to. */
    List<Table> tables(Connection connection) throws SQLException;

    /** Returns the next value of an identity column, which is also above the ids of deleted rows. */
    long nextId(Connection connection, Table table, Table.Column column);

    long bytesUsed();

    @Override
    void close();
}
