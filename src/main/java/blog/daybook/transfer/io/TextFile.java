package blog.daybook.transfer.io;

import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.springframework.util.FileCopyUtils;

/** A file that reads as clean text however it was saved: no byte-order mark, no control characters, one line end. */
public final class TextFile {

    private static final long LARGEST_POST = 8 * 1024 * 1024;

    private final Path path;
    private final String name;
    private final @Nullable Charset stated;
    private Encodings.@Nullable Finding encoding;

    /** The stated encoding is the one to assume if the file is not Unicode. */
    public TextFile(Path path, String name, @Nullable Charset stated) {
        this.path = path;
        this.name = name;
        this.stated = stated;
    }

    public String name() {
        return name;
    }

    public String opening() throws IOException {
        return Encodings.opening(path);
    }

    public Reader open(Notes notes) throws IOException {
        if (encoding == null) {
            encoding = Encodings.of(path, name, stated);
        }
        if (encoding.guessed()) {
            notes.add(Reason.ENCODING, name, encoding.charset().name());
        }
        return new CleanReader(Files.newInputStream(path), encoding.charset(), name, notes);
    }

    /** Reads a file that holds one post, and refuses one that is far too large for that. */
    public String readPost(Notes notes) throws IOException {
        if (Files.size(path) > LARGEST_POST) {
            throw new UnreadableException("largeFile", name);
        }
        return read(notes);
    }

    public String read(Notes notes) throws IOException {
        return FileCopyUtils.copyToString(open(notes));
    }
}
