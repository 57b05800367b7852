package blog.daybook.database.engine.h2;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import blog.daybook.database.engine.DamagedDatabase;
import blog.daybook.platform.Disk;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Supplier;

/** The file that H2 keeps a blog in, which one process at a time may use. */
public final class H2File {

    public static final String FOLDER = "database";

    private static final String EXTENSION = ".mv.db";

    private final Path folder;
    private final FileChannel lock;
    private boolean damaged;

    private H2File(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** H2's own lock is not enough, because it is released while the file is being replaced. */
    public static H2File lock(Path folder) {
        if (folder.toString().contains(";")) {
            throw new Failure("H2 cannot use a path with a semicolon. Set DAYBOOK_DATA to another folder.");
        }
        try {
            FileChannel channel = FileChannel.open(folder.resolve("lock"), CREATE, WRITE);
            if (!tryLock(channel)) {
                channel.close();
                throw new Failure("""
                        Another Daybook is using the database in %s. Stop it first, or do this in its /admin/ pages.
                        To back up a running blog: curl -fu admin -o backup.zip BLOG_ADDRESS/admin/backup.zip""".formatted(folder));
            }
            return new H2File(folder, channel);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String databaseName(Path file) {
        String path = file.toString();
        return path.substring(0, path.length() - EXTENSION.length());
    }

    Path path() {
        return folder.resolve("daybook" + EXTENSION);
    }

    Path draft() {
        return folder.resolve("draft" + EXTENSION);
    }

    boolean exists() {
        return Files.exists(path());
    }

    long size() {
        return path().toFile().length();
    }

    long bytesFree() {
        return folder.toFile().getUsableSpace();
    }

    void checkAndRecover(Supplier<String> adviceOnRestoring) {
        try {
            H2Checksum checksum = new H2Checksum(path());
            H2Recovery recovery = new H2Recovery(path(), draft());
            boolean closedCleanly = checksum.applies();
            damaged = !(closedCleanly ? checksum.matches() : recovery.isPossible());
            if (damaged) {
                throw new DamagedDatabase(path(), adviceOnRestoring.get());
            }
            checksum.remove();
            if (!closedCleanly) {
                recovery.run();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void writeChecksum() {
        try {
            new H2Checksum(path()).put();
        } catch (IOException e) {
            throw new Failure("Cannot write to " + folder + ". Check the disk's free space.", e);
        }
    }

    void copyToDraft() {
        discardDraft();
        try {
            if (exists()) {
                Files.copy(path(), draft());
            }
        } catch (IOException e) {
            throw new Failure("Cannot copy " + path() + " to work on it. Check the disk's free space.", e);
        }
    }

    /** A damaged file is kept under another name, since it may hold writes that no backup has. */
    void replaceWithDraft() {
        try {
            new H2Checksum(path()).remove();
            if (damaged) {
                Files.copy(
                        path(),
                        Files.createTempFile(folder, "damaged-", EXTENSION),
                        StandardCopyOption.REPLACE_EXISTING);
                damaged = false;
            }
            Disk.moveIntoPlace(draft(), path());
            writeChecksum();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void discardDraft() {
        try {
            Files.deleteIfExists(draft());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void unlock() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }
}
