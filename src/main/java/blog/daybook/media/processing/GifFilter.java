package blog.daybook.media.processing;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Removes the metadata from a GIF, which is a sequence of frames and extensions, each made of blocks of up to 255
 * bytes.
 */
final class GifFilter extends MetadataFilter {

    private static final int HEADER = 13;
    private static final int FRAME_HEADER = 9;
    private static final int FRAME = 0x2C;
    private static final int EXTENSION = 0x21;
    private static final int TIMING = 0xF9;
    private static final int END = 0x3B;

    @Override
    protected void filter(DataInputStream in, DataOutputStream out) throws IOException {
        byte[] header = read(in, HEADER);
        ByteBuffer numbers = ByteBuffer.wrap(header).order(ByteOrder.LITTLE_ENDIAN);
        width = numbers.getChar(6);
        height = numbers.getChar(8);
        out.write(header);
        passPalette(in, out, header[10]);
        int frames = 0;
        for (int part = in.read(); part == FRAME || part == EXTENSION || part == 0; part = in.read()) {
            if (part == FRAME) {
                passFrame(in, out);
                frames++;
            } else if (part == EXTENSION) {
                filterExtension(in, out);
            }
        }
        if (frames == 0) {
            throw UnusableFileException.damaged();
        }
        animated = frames > 1;
        out.write(END);
    }

    private static void passFrame(DataInputStream in, DataOutputStream out) throws IOException {
        byte[] header = read(in, FRAME_HEADER);
        out.write(FRAME);
        out.write(header);
        passPalette(in, out, header[FRAME_HEADER - 1]);
        out.write(in.readUnsignedByte());
        passBlocks(in, out);
    }

    private static void filterExtension(DataInputStream in, DataOutputStream out) throws IOException {
        int label = in.readUnsignedByte();
        byte[] first = read(in, in.readUnsignedByte());
        boolean needed = label == TIMING || text(first).equals("NETSCAPE2.0");
        OutputStream target = needed ? out : OutputStream.nullOutputStream();
        target.write(new byte[] {EXTENSION, (byte) label, (byte) first.length});
        target.write(first);
        if (first.length > 0) {
            passBlocks(in, target);
        }
    }

    private static void passPalette(DataInputStream in, DataOutputStream out, byte flags) throws IOException {
        if (flags < 0) {
            pass(in, out, 3L << ((flags & 7) + 1));
        }
    }

    private static void passBlocks(DataInputStream in, OutputStream out) throws IOException {
        int length;
        do {
            length = in.readUnsignedByte();
            out.write(length);
            out.write(read(in, length));
        } while (length > 0);
    }
}
