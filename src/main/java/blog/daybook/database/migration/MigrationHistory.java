package blog.daybook.database.migration;

import blog.daybook.database.engine.Catalog;
import blog.daybook.database.engine.DirectConnections;
import java.sql.Connection;
import java.sql.SQLException;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Flyway's record of the migrations that a database has had. */
public final class MigrationHistory {

    public static final String TABLE = "flyway_schema_history";

    private MigrationHistory() {}

    public static boolean exists(Connection connection) throws SQLException {
        return Catalog.tableNames(connection).contains(TABLE);
    }

    /** 0 before the first migration. */
    public static int version(Connection connection) throws SQLException {
        if (!exists(connection)) {
            return 0;
        }
        return JdbcClient.create(DirectConnections.on(connection))
                .sql("select coalesce(max(cast(\"version\" as integer)), 0) from \"" + TABLE + "\" where \"success\"")
                .query(Integer.class)
                .single();
    }

    static void forget(Connection connection, int version) {
        DirectConnections.on(connection)
                .update("delete from \"" + TABLE + "\" where \"version\" = ?", String.valueOf(version));
    }
}
