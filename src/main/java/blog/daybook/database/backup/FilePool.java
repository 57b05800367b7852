package blog.daybook.database.backup;

import blog.daybook.platform.Disk;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.springframework.util.unit.DataSize;

/** The files of a folder's backups, named by checksum, so that a photo is stored once however many backups hold it. */
record FilePool(Path backups) {

    /** Another node may be writing a backup whose manifest does not yet name its files. */
    private static final Duration GRACE = Duration.ofHours(12);

    private static final long SPARE_BYTES = 32 << 20;

    Path pathOf(String sha256) {
        return folder().resolve(sha256);
    }

    /** Whether it has the file undamaged. If so, the file counts as new again, and no clean-up takes it meanwhile. */
    boolean renew(String sha256, Instant now) {
        try (InputStream content = Files.newInputStream(pathOf(sha256))) {
            Files.setLastModifiedTime(pathOf(sha256), FileTime.from(now));
            return Sha256Stream.copy(content, OutputStream.nullOutputStream()).equals(sha256);
        } catch (IOException e) {
            return false;
        }
    }

    /** Files that filled the disk would stay there, and the blog could no longer write. */
    void requireRoomFor(long bytes) throws IOException {
        if (bytes > 0 && Files.getFileStore(backups).getUsableSpace() < bytes + SPARE_BYTES) {
            throw new IOException("its new files need "
                    + DataSize.ofBytes(bytes + SPARE_BYTES).toMegabytes() + " MB of free space");
        }
    }

    /** Returns the checksum. */
    String add(InputStream content) throws IOException {
        Path unfinished = Files.createTempFile(Files.createDirectories(folder()), ".", Disk.UNFINISHED);
        try {
            String sha256;
            try (OutputStream out = Files.newOutputStream(unfinished)) {
                sha256 = Sha256Stream.copy(content, out);
            }
            Disk.moveIntoPlace(unfinished, pathOf(sha256));
            return sha256;
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    void keepOnly(Set<String> checksums, Instant now) throws IOException {
        deleteOld(
                folder(),
                name -> (name.matches("[0-9a-f]{64}") && !checksums.contains(name)) || name.endsWith(Disk.UNFINISHED),
                now);
        deleteOld(backups, name -> name.endsWith(Disk.UNFINISHED), now);
    }

    private static void deleteOld(Path folder, Predicate<String> unwanted, Instant now) throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(folder))) {
            for (Path file : files.filter(
                            path -> unwanted.test(path.getFileName().toString()))
                    .toList()) {
                if (Instant.ofEpochMilli(file.toFile().lastModified()).isBefore(now.minus(GRACE))) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    private Path folder() {
        return backups.resolve("files");
    }
}
