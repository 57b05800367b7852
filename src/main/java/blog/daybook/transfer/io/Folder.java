package blog.daybook.transfer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/**
 * A folder whose file names cannot escape it through ".." or symbolic links. Names are converted through file URIs,
 * because a JVM that was started without a locale has no other way to handle non-ASCII names.
 */
public final class Folder {

    private final Path root;

    public Folder(Path root) throws IOException {
        this.root = root.toRealPath();
    }

    public Path root() {
        return root;
    }

    /** The file's name from the root, with forward slashes. */
    public String nameOf(Path file) {
        return StringUtils.trimTrailingCharacter(
                root.toUri().relativize(file.toUri()).getPath(), '/');
    }

    /** Returns the path for this name, or empty if it would be outside the folder. */
    public Optional<Path> locate(String name) {
        try {
            String base = StringUtils.trimTrailingCharacter(root.toUri().toString(), '/');
            Path path = Path.of(URI.create(base + "/" + UriUtils.encodePath(name.replace('\\', '/'), UTF_8)))
                    .normalize();
            return Optional.of(path).filter(inside -> inside.startsWith(root));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    public Optional<Path> file(String name) {
        return locate(name).filter(this::holds);
    }

    public boolean hasFolder(String name) {
        return locate(name).filter(Files::isDirectory).isPresent();
    }

    /** Creates the parent folders for a new file, and returns the file's path. */
    public Path prepare(String name) throws IOException {
        Path file = locate(name).orElseThrow(() -> new IOException(name + " is no file name within " + root));
        Files.createDirectories(file.getParent());
        return file;
    }

    /** Every file under a subfolder by name, in order, leaving out what is hidden. */
    public SortedMap<String, Path> files(String subfolder) throws IOException {
        SortedMap<String, Path> files = new TreeMap<>();
        Path start = root.resolve(subfolder);
        if (!Files.isDirectory(start)) {
            return files;
        }
        Files.walkFileTree(start, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.equals(start) || !isHidden(folder)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!isHidden(file)) {
                    files.put(nameOf(file), file);
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    /** Whether this is a regular file that is inside the folder after symbolic links are resolved. */
    public boolean holds(Path file) {
        try {
            return Files.isRegularFile(file) && file.toRealPath().startsWith(root);
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isHidden(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".") || name.equals("__MACOSX") || name.equals("node_modules");
    }
}
