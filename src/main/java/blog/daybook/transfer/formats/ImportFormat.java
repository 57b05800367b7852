package blog.daybook.transfer.formats;

import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A kind of export that Daybook can import. To add one, declare a bean of this type in a new subpackage.
 *
 * <p>Each file belongs to the first format that recognises it. Formats are asked in the order of their
 * {@link Precedence}, and within one precedence in the order of their {@code @Order} annotations.
 */
public interface ImportFormat {

    /** Decides which format is imported when a folder holds files of several. */
    enum Precedence {
        /** A folder with one file for each post. Exports that lie in it are reported and left out. */
        FOLDER,
        /** Another engine's export. A folder that holds exports of two formats is refused. */
        EXPORT,
        /** A general format, such as a feed, that is imported only if no other format is found. */
        LAST_RESORT
    }

    default Precedence precedence() {
        return Precedence.EXPORT;
    }

    /**
     * Whether a file is in this format.
     *
     * @param name the file's path within the imported folder
     * @param opening the start of its text; empty if the file is one of many and its extension is not that of an export
     */
    boolean recognises(String name, String opening);

    /** Opens the files that this format recognised. There is at least one. */
    OldBlog open(List<TextFile> files, ImportContext context) throws IOException;

    /** For a format whose export is a single file: returns that file, and refuses several. */
    static TextFile onlyOne(List<TextFile> files) {
        if (files.size() > 1) {
            throw severalExports(files);
        }
        return files.get(0);
    }

    static UnreadableException severalExports(List<TextFile> files) {
        return new UnreadableException(
                "several", files.stream().map(TextFile::name).limit(10).collect(Collectors.joining(", ")));
    }
}
