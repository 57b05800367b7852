package blog.daybook.media.processing;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Set;

/** Removes the metadata from a PNG, which is a sequence of chunks, each with a length, a name, data and a checksum. */
final class PngFilter extends MetadataFilter {

    private static final int SIGNATURE = 8;
    private static final int CHECKSUM = 4;
    private static final int HEADER = 13;
    private static final Set<String> NEEDED =
            Set.of("IHDR PLTE IDAT IEND tRNS gAMA cHRM sRGB iCCP cICP sBIT pHYs acTL fcTL fdAT".split(" "));

    @Override
    protected void filter(DataInputStream in, DataOutputStream out) throws IOException {
        pass(in, out, SIGNATURE);
        String name = "";
        while (!name.equals("IEND")) {
            long length = Integer.toUnsignedLong(in.readInt());
            name = text(read(in, 4));
            animated |= name.equals("acTL");
            if (NEEDED.contains(name)) {
                out.writeInt((int) length);
                out.writeBytes(name);
                if (name.equals("IHDR") && length == HEADER && width == 0) {
                    width = in.readInt();
                    height = in.readInt();
                    out.writeInt(width);
                    out.writeInt(height);
                    length -= 2 * Integer.BYTES;
                }
                pass(in, out, length + CHECKSUM);
            } else if (name.equals("eXIf")) {
                readExif(in, length + CHECKSUM);
            } else {
                in.skipNBytes(length + CHECKSUM);
            }
        }
    }
}
