package blog.daybook.transfer.io;

import java.io.IOException;
import java.io.Reader;

/** Moves through a text of any size from one marker to the next, and counts the lines. */
final class TextCursor {

    private final Reader in;
    private final char[] buffer = new char[32 * 1024];
    private int position;
    private int end;
    private long line = 1;

    TextCursor(Reader in) {
        this.in = in;
    }

    long line() {
        return line;
    }

    /**
     * Appends the text up to and including the marker. Returns false if the text ends or the limit is reached first.
     */
    boolean readThrough(char marker, StringBuilder into, int limit) throws IOException {
        while (into.length() <= limit && (position < end || fill())) {
            int start = position;
            boolean found = false;
            while (position < end && !found) {
                char next = buffer[position++];
                line += next == '\n' ? 1 : 0;
                found = next == marker;
            }
            into.append(buffer, start, position - start);
            if (found) {
                return true;
            }
        }
        return false;
    }

    /** Like the method above, for a longer marker, which must end in {@code >}. */
    boolean readThrough(String marker, StringBuilder into, int limit) throws IOException {
        while (readThrough('>', into, limit)) {
            if (endsWith(into, marker, into.length())) {
                return true;
            }
        }
        return false;
    }

    static boolean endsWith(StringBuilder text, String marker, int end) {
        int start = end - marker.length();
        for (int i = 0; start >= 0 && i < marker.length(); i++) {
            if (text.charAt(start + i) != marker.charAt(i)) {
                return false;
            }
        }
        return start >= 0;
    }

    private boolean fill() throws IOException {
        position = 0;
        end = Math.max(0, in.read(buffer));
        return end > 0;
    }
}
