package blog.daybook.transfer.formats;

import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Notes;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/**
 * What a format may need besides the files that it recognised.
 *
 * @param folder the folder that holds the export
 * @param files all the files that are being imported, by their names within the folder
 * @param zone the time zone of dates for which the export names none
 */
public record ImportContext(
        Folder folder, SortedMap<String, Path> files, ImportOptions options, ZoneId zone, Notes notes) {

    /** The encoding that the user stated for files that are not Unicode. */
    public @Nullable Charset encoding() {
        return options.encoding();
    }
}
