package blog.daybook.database.backup;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

/**
 * An archive's table of contents.
 *
 * @param pooled whether the files lie in the pool beside the archive, rather than in it
 */
record Manifest(int format, Instant createdAt, int schemaVersion, boolean pooled, List<Rows> tables, List<File> files) {

    static final String PATH = "manifest.json";
    static final int FORMAT = 1;
    static final JsonMapper JSON = JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .build();

    Manifest {
        tables = List.copyOf(tables);
        files = List.copyOf(files);
    }

    Manifest withFilesInside() {
        return new Manifest(format, createdAt, schemaVersion, false, tables, files);
    }

    /** One table. {@code nextIds} gives the next value of each identity column. */
    record Rows(String name, List<String> columns, long count, Map<String, Long> nextIds, String sha256) {

        static String pathOf(String table) {
            return "tables/" + table + ".jsonl";
        }

        String path() {
            return pathOf(name);
        }
    }

    record File(@JsonProperty("shelf") String fileSet, String key, long size, Instant modifiedAt, String sha256) {

        /** Both name files on this machine, so an archive from elsewhere must not lead them out of their folders. */
        File {
            boolean leavesItsFolder =
                    Stream.of(key.split("[/\\\\]", -1)).anyMatch(part -> part.isEmpty() || part.equals(".."));
            if (leavesItsFolder || key.matches("\\p{Alpha}:.*") || !sha256.matches("[0-9a-f]{64}")) {
                throw new IllegalArgumentException("the file " + key + " has an unsafe name or checksum");
            }
        }

        String path() {
            return fileSet + "/" + key;
        }
    }
}
