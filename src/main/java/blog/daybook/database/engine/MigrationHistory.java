package blog.daybook.database.engine;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Flyway's record of the migrations that a database has had. */
public final class MigrationHistory {

    static final String TABLE = "flyway_schema_history";

    private MigrationHistory() {}

    public static boolean exists(Connection connection) throws SQLException {
        return Catalog.tableNames(connection).contains(TABLE);
    }

    /** Returns the schema version, which is 0 before the first migration. */
    public static int version(Connection connection) throws SQLException {
        if (!exists(connection)) {
            return 0;
        }
        return JdbcClient.create(DirectConnections.on(connection))
                .sql("select coalesce(max(cast(\"version\" as integer)), 0) from \"" + TABLE + "\" where \"success\"")
                .query(Integer.class)
                .single();
    }

    public static void forget(Connection connection, int version) {
        DirectConnections.on(connection)
                .update("delete from \"" + TABLE + "\" where \"version\" = ?", String.valueOf(version));
    }

    /**
     * Gives the change log a new lineage, which tells every cache and search index that the rows were changed outside
     * the log.
     */
    public static void renewLineage(DataSource database) {
        JdbcTemplate jdbc = new JdbcTemplate(database);
        if (Objects.requireNonNull(jdbc.execute(MigrationHistory::version)) > 0) {
            jdbc.update(
                    "update change_counter set lineage = ?", UUID.randomUUID().toString());
        }
    }
}
