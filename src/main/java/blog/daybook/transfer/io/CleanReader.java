package blog.daybook.transfer.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.HexFormat;

/** Decodes text, and notes the line of every byte or character that it has to replace or drop. */
final class CleanReader extends Reader {

    private static final int BUFFER = 16 * 1024;
    private static final char LAST_LATIN = '\u024F';

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final String name;
    private final Notes notes;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private boolean ended;
    private char previous = '\n';
    private long line = 1;
    private long lastNoted;

    CleanReader(InputStream in, Charset charset, String name, Notes notes) {
        this.in = in;
        this.decoder = charset.newDecoder();
        this.name = name;
        this.notes = notes;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (!chars.hasRemaining() && !decodeMore()) {
                return -1;
            }
            while (count < length && chars.hasRemaining()) {
                char next = chars.get();
                if (keeps(next)) {
                    into[offset + count++] = next == '\r' ? '\n' : next;
                }
            }
        }
        return count;
    }

    private boolean keeps(char next) {
        if (next == '\n' || next == '\r') {
            boolean secondHalf = next == '\n' && previous == '\r';
            line += secondHalf ? 0 : 1;
            previous = next;
            return !secondHalf;
        }
        if ((next < ' ' && next != '\t') || next >= '\uFFFE') {
            note(Reason.CONTROL_CHARACTERS, "U+%04X".formatted((int) next));
            return false;
        }
        if (next == '\uFEFF' && previous == '\n') {
            return false;
        }
        previous = next;
        return true;
    }

    private boolean decodeMore() throws IOException {
        chars.clear();
        while (chars.position() == 0) {
            CoderResult result = decoder.decode(bytes, chars, ended);
            if (chars.position() > 0 || (ended && result.isUnderflow())) {
                break;
            }
            if (result.isError()) {
                chars.put(substitute(result.length()));
            } else {
                int count = in.read(bytes.compact().array(), bytes.position(), bytes.remaining());
                ended = count < 0;
                bytes.position(bytes.position() + Math.max(0, count)).flip();
            }
        }
        return chars.flip().hasRemaining();
    }

    /**
     * A single invalid byte in Latin text was probably pasted from Windows-1252. Any other is part of a truncated
     * character.
     */
    private String substitute(int length) {
        byte[] bad = new byte[length];
        bytes.get(bad);
        note(Reason.BAD_BYTES, "0x" + HexFormat.of().formatHex(bad));
        return length == 1 && previous <= LAST_LATIN && decoder.charset().equals(UTF_8)
                ? new String(bad, Encodings.WESTERN)
                : "\uFFFD";
    }

    private void note(Reason reason, String detail) {
        if (lastNoted != line) {
            lastNoted = line;
            notes.add(reason, name + ":" + line, detail);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
