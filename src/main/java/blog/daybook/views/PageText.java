package blog.daybook.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects a page as UTF-8 before any of it is sent, so that an error page can replace one that fails halfway. A very
 * long text, such as a large post's HTML, is referred to and not copied.
 */
final class PageText extends Writer {

    private static final int USUAL_PAGE = 24 * 1024;
    private static final int LARGEST_PIECE = 64 * 1024;

    private final List<Piece> pieces = new ArrayList<>();
    private final ByteArrayOutputStream current = new ByteArrayOutputStream(USUAL_PAGE);
    private final Writer encoder = new OutputStreamWriter(current, UTF_8);

    /** Thymeleaf writes thousands of short strings, and a BufferedWriter would take its lock for each. */
    private final char[] unencoded = new char[2048];

    private int unencodedLength;

    @Override
    public void write(String text, int offset, int length) throws IOException {
        if (length >= LARGEST_PIECE) {
            encode();
            endPiece();
            pieces.add(out -> copy(text, offset, length, out));
            return;
        }
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, makeRoom());
            text.getChars(offset + done, offset + done + count, unencoded, unencodedLength);
            unencodedLength += count;
            done += count;
        }
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        write(new String(characters, offset, length), 0, length);
    }

    @Override
    public void write(int character) throws IOException {
        makeRoom();
        unencoded[unencodedLength++] = (char) character;
    }

    /** Returns how many more characters fit, which is at least one. */
    private int makeRoom() throws IOException {
        if (unencodedLength == unencoded.length) {
            encode();
            if (current.size() >= LARGEST_PIECE) {
                endPiece();
            }
        }
        return unencoded.length - unencodedLength;
    }

    private void encode() throws IOException {
        encoder.write(unencoded, 0, unencodedLength);
        encoder.flush();
        unencodedLength = 0;
    }

    private void endPiece() {
        byte[] bytes = current.toByteArray();
        pieces.add(out -> out.write(bytes));
        current.reset();
    }

    void writeUtf8To(OutputStream out) throws IOException {
        encode();
        for (Piece piece : pieces) {
            piece.writeTo(out);
        }
        current.writeTo(out);
    }

    /** It does not flush the response, because that would commit it. */
    private static void copy(String text, int offset, int length, OutputStream out) throws IOException {
        ByteArrayOutputStream block = new ByteArrayOutputStream();
        Writer writer = new OutputStreamWriter(block, UTF_8);
        for (int done = 0; done < length; done += LARGEST_PIECE) {
            writer.write(text, offset + done, Math.min(LARGEST_PIECE, length - done));
            writer.flush();
            block.writeTo(out);
            block.reset();
        }
    }

    @Override
    public void flush() {
        // Nothing is sent until writeUtf8To is called.
    }

    @Override
    public void close() {
        // There is nothing to release.
    }

    @FunctionalInterface
    private interface Piece {
        void writeTo(OutputStream out) throws IOException;
    }
}
