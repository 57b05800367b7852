package blog.daybook.database.backup;

import static java.util.stream.Collectors.joining;

import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.Table;
import blog.daybook.database.engine.Table.Column;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Streams a backup into a ZIP file. The manifest comes last, so an archive that was cut short has none. */
final class ArchiveWriter {

    private static final int ROWS_FETCHED = 50;

    private final ZipOutputStream zip;

    ArchiveWriter(OutputStream out) {
        zip = new ZipOutputStream(out);
    }

    Manifest.Rows addTable(Engine engine, Connection snapshot, Table table) throws IOException, SQLException {
        begin(Manifest.Rows.pathOf(table.name()), Deflater.BEST_SPEED);
        Sha256Stream out = new Sha256Stream(zip);
        long count = 0;
        try (Statement statement = snapshot.createStatement()) {
            statement.setFetchSize(ROWS_FETCHED);
            try (ResultSet rows = statement.executeQuery(selectAll(table))) {
                for (; rows.next(); count++) {
                    out.write(Manifest.JSON.writeValueAsBytes(values(rows, table.columns())));
                    out.write('\n');
                }
            }
        }
        Map<String, Long> nextIds = new TreeMap<>();
        table.columns().stream()
                .filter(Column::identity)
                .forEach(column -> nextIds.put(column.name(), engine.nextId(snapshot, table, column)));
        return new Manifest.Rows(
                table.name(), table.columns().stream().map(Column::name).toList(), count, nextIds, out.checksum());
    }

    /** Returns the checksum. Most files are photos, which are compressed already. */
    String addFile(String path, InputStream content) throws IOException {
        begin(path, path.endsWith(".jsonl") ? Deflater.BEST_SPEED : Deflater.NO_COMPRESSION);
        return Sha256Stream.copy(content, zip);
    }

    void finish(Manifest manifest) throws IOException {
        begin(Manifest.PATH, Deflater.BEST_SPEED);
        zip.write(Manifest.JSON.writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
        zip.close();
    }

    private void begin(String path, int compression) throws IOException {
        zip.closeEntry();
        zip.setLevel(compression);
        zip.putNextEntry(new ZipEntry(path));
    }

    private static String selectAll(Table table) {
        String order = table.primaryKey().isEmpty() ? "" : " order by " + list(table.keyColumns());
        return "select " + list(table.columns()) + " from " + table.sql() + order;
    }

    private static String list(List<Column> columns) {
        return columns.stream().map(Column::sql).collect(joining(", "));
    }

    private static List<@Nullable Object> values(ResultSet row, List<Column> columns) throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        for (Column column : columns) {
            values.add(column.type().read(row, values.size() + 1));
        }
        return values;
    }
}
