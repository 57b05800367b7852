package blog.daybook.media;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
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

/** Adds, describes and deletes files. Files are stored before their row and deleted after it, so no row ever lacks one. */
@Service
public class MediaLibrary {

    public static final int MAX_MEGABYTES = UploadProcessor.MAX_MEGABYTES;

    private final MediaFiles files;
    private final MediaStore store;
    private final Authors authors;
    private final ContentWriteTemplate writes;
    private final Checks checks;
    private final Clock clock;

    MediaLibrary(
            MediaFiles files,
            MediaStore store,
            Authors authors,
            ContentWriteTemplate writes,
            Checks checks,
            Clock clock) {
        this.files = files;
        this.store = store;
        this.authors = authors;
        this.writes = writes;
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
        try (UploadProcessor processor = new UploadProcessor()) {
            ProcessedUpload plain = processor.prepare(content);
            Optional<MediaFile> known = files.findByName(plain.name());
            if (known.isPresent() && store.find(plain.name()).isPresent()) {
                return known.get();
            }
            ProcessedUpload whole = processor.withCopies(plain);
            for (String name : whole.copies()) {
                store.put(name, processor.file(name));
            }
            store.put(whole.name(), processor.file(whole.name()));
            return register(whole, originalName, authorId);
        } catch (UnusableFileException e) {
            throw e.wordedBy(checks);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private MediaFile register(ProcessedUpload file, String originalName, long authorId) {
        return write(
                Subject.UPLOAD,
                () -> files.findByName(file.name())
                        .orElseGet(() -> files.save(
                                new MediaFile(file, originalName, authors.require(authorId), clock.instant()))));
    }

    public MediaFile describe(long id, String alt, SignedIn who) {
        return write(Subject.MEDIA, () -> {
            MediaFile file = managed(id, who);
            file.describe(checked(alt));
            return file;
        });
    }

    /** Sets the alt text that an import found. One that is too long is cut. */
    public void describeImported(long id, String alt) {
        write(Subject.MEDIA, () -> {
            MediaFile file = files.findById(id).orElseThrow(NotFound::new);
            file.describe(Text.cut(Text.line(alt), MediaFile.MAX_ALT));
            return file;
        });
    }

    private String checked(String alt) {
        String line = Text.line(alt);
        if (Text.length(line) > MediaFile.MAX_ALT) {
            throw checks.refusal("alt", "media.invalid.alt", MediaFile.MAX_ALT);
        }
        return line;
    }

    public void delete(long id, SignedIn who) throws IOException {
        MediaFile deleted = write(Subject.MEDIA, () -> {
            MediaFile file = managed(id, who);
            files.delete(file);
            return file;
        });
        store.delete(deleted.name());
        for (String copy : deleted.copies()) {
            store.delete(copy);
        }
    }

    /** The file, if this person may change it. */
    public MediaFile managed(long id, SignedIn who) {
        MediaFile file = files.findById(id).orElseThrow(NotFound::new);
        if (!who.manages(file.authorId())) {
            throw new Forbidden();
        }
        return file;
    }

    private MediaFile write(Subject subject, Supplier<MediaFile> operation) {
        return writes.execute(changes -> {
            MediaFile file = operation.get();
            changes.add(subject, file.id());
            return file;
        });
    }
}
