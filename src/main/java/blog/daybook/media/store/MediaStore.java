package blog.daybook.media.store;

import blog.daybook.database.backup.BackedUpFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.springframework.core.io.Resource;

/** Stores the library's files by name, without folders. Once {@link #put} has returned, the file survives a crash. */
public interface MediaStore extends BackedUpFiles {

    @Override
    default String name() {
        return "media";
    }

    /** The file, with its length. Its stream skips without reading, which is what makes range requests cheap. */
    Optional<Resource> find(String key) throws IOException;

    @Override
    default InputStream open(String key) throws IOException {
        return find(key).orElseThrow(() -> new NoSuchFileException(key)).getInputStream();
    }
}
