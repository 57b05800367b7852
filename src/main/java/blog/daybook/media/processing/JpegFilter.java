package blog.daybook.media.processing;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Set;

/**
 * Removes the metadata from a JPEG, which is a sequence of segments that each begin with a marker. The compressed
 * pixels follow each start-of-scan segment.
 */
final class JpegFilter extends MetadataFilter {

    private static final int MARK = 0xFF;
    private static final int FIRST_RESTART = 0xD0;
    private static final int START = 0xD8;
    private static final int END = 0xD9;
    private static final int SCAN = 0xDA;
    private static final int JFIF = 0xE0;
    private static final int EXIF = 0xE1;
    private static final int COLOUR_PROFILE = 0xE2;
    private static final int ADOBE = 0xEE;
    private static final Set<Integer> FRAMES = Set.of(0xC0, 0xC1, 0xC2, 0xC3, 0xC9, 0xCA);

    /** The decoder goes over the whole picture for each scan. Encoders write about ten. */
    private static final int MAX_SCANS = 100;

    @Override
    protected void filter(DataInputStream in, DataOutputStream out) throws IOException {
        out.write(read(in, 2));
        int scans = 0;
        int marker = nextMarker(in, OutputStream.nullOutputStream());
        while (marker != END) {
            int length = in.readUnsignedShort();
            if (length < 2 || (marker == SCAN && ++scans > MAX_SCANS)) {
                throw UnusableFileException.damaged();
            }
            byte[] segment = read(in, length - 2);
            note(marker, segment);
            if (isNeeded(marker, segment)) {
                out.writeShort(MARK << 8 | marker);
                out.writeShort(length);
                out.write(segment);
            }
            marker = nextMarker(in, marker == SCAN ? out : OutputStream.nullOutputStream());
        }
        out.writeShort(MARK << 8 | END);
    }

    /**
     * Copies the bytes before the next marker, and returns that marker. The end of the file counts as an end marker,
     * because many files lack one.
     */
    private static int nextMarker(InputStream in, OutputStream before) throws IOException {
        boolean marked = false;
        for (int next = in.read(); next >= 0; next = in.read()) {
            if (next == MARK) {
                marked = true;
                continue;
            }
            if (marked) {
                if (next != 0 && (next < FIRST_RESTART || next > START)) {
                    return next;
                }
                before.write(MARK);
                marked = false;
            }
            before.write(next);
        }
        return END;
    }

    private void note(int marker, byte[] segment) {
        if (FRAMES.contains(marker)) {
            height = ByteBuffer.wrap(segment).getChar(1);
            width = ByteBuffer.wrap(segment).getChar(3);
        } else if (marker == EXIF && startsWith(segment, "Exif")) {
            readExif(segment);
        }
    }

    private static boolean isNeeded(int marker, byte[] segment) {
        return switch (marker) {
            case JFIF -> startsWith(segment, "JFIF");
            case COLOUR_PROFILE -> startsWith(segment, "ICC_PROFILE");
            case ADOBE -> startsWith(segment, "Adobe");
            default -> marker < JFIF;
        };
    }
}
