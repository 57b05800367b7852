package blog.daybook.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.env.Environment;

/** The one folder that holds everything a blog stores. */
public record DataFolder(Path root) {

    private static final Logger LOG = LoggerFactory.getLogger(DataFolder.class);
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    public static DataFolder of(Environment settings) {
        return new DataFolder(Path.of(settings.getProperty("daybook.data", "./data")));
    }

    /**
     * Returns the named subfolder. If it or the data folder is missing, it is created with access for its owner only.
     */
    public Path folder(String name) {
        Path folder = root.resolve(name);
        try {
            if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                restrictIfEmpty();
                return Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(OWNER_ONLY));
            }
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Failure(
                    "Cannot create the folder " + folder
                            + ". Let Daybook write there, or change DAYBOOK_DATA or DAYBOOK_BACKUPS_FOLDER.",
                    e);
        }
    }

    /**
     * Restricts an empty data folder to its owner. A folder that already holds files may be shared, so it keeps its
     * permissions.
     */
    private void restrictIfEmpty() {
        String[] contents = root.toFile().list();
        if (contents != null && contents.length == 0) {
            try {
                Files.setPosixFilePermissions(root, OWNER_ONLY);
            } catch (IOException e) {
                LOG.debug("{} belongs to another user; its subfolders are closed all the same", root, e);
            }
        }
    }
}
