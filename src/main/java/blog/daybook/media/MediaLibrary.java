package blog.daybook.media;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.media.processing.ProcessedUpload;
import blog.daybook.media.processing.UnusableFileException;
import blog.daybook.media.processing.UploadProcessor;
import blog.daybook.media.store.MediaStore;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.platform.Forbidden;
import blog.daybook.platform.NotFound;
import blog.daybook.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.InputStreamSource;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Adds, describes and deletes files. Files are stored before their row and deleted after it, so no row ever lacks one. */
@Service
public class MediaLibrary {

    public static final int MAX_MEGABYTES = 50;

    private static final int MAX_NAME = 200;
    private static final int MAX_ALT = 1_000;

    private final MediaFiles files;
    private final MediaStore store;
    private final ChangeLog changes;
    private final TransactionTemplate transactions;
    private final Checks checks;
    private final Clock clock;

    MediaLibrary(
            MediaFiles files,
            MediaStore store,
            ChangeLog changes,
            TransactionTemplate transactions,
            Checks checks,
            Clock clock) {
        this.files = files;
        this.store = store;
        this.changes = changes;
        this.transactions = transactions;
        this.checks = checks;
        this.clock = clock;
    }

    /**
     * Adds a copy of the file, or returns the one that has the same content. It is slow: call it outside a transaction.
     *
     * @throws InvalidInput if the file is too large, damaged or of a type that is not taken
     */
    public MediaFile add(Path file, String originalName, long authorId) {
        return add(new FileSystemResource(file), originalName, authorId);
    }

    /** As {@link #add(Path, String, long)}. The alt text is taken unless the file has one already. */
    public MediaFile upload(InputStreamSource content, @Nullable String originalName, String alt, SignedIn who) {
        String description = checked(alt);
        MediaFile file = add(content, requireNonNullElse(originalName, ""), who.id());
        return description.isEmpty() || !file.alt().isEmpty() || !who.manages(file.authorId())
                ? file
                : describe(file.id(), description, who);
    }

    private MediaFile add(InputStreamSource content, String originalName, long authorId) {
        try (UploadProcessor bench = new UploadProcessor()) {
            ProcessedUpload plain = bench.prepare(content);
            Optional<MediaFile> known = files.named(plain.name());
            if (known.isPresent() && store.find(plain.name()).isPresent()) {
                return known.get();
            }
            ProcessedUpload whole = bench.withCopies(plain);
            for (String name : whole.copies()) {
                store.put(name, bench.file(name));
            }
            store.put(whole.name(), bench.file(whole.name()));
            return register(whole, shortName(originalName, whole), authorId);
        } catch (UnusableFileException e) {
            throw e.wordedBy(checks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String shortName(String originalName, ProcessedUpload file) {
        int folder = Math.max(originalName.lastIndexOf('/'), originalName.lastIndexOf('\\'));
        String name = Text.cut(Text.line(originalName.substring(folder + 1)), MAX_NAME);
        return name.isEmpty() ? file.name() : name;
    }

    private MediaFile register(ProcessedUpload file, String originalName, long authorId) {
        return write(() -> files.named(file.name()).orElseGet(() -> {
            files.insert(file, originalName, authorId, clock.instant());
            return files.named(file.name()).orElseThrow();
        }));
    }

    public MediaFile describe(long id, String alt, SignedIn who) {
        return write(() -> {
            files.setAlt(managed(id, who).id(), checked(alt));
            return managed(id, who);
        });
    }

    private String checked(String alt) {
        String line = Text.line(alt);
        if (Text.length(line) > MAX_ALT) {
            throw checks.refusal("alt", "media.invalid.alt", MAX_ALT);
        }
        return line;
    }

    public void delete(long id, SignedIn who) throws IOException {
        MediaFile deleted = write(() -> {
            MediaFile file = managed(id, who);
            files.delete(id);
            return file;
        });
        store.delete(deleted.name());
        for (String copy : deleted.copies()) {
            store.delete(copy);
        }
    }

    /** The file, if this person may change it. */
    public MediaFile managed(long id, SignedIn who) {
        MediaFile file = files.withId(id).orElseThrow(NotFound::new);
        if (!who.manages(file.authorId())) {
            throw new Forbidden();
        }
        return file;
    }

    private MediaFile write(Supplier<MediaFile> operation) {
        return requireNonNull(transactions.execute(transaction -> {
            changes.lockForWriting();
            MediaFile file = operation.get();
            changes.record(Subject.MEDIA, file.id());
            return file;
        }));
    }
}
