package blog.daybook.transfer.importing;

import blog.daybook.platform.DataFolder;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.springframework.stereotype.Component;
import org.springframework.util.FileSystemUtils;

/** Room for uploads and unpacked archives. It is in the data folder because a temporary folder is often in memory. */
@Component
public class ImportFolders {

    private static final Duration ABANDONED = Duration.ofDays(1);

    private final DataFolder data;

    ImportFolders(DataFolder data) {
        this.data = data;
    }

    /** An empty folder that goes away when it is closed. */
    public record Space(Path path) implements Closeable {

        @Override
        public void close() throws IOException {
            FileSystemUtils.deleteRecursively(path);
        }
    }

    /** Also clears away what a process left that was killed. */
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
}
