package blog.daybook.transfer.io;

import blog.daybook.platform.DataFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/**
 * Provides temporary folders for uploads and unpacked archives. They are in the data folder, because the system's
 * temporary folder is often in memory.
 */
@Component
public class ImportFolders {

    private static final Duration ABANDONED = Duration.ofDays(1);

    private final DataFolder data;

    ImportFolders(DataFolder data) {
        this.data = data;
    }

    /** A temporary folder that is deleted when it is closed. */
    public record Space(Path path) implements Closeable {

        @Override
        public void close() throws IOException {
            FileSystemUtils.deleteRecursively(path);
        }
    }

    /** Creates a temporary folder, and deletes old ones that a killed process left behind. */
    public Space open() throws IOException {
        Path root = data.folder("scratch");
        try (DirectoryStream<Path> spaces = Files.newDirectoryStream(root)) {
            for (Path space : spaces) {
                long changed = space.toFile().lastModified();
                if (changed > 0 && Instant.ofEpochMilli(changed).plus(ABANDONED).isBefore(Instant.now())) {
                    FileSystemUtils.deleteRecursively(space);
                }
            }
        }
        return new Space(Files.createTempDirectory(root, "transfer"));
    }

    /** A folder that was opened earlier, if it is on this node. */
    public Optional<Space> find(String name) {
        return Optional.of(name)
                .filter(plain -> plain.matches("\\w+"))
                .map(data.folder("scratch")::resolve)
                .filter(Files::isDirectory)
                .map(Space::new);
    }
}
