package blog.daybook.database.engine;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The types that a schema may use, and how each is written in an archive, whichever database it came from. */
public enum ColumnType {
    BOOLEAN("boolean", Types.BOOLEAN, JsonNode::asBoolean),
    INTEGER("integer", Types.INTEGER, JsonNode::asInt),
    BIGINT("bigint", Types.BIGINT, JsonNode::asLong),
    DOUBLE("double precision", Types.DOUBLE, JsonNode::asDouble),
    BINARY("bytea", Types.VARBINARY, JsonNode::binaryValue),
    INSTANT(
            "timestamp with time zone",
            Types.TIMESTAMP_WITH_TIMEZONE,
            json -> Instant.parse(json.asString()).atOffset(ZoneOffset.UTC)),
    TEXT("varchar", Types.VARCHAR, JsonNode::asString);

    private final String sql;
    private final int jdbcType;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<JsonNode, Object> fromJson;

    ColumnType(String sql, int jdbcType, Function<JsonNode, Object> fromJson) {
        this.sql = sql;
        this.jdbcType = jdbcType;
        this.fromJson = fromJson;
    }

    /** PostgreSQL's driver reports a boolean as a bit, and a timestamp with a zone as one without. */
    static ColumnType of(int jdbcType) {
        return switch (jdbcType) {
            case Types.BOOLEAN, Types.BIT -> BOOLEAN;
            case Types.SMALLINT, Types.INTEGER -> INTEGER;
            case Types.BIGINT -> BIGINT;
            case Types.DOUBLE -> DOUBLE;
            case Types.BINARY, Types.VARBINARY -> BINARY;
            case Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE -> INSTANT;
            default -> TEXT;
        };
    }

    public String sql() {
        return sql;
    }

    public @Nullable Object read(ResultSet row, int index) throws SQLException {
        if (row.getObject(index) == null) {
            return null;
        }
        return switch (this) {
            case INSTANT ->
                row.getObject(index, OffsetDateTime.class).toInstant().toString();
            case TEXT -> row.getString(index);
            default -> row.getObject(index);
        };
    }

    public void bind(PreparedStatement statement, int index, JsonNode value) throws SQLException {
        if (value.isNull()) {
            statement.setNull(index, jdbcType);
        } else {
            statement.setObject(index, fromJson.apply(value));
        }
    }
}
