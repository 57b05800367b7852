package blog.daybook.media.processing;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Set;

/**
 * Removes the metadata from a WebP. It is a RIFF file, whose chunks each have a name, a length and data padded to an
 * even size.
 */
final class WebpFilter extends MetadataFilter {

    private static final int CHUNK_HEADER = 8;
    private static final int SIZE_BYTES = 10;
    private static final int EXIF_AND_XMP_FLAGS = 0x0C;
    private static final Set<String> NEEDED = Set.of("VP8X", "VP8 ", "VP8L", "ALPH", "ANIM", "ANMF", "ICCP");

    @Override
    protected void filter(DataInputStream in, DataOutputStream out) throws IOException {
        pass(in, out, 4);
        long left = readLength(in) - 4;
        out.writeInt(0);
        pass(in, out, 4);
        while (left >= CHUNK_HEADER) {
            String name = text(read(in, 4));
            long length = readLength(in);
            long padded = length + length % 2;
            left -= CHUNK_HEADER + padded;
            animated |= name.equals("ANIM");
            if (NEEDED.contains(name)) {
                byte[] start = read(in, (int) Math.min(padded, SIZE_BYTES));
                note(name, ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN));
                out.writeBytes(name);
                out.writeInt(Integer.reverseBytes((int) length));
                out.write(start);
                pass(in, out, padded - start.length);
            } else if (name.equals("EXIF")) {
                readExif(in, padded);
            } else {
                in.skipNBytes(padded);
            }
        }
    }

    private void note(String name, ByteBuffer start) {
        switch (name) {
            case "VP8X" -> {
                start.put(0, (byte) (start.get(0) & ~EXIF_AND_XMP_FLAGS));
                grow((start.getInt(3) >>> 8) + 1, (start.getInt(6) >>> 8) + 1);
            }
            case "VP8 " -> grow(start.getChar(6) & 0x3FFF, start.getChar(8) & 0x3FFF);
            case "VP8L" -> grow((start.getInt(1) & 0x3FFF) + 1, (start.getInt(1) >>> 14 & 0x3FFF) + 1);
            default -> {}
        }
    }

    private void grow(int statedWidth, int statedHeight) {
        width = Math.max(width, statedWidth);
        height = Math.max(height, statedHeight);
    }

    private static long readLength(DataInputStream in) throws IOException {
        return Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
    }

    @Override
    protected void finish(Path copy) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(copy.toFile(), "rw")) {
            file.seek(4);
            file.writeInt(Integer.reverseBytes((int) file.length() - CHUNK_HEADER));
        }
    }
}
