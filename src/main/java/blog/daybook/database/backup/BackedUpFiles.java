package blog.daybook.database.backup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/** Files that belong to the blog and lie outside its database. A backup holds the files of every bean of this type. */
public interface BackedUpFiles {

    /** The file set's folder in an archive. */
    String name();

    List<Item> list() throws IOException;

    /** Throws {@link java.nio.file.NoSuchFileException} if the file was deleted since it was listed. */
    InputStream open(String key) throws IOException;

    /** Stores a copy of the file, in place of any with that key. */
    void put(String key, Path file) throws IOException;

    void delete(String key) throws IOException;

    /** A file whose size and time are the same as at the last backup is not read again. */
    record Item(String key, long size, Instant modifiedAt) {}
}
