package blog.daybook.database.engine;

import blog.daybook.platform.Failure;
import java.util.List;

/** A table as the database describes it. H2 stores names in upper case, and archives hold them in lower case. */
public record Table(String storedName, List<Column> columns, List<String> primaryKey, List<ForeignKey> foreignKeys) {

    public String name() {
        return Catalog.lower(storedName);
    }

    public String sql() {
        return quoted(storedName);
    }

    public Column column(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow(() ->
                        new Failure("The table " + name() + " has no column " + name + " in this Daybook's schema."));
    }

    public List<Column> keyColumns() {
        return primaryKey.stream().map(this::column).toList();
    }

    private static String quoted(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    public record Column(String storedName, ColumnType type, boolean nullable, boolean identity) {

        public String name() {
            return Catalog.lower(storedName);
        }

        public String sql() {
            return quoted(storedName);
        }
    }

    public record ForeignKey(String name, String column, String parent, String parentColumn, int onDelete) {}
}
