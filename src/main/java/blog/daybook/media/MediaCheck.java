package blog.daybook.media;

import blog.daybook.media.processing.UnusableFileException;
import blog.daybook.media.processing.UploadProcessor;
import blog.daybook.messages.Checks;
import java.io.IOException;
import java.nio.file.Path;
import org.springframework.core.io.FileSystemResource;
import org.springframework.stereotype.Component;

/** Tells what the library would make of a file, and stores nothing. */
@Component
public class MediaCheck {

    private final Checks checks;

    MediaCheck(Checks checks) {
        this.checks = checks;
    }

    /** The name that it has in the library, or would have. It refuses what {@link MediaLibrary#add} refuses. */
    public String nameOf(Path file) throws IOException {
        try (UploadProcessor processor = new UploadProcessor()) {
            return processor.prepare(new FileSystemResource(file)).name();
        } catch (UnusableFileException e) {
            throw e.wordedBy(checks);
        }
    }
}
