package blog.daybook.transfer.formats.blogger;

import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.MappingIterator;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvSchema;

/**
 * Reads the CSV file beside the feed in which Google Takeout keeps a blog's settings, including whether it was private.
 */
final class TakeoutSettings {

    private TakeoutSettings() {}

    /** Returns the settings under the names that the classic export uses, or none if there is no such file. */
    static Map<String, String> beside(TextFile feed, Folder folder) throws IOException {
        String name = StringUtils.applyRelativePath(feed.name(), "settings.csv");
        Optional<Path> table = folder.file(name);
        Map<String, String> settings = new HashMap<>();
        if (table.isEmpty()) {
            return settings;
        }
        try (MappingIterator<Map<String, String>> rows = new CsvMapper()
                .readerForMapOf(String.class)
                .with(CsvSchema.emptySchema().withHeader())
                .readValues(new TextFile(table.get(), name, null).read(Notes.IGNORED))) {
            if (rows.hasNextValue()) {
                rows.nextValue().forEach((setting, value) -> settings.put(setting.toUpperCase(Locale.ROOT), value));
            }
            return settings;
        } catch (JacksonException e) {
            throw new UnreadableException("format", name);
        }
    }
}
