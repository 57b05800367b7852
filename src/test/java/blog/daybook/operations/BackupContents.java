package blog.daybook.operations;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A backup, read by its documented format. It shows all that a blog holds without any of Daybook's classes.
 *
 * @param tables the rows of each table, as objects
 * @param files the shelf, key and checksum of each file
 */
record BackupContents(Map<String, List<ObjectNode>> tables, List<String> files) {

    private static final JsonMapper JSON = JsonMapper.shared();

    static BackupContents of(Path archive) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            JsonNode manifest = JSON.readTree(text(zip, "manifest.json"));
            Map<String, List<ObjectNode>> tables = new LinkedHashMap<>();
            for (JsonNode table : manifest.get("tables")) {
                String name = table.get("name").asString();
                tables.put(
                        name,
                        text(zip, "tables/" + name + ".jsonl")
                                .lines()
                                .map(line -> row(table.get("columns"), JSON.readTree(line)))
                                .toList());
            }
            List<String> files = new ArrayList<>();
            for (JsonNode file : manifest.get("files")) {
                files.add(file.get("shelf").asString() + "/" + file.get("key").asString() + " "
                        + file.get("sha256").asString());
            }
            return new BackupContents(tables, files);
        }
    }

    List<ObjectNode> rows(String table, Collection<String> columns) {
        return tables.getOrDefault(table, List.of()).stream()
                .map(row -> row.deepCopy().retain(columns))
                .toList();
    }

    private static ObjectNode row(JsonNode columns, JsonNode values) {
        ObjectNode row = JSON.createObjectNode();
        for (int index = 0; index < columns.size(); index++) {
            row.set(columns.get(index).asString(), values.get(index));
        }
        return row;
    }

    private static String text(ZipFile zip, String entry) throws IOException {
        return new String(zip.getInputStream(zip.getEntry(entry)).readAllBytes(), StandardCharsets.UTF_8);
    }
}
