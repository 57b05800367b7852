package blog.daybook.database.backup;

import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.platform.DataFolder;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** The backups that Daybook keeps itself. */
@Component
public class BackupFolder {

    private static final Logger LOG = LoggerFactory.getLogger(BackupFolder.class);

    private final DataFolder data;
    private final BackupSettings settings;
    private final Clock clock;

    BackupFolder(DataFolder data, BackupSettings settings, Clock clock) {
        this.data = data;
        this.settings = settings;
        this.clock = clock;
    }

    public Path path() {
        Path elsewhere = settings.folder();
        return elsewhere == null ? data.folder("backups") : new DataFolder(elsewhere).folder("");
    }

    /** Newest first. */
    public List<StoredBackup> list() {
        try (Stream<Path> files = Files.list(path())) {
            return files.map(StoredBackup::at)
                    .flatMap(Optional::stream)
                    .sorted(Comparator.comparing(StoredBackup::takenAt).reversed())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Optional<StoredBackup> find(String name) {
        return list().stream().filter(backup -> backup.name().equals(name)).findFirst();
    }

    /** Writes the backup as an archive that needs nothing beside it. */
    public void copy(StoredBackup backup, OutputStream out) throws IOException {
        try (Archive archive = Archive.open(backup.path())) {
            archive.copyWithFilesInside(out);
        }
    }

    public void delete(StoredBackup backup) throws IOException {
        Files.deleteIfExists(backup.path());
        dropUnusedFiles();
    }

    FilePool pool() {
        return new FilePool(path());
    }

    List<Manifest.File> filesOfTheNewest() {
        return list().stream().findFirst().flatMap(BackupFolder::filesOf).orElse(List.of());
    }

    /** Manual backups are never dropped. Nor are those taken before a restore, since one may be being restored now. */
    void dropOld(Occasion occasion) throws IOException {
        if (occasion != Occasion.MANUAL && occasion != Occasion.BEFORE_RESTORE) {
            for (StoredBackup old : list().stream()
                    .filter(backup -> backup.occasion() == occasion)
                    .skip(settings.keep())
                    .toList()) {
                Files.deleteIfExists(old.path());
            }
        }
        dropUnusedFiles();
    }

    public String adviceOnRestoring() {
        return list().stream()
                .filter(BackupFolder::isGood)
                .findFirst()
                .map(backup -> "The newest good backup is from "
                        + backup.takenAt().truncatedTo(ChronoUnit.SECONDS)
                        + ". To restore it, as the user and with the settings that the blog runs with:\n  "
                        + restoreCommand(backup.path().toString()))
                .orElseGet(() -> "There is no good backup in " + path() + ". To restore one from elsewhere:\n  "
                        + restoreCommand("FILE"));
    }

    private String restoreCommand(String file) {
        return "java -jar daybook.jar restore " + forAShell(file) + " --force "
                + forAShell("--daybook.data=" + data.root());
    }

    private static String forAShell(String argument) {
        return argument.matches("[\\w./:=\\\\-]+") ? argument : '"' + argument + '"';
    }

    /** Nothing is deleted while some backup cannot be read, because that backup may need any of the files. */
    private void dropUnusedFiles() throws IOException {
        Set<String> used = new HashSet<>();
        for (StoredBackup backup : list()) {
            Optional<List<Manifest.File>> files = filesOf(backup);
            if (files.isEmpty()) {
                return;
            }
            files.get().forEach(file -> used.add(file.sha256()));
        }
        pool().keepOnly(used, clock.instant());
    }

    private static Optional<List<Manifest.File>> filesOf(StoredBackup backup) {
        try (Archive archive = Archive.open(backup.path())) {
            return Optional.of(archive.manifest().files());
        } catch (IOException | Failure e) {
            LOG.warn("The backup {} cannot be read. Delete it if it is damaged.", backup.path());
            return Optional.empty();
        }
    }

    private static boolean isGood(StoredBackup backup) {
        try (Archive archive = Archive.open(backup.path())) {
            archive.verify();
            return true;
        } catch (IOException | Failure e) {
            return false;
        }
    }
}
