package blog.daybook.database;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The files of a folder's backups, named by checksum, so that a photo is stored once however many backups hold it. */
record FilePool(Path backups) {

    /** Another node may be writing a backup whose manifest does not yet name its files. */
    private static final Duration GRACE = Duration.ofHours(12);

    Path pathOf(String sha256) {
        return folder().resolve(sha256);
    }

    boolean holds(Manifest.File file) {
        return pathOf(file.sha256()).toFile().length() == file.size() && Files.exists(pathOf(file.sha256()));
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
        deleteOld(folder(), name -> !checksums.contains(name), now);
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
