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
import org.jspecify.annotations.Nullable;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Asks a database which tables it has, so that a backup needs no list of them. */
public final class Catalog {

    private Catalog() {}

    /** Every table but Flyway's, each after the tables that it refers to. */
    public static List<Table> tables(Connection connection, KeyLookup lookup) throws SQLException {
        List<String> names = tableNames(connection).stream()
                .filter(name -> !name.equals(MigrationHistory.TABLE))
                .sorted(Comparator.comparing(Catalog::lower))
                .toList();
        MultiValueMap<String, Column> columns = columnsOf(connection, names);
        MultiValueMap<String, String> primaryKeys = new LinkedMultiValueMap<>();
        MultiValueMap<String, ForeignKey> foreignKeys = new LinkedMultiValueMap<>();
        if (lookup == KeyLookup.ALL_AT_ONCE) {
            addKeys(connection, null, primaryKeys, foreignKeys);
        } else {
            for (String name : names) {
                addKeys(connection, name, primaryKeys, foreignKeys);
            }
        }
        return parentsFirst(names.stream()
                .map(name -> new Table(
                        name,
                        columns.getOrDefault(name, List.of()),
                        primaryKeys.getOrDefault(name, List.of()),
                        foreignKeys.getOrDefault(name, List.of())))
                .toList());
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

    private static MultiValueMap<String, Column> columnsOf(Connection connection, List<String> tables)
            throws SQLException {
        MultiValueMap<String, Column> byTable = new LinkedMultiValueMap<>();
        try (ResultSet row = connection.getMetaData().getColumns(null, connection.getSchema(), null, null)) {
            while (row.next()) {
                String table = row.getString("TABLE_NAME");
                if (tables.contains(table)) {
                    byTable.add(
                            table,
                            new Column(
                                    row.getString("COLUMN_NAME"),
                                    ColumnType.of(row.getInt("DATA_TYPE")),
                                    "YES".equals(row.getString("IS_NULLABLE")),
                                    "YES".equals(row.getString("IS_AUTOINCREMENT"))));
                }
            }
        }
        return byTable;
    }

    /** Adds the keys of one table, or of all tables if none is named. */
    private static void addKeys(
            Connection connection,
            @Nullable String table,
            MultiValueMap<String, String> primaryKeys,
            MultiValueMap<String, ForeignKey> foreignKeys)
            throws SQLException {
        DatabaseMetaData database = connection.getMetaData();
        String schema = connection.getSchema();
        rows(
                        database.getPrimaryKeys(null, schema, table),
                        row -> new KeyColumn(
                                row.getString("TABLE_NAME"), row.getInt("KEY_SEQ"), row.getString("COLUMN_NAME")))
                .stream()
                .sorted(Comparator.comparingInt(KeyColumn::position))
                .forEach(key -> primaryKeys.add(key.table(), lower(key.column())));
        try (ResultSet row = database.getImportedKeys(null, schema, table)) {
            while (row.next()) {
                foreignKeys.add(
                        row.getString("FKTABLE_NAME"),
                        new ForeignKey(
                                lower(row.getString("FK_NAME")),
                                lower(row.getString("FKCOLUMN_NAME")),
                                lower(row.getString("PKTABLE_NAME")),
                                lower(row.getString("PKCOLUMN_NAME")),
                                row.getInt("DELETE_RULE")));
            }
        }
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

    /** How the driver is asked for primary and foreign keys. */
    public enum KeyLookup {
        /** JDBC requires a table's name, so every driver supports this. */
        TABLE_BY_TABLE,
        /** This is much quicker, but only some drivers take a missing name to mean all tables. */
        ALL_AT_ONCE
    }

    private record KeyColumn(String table, int position, String column) {}

    @FunctionalInterface
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }
}
