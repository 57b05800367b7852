package blog.daybook.server.body;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes the gzip format with one deflater for each thread. GZIPOutputStream would set up a new one for each page. */
public final class Gzip {

    private static final byte[] HEADER = {0x1f, (byte) 0x8b, Deflater.DEFLATED, 0, 0, 0, 0, 0, 0, (byte) 0xff};
    private static final ThreadLocal<Deflater> DEFLATERS =
            ThreadLocal.withInitial(() -> new Deflater(Deflater.BEST_SPEED, true));

    private Gzip() {}

    public static void compress(BodyBuffer plain, BodyBuffer target, int level) throws IOException {
        Deflater deflater = DEFLATERS.get();
        CRC32 checksum = new CRC32();
        byte[] output = new byte[(int) Math.min(16 * 1024, plain.length() / 2 + 64)];
        try {
            deflater.setLevel(level);
            target.append(ByteBuffer.wrap(HEADER));
            plain.forEachBlock(block -> {
                checksum.update(block.slice());
                deflater.setInput(block);
                while (!deflater.needsInput()) {
                    target.append(ByteBuffer.wrap(output, 0, deflater.deflate(output)));
                }
            });
            deflater.finish();
            while (!deflater.finished()) {
                target.append(ByteBuffer.wrap(output, 0, deflater.deflate(output)));
            }
        } finally {
            deflater.reset();
        }
        target.append(ByteBuffer.allocate(8)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt((int) checksum.getValue())
                .putInt((int) plain.length())
                .flip());
    }
}
