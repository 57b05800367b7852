package blog.daybook.database;

import blog.daybook.database.engine.ColumnType;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.Table;
import blog.daybook.database.engine.Table.Column;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.JdbcTemplate;

/** Awkward values for every column of every table, so that a new migration is covered without a word here. */
public final class SampleRows {

    public static final int ROWS = 3;

    private static final String TEXT = " \"quoted\" 'twice' \\ \t line\r\nbreak \u2028 旅行 🎉 e\u0301 null ";

    private SampleRows() {}

    public static void fill(Engine engine) throws SQLException {
        try (Connection connection = engine.direct().getConnection()) {
            JdbcTemplate jdbc = DirectConnections.on(connection);
            for (Table table : engine.tables(connection)) {
                if (jdbc.queryForList("select 1 from " + table.sql()).isEmpty()) {
                    for (int row = 1; row <= ROWS; row++) {
                        insert(jdbc, table, row);
                    }
                }
            }
        }
    }

    public static void insert(JdbcTemplate jdbc, Table table, int row) {
        List<Column> columns =
                table.columns().stream().filter(column -> !column.identity()).toList();
        jdbc.update(
                "insert into %s (%s) values (%s)"
                        .formatted(
                                table.sql(),
                                String.join(
                                        ", ", columns.stream().map(Column::sql).toList()),
                                String.join(", ", Collections.nCopies(columns.size(), "?"))),
                columns.stream().map(column -> value(table, column, row)).toArray());
    }

    /** Read without the archive's own conversions. A restore renews the lineage, so that is left out. */
    public static Map<String, List<String>> of(Engine engine) throws SQLException {
        Map<String, List<String>> tables = new TreeMap<>();
        try (Connection connection = engine.direct().getConnection()) {
            for (Table table : engine.tables(connection)) {
                List<String> rows = DirectConnections.on(connection)
                        .query("select * from " + table.sql(), (row, index) -> text(table, row));
                tables.put(table.name(), rows.stream().sorted().toList());
            }
        }
        return tables;
    }

    private static String text(Table table, ResultSet row) throws SQLException {
        Map<String, Object> values = new TreeMap<>();
        for (Column column : table.columns()) {
            Object value = column.type() == ColumnType.INSTANT
                    ? row.getTimestamp(column.storedName())
                    : row.getObject(column.storedName());
            values.put(column.name(), value instanceof byte[] bytes ? Arrays.toString(bytes) : value);
        }
        values.remove("lineage");
        return values.toString();
    }

    private static Object value(Table table, Column column, int row) {
        if (column.nullable() && row == 1) {
            return null;
        }
        if (table.foreignKeys().stream().anyMatch(key -> key.column().equals(column.name()))) {
            // A reference may be unique, and an optional one may lead to an earlier row of its own table.
            return (long) Math.min(column.nullable() ? row - 1 : row, ROWS);
        }
        return switch (column.type()) {
            case BOOLEAN -> row % 2 == 0;
            case INTEGER -> Integer.MAX_VALUE - row;
            case BIGINT -> Long.MAX_VALUE - row;
            case DOUBLE -> row / 3.0;
            case BINARY -> new byte[] {0, -1, (byte) row};
            case INSTANT ->
                OffsetDateTime.parse("1969-12-31T23:59:58.123456+05:45").plusYears(40L * (row - 1));
            case TEXT -> TEXT + row;
        };
    }
}
