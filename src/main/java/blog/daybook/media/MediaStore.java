package blog.daybook.media;

import blog.daybook.database.FileShelf;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.springframework.core.io.Resource;

/** Where the library's files lie, by name and without folders. What {@link #put} has returned from survives a crash. */
public interface MediaStore extends FileShelf {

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
