package blog.daybook.database.engine;

import blog.daybook.database.engine.Table.Column;
import blog.daybook.database.engine.Table.ForeignKey;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Asks a database which tables it has, so that a backup needs no list of them. */
public final class Catalog {

    private Catalog() {}

    /** Every table but Flyway's, each after the tables that it refers to. */
    public static List<Table> tables(Connection connection) throws SQLException {
        List<Table> tables = new ArrayList<>();
        for (String name : tableNames(connection)) {
            if (!name.equals(MigrationHistory.TABLE)) {
                tables.add(describe(connection, name));
            }
        }
        tables.sort(Comparator.comparing(Table::name));
        return parentsFirst(tables);
    }

    static List<String> tableNames(Connection connection) throws SQLException {
        return rows(
                connection.getMetaData().getTables(null, connection.getSchema(), null, new String[] {"TABLE"}),
                row -> row.getString("TABLE_NAME"));
    }

    public static String lower(String identifier) {
        return identifier.toLowerCase(Locale.ROOT);
    }

    static <T> List<T> rows(ResultSet results, RowReader<T> reader) throws SQLException {
        try (results) {
            List<T> rows = new ArrayList<>();
            while (results.next()) {
                rows.add(reader.read(results));
            }
            return rows;
        }
    }

    private static Table describe(Connection connection, String name) throws SQLException {
        DatabaseMetaData database = connection.getMetaData();
        String schema = connection.getSchema();
        String pattern = name.replace("_", database.getSearchStringEscape() + "_");
        List<Column> columns = rows(
                database.getColumns(null, schema, pattern, null),
                row -> new Column(
                        row.getString("COLUMN_NAME"),
                        ColumnType.of(row.getInt("DATA_TYPE")),
                        "YES".equals(row.getString("IS_NULLABLE")),
                        "YES".equals(row.getString("IS_AUTOINCREMENT"))));
        List<String> primaryKey = rows(
                        database.getPrimaryKeys(null, schema, name),
                        row -> Map.entry(row.getInt("KEY_SEQ"), lower(row.getString("COLUMN_NAME"))))
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
        List<ForeignKey> foreignKeys = rows(
                database.getImportedKeys(null, schema, name),
                row -> new ForeignKey(
                        lower(row.getString("FK_NAME")),
                        lower(row.getString("FKCOLUMN_NAME")),
                        lower(row.getString("PKTABLE_NAME")),
                        lower(row.getString("PKCOLUMN_NAME")),
                        row.getInt("DELETE_RULE")));
        return new Table(name, columns, primaryKey, foreignKeys);
    }

    private static List<Table> parentsFirst(List<Table> tables) {
        Map<String, Table> waiting = new LinkedHashMap<>();
        tables.forEach(table -> waiting.put(table.name(), table));
        List<Table> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Table next = waiting.values().stream()
                    .filter(table -> table.foreignKeys().stream()
                            .allMatch(key -> key.parent().equals(table.name()) || !waiting.containsKey(key.parent())))
                    .findFirst()
                    .orElse(waiting.values().iterator().next());
            ordered.add(waiting.remove(next.name()));
        }
        return ordered;
    }

    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }
}
