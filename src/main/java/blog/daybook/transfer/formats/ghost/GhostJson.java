package blog.daybook.transfer.formats.ghost;

import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.io.Reader;
import java.util.Set;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Streams the rows of a Ghost export's tables, at whatever depth its version keeps them. */
record GhostJson(TextFile file) {

    private static final Set<String> WRAPPERS = Set.of("db", "data");
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(
                    JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    record Row(String table, Fields fields, int line) {}

    /** Other tables, such as those of members and keys, are passed over unread. */
    void read(Set<String> tables, Notes notes, Consumer<Row> rows) throws IOException {
        try (Reader in = file.open(notes);
                JsonParser parser = JSON.createParser(in)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token != JsonToken.PROPERTY_NAME || WRAPPERS.contains(parser.currentName())) {
                    continue;
                }
                String table = parser.currentName();
                if (parser.nextToken() != JsonToken.START_ARRAY || !tables.contains(table)) {
                    parser.skipChildren();
                    continue;
                }
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    int line = parser.currentTokenLocation().getLineNr();
                    rows.accept(new Row(table, new Fields(JSON.readTree(parser)), line));
                }
            }
        } catch (JacksonException e) {
            throw UnreadableException.json(file.name(), e);
        }
    }
}
