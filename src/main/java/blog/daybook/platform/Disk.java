package blog.daybook.platform;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;

/** Writes files atomically, so that a power cut leaves either the old file or the complete new one. */
public final class Disk {

    public static final String UNFINISHED = ".unfinished";

    private Disk() {}

    /** The file is readable by its owner only. */
    public static void write(Path file, Content content) throws IOException {
        Path unfinished = newUnfinishedFileIn(folderOf(file));
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(unfinished), 1 << 16)) {
                content.writeTo(out);
            }
            moveIntoPlace(unfinished, file);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    public static void moveIntoPlace(Path from, Path to) throws IOException {
        sync(from, StandardOpenOption.WRITE);
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        // Windows cannot open a folder in order to sync it.
        if (to.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            sync(folderOf(to), StandardOpenOption.READ);
        }
    }

    public static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** Files may be deleted while a running blog is measured, so those that cannot be read are skipped. */
    public static long bytesUnder(Path folder) throws IOException {
        LongAdder bytes = new LongAdder();
        Files.walkFileTree(folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                bytes.add(attributes.size());
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                return FileVisitResult.CONTINUE;
            }
        });
        return bytes.sum();
    }

    private static void sync(Path path, StandardOpenOption access) throws IOException {
        try (FileChannel channel = FileChannel.open(path, access)) {
            channel.force(true);
        }
    }

    /** A refusal names the folder, because the user has never heard of the temporary file. */
    private static Path newUnfinishedFileIn(Path folder) throws IOException {
        try {
            return Files.createTempFile(folder, ".", UNFINISHED);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(folder.toString());
        }
    }

    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
