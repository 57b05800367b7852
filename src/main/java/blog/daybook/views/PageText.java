package blog.daybook.views;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects a page before any of it is sent, so that an error page can replace one that fails halfway. A
 * long text, such as a post's HTML, is referred to and not copied.
 */
final class PageText extends Writer {

    private static final int PIECE = 8192;

    private final List<String> pieces = new ArrayList<>();
    private final StringBuilder current = new StringBuilder(PIECE);

    @Override
    public void write(String text) {
        if (text.length() < PIECE) {
            current.append(text);
            endPieceIfFull();
        } else {
            endPiece();
            pieces.add(text);
        }
    }

    @Override
    public void write(String text, int offset, int length) {
        write(text.substring(offset, offset + length));
    }

    @Override
    public void write(char[] characters, int offset, int length) {
        current.append(characters, offset, length);
        endPieceIfFull();
    }

    @Override
    public void write(int character) {
        current.append((char) character);
    }

    private void endPieceIfFull() {
        if (current.length() >= PIECE && !Character.isHighSurrogate(current.charAt(current.length() - 1))) {
            endPiece();
        }
    }

    private void endPiece() {
        pieces.add(current.toString());
        current.setLength(0);
    }

    void writeUtf8To(OutputStream out) throws IOException {
        endPiece();
        for (String piece : pieces) {
            for (int start = 0, end; start < piece.length(); start = end) {
                end = Math.min(piece.length(), start + 8 * PIECE);
                if (end < piece.length() && Character.isHighSurrogate(piece.charAt(end - 1))) {
                    end++;
                }
                out.write(piece.substring(start, end).getBytes(UTF_8));
            }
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
}
