package blog.daybook.platform;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** The one folder that holds everything a blog stores. */
public record DataFolder(Path root) {

    public DataFolder {
        root = root.toAbsolutePath().normalize();
    }

    /** The named subfolder. It and the data folder are created, for their owner alone, if they are missing. */
    public Path folder(String name) {
        Path folder = root.resolve(name);
        try {
            if (root.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                return Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            }
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new Failure("Cannot create the folder " + folder + ". Set DAYBOOK_DATA to a writable folder.", e);
        }
    }
}
