package blog.daybook.database.backup;

import static java.util.stream.Collectors.joining;

import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Table;
import blog.daybook.database.engine.Table.Column;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Loads one table of an archive. References to the same table are set in a second pass, since they may point ahead. */
final class TableLoader {

    private static final int BATCH_CHARACTERS = 1 << 20;

    private final Connection connection;
    private final Archive archive;
    private final Manifest.Rows rows;
    private final Table table;
    private final List<Column> columns;
    private final List<Column> selfReferences;

    TableLoader(Connection connection, Archive archive, Manifest.Rows rows, Table table) {
        this.connection = connection;
        this.archive = archive;
        this.rows = rows;
        this.table = table;
        columns = rows.columns().stream().map(table::column).toList();
        selfReferences = table.foreignKeys().stream()
                .filter(key -> key.parent().equals(table.name()))
                .map(key -> table.column(key.column()))
                .toList();
    }

    void load() throws IOException, SQLException {
        insertRows();
        for (Column reference : selfReferences) {
            setReferences(reference);
        }
        rows.nextIds()
                .forEach((column, next) -> DirectConnections.on(connection)
                        .execute("alter table %s alter column %s restart with %s"
                                .formatted(table.sql(), table.column(column).sql(), next)));
    }

    private void insertRows() throws IOException, SQLException {
        List<Column> inserted = columns.stream()
                .filter(column -> !selfReferences.contains(column))
                .toList();
        String sql = "insert into %s (%s) values (%s)"
                .formatted(
                        table.sql(),
                        inserted.stream().map(Column::sql).collect(joining(", ")),
                        String.join(", ", Collections.nCopies(inserted.size(), "?")));
        runForRows(sql, inserted, row -> true);
    }

    private void setReferences(Column reference) throws IOException, SQLException {
        String sql = "update %s set %s = ? where %s"
                .formatted(
                        table.sql(),
                        reference.sql(),
                        table.keyColumns().stream()
                                .map(key -> key.sql() + " = ?")
                                .collect(joining(" and ")));
        List<Column> parameters =
                Stream.concat(Stream.of(reference), table.keyColumns().stream()).toList();
        runForRows(sql, parameters, row -> !row.get(columns.indexOf(reference)).isNull());
    }

    private void runForRows(String sql, List<Column> parameters, Predicate<JsonNode> wanted)
            throws IOException, SQLException {
        int[] places = parameters.stream().mapToInt(columns::indexOf).toArray();
        try (var lines = new BufferedReader(new InputStreamReader(archive.read(rows), StandardCharsets.UTF_8));
                PreparedStatement statement = connection.prepareStatement(sql)) {
            int batched = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                JsonNode row = Manifest.JSON.readTree(line);
                if (wanted.test(row)) {
                    for (int i = 0; i < places.length; i++) {
                        parameters.get(i).type().bind(statement, i + 1, row.required(places[i]));
                    }
                    statement.addBatch();
                    batched += line.length();
                }
                if (batched > BATCH_CHARACTERS) {
                    statement.executeBatch();
                    batched = 0;
                }
            }
            statement.executeBatch();
        }
    }
}
