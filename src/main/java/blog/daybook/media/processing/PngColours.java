package blog.daybook.media.processing;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** The chunks of a PNG that define its colour space. Java's decoder ignores all of them. */
final class PngColours {

    private static final Set<String> NAMES = Set.of("iCCP", "cICP", "sRGB", "gAMA", "cHRM");
    private static final int SIGNATURE_AND_HEADER = 33;
    private static final int COLOUR_TYPE_AT = 25;
    private static final int COLOUR_FLAG = 2;
    private static final int LENGTH_AND_NAME = 8;
    private static final int CHECKSUM = 4;

    /** Each chunk is stored whole, including its length and checksum. */
    private final Map<String, byte[]> chunks;

    private final boolean grey;

    private PngColours(Map<String, byte[]> chunks, boolean grey) {
        this.chunks = chunks;
        this.grey = grey;
    }

    static PngColours of(Path png) throws IOException {
        Map<String, byte[]> chunks = new LinkedHashMap<>();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(png)))) {
            boolean grey = (MetadataFilter.read(in, SIGNATURE_AND_HEADER)[COLOUR_TYPE_AT] & COLOUR_FLAG) == 0;
            while (true) {
                byte[] start = MetadataFilter.read(in, LENGTH_AND_NAME);
                long rest = Integer.toUnsignedLong(ByteBuffer.wrap(start).getInt()) + CHECKSUM;
                String name = MetadataFilter.text(start).substring(Integer.BYTES);
                if (name.equals("IDAT")) {
                    return new PngColours(chunks, grey);
                }
                if (NAMES.contains(name) && rest < ColourProfile.MAX_BYTES) {
                    ByteBuffer chunk = ByteBuffer.allocate(start.length + (int) rest);
                    chunks.putIfAbsent(
                            name,
                            chunk.put(start)
                                    .put(MetadataFilter.read(in, (int) rest))
                                    .array());
                } else {
                    in.skipNBytes(rest);
                }
            }
        } catch (EOFException cutShort) {
            throw UnusableFileException.damaged();
        }
    }

    /** The ICC profile, unless a cICP chunk overrules it. */
    Optional<ColourProfile> profile() throws IOException {
        byte[] chunk = chunks.get("iCCP");
        if (chunk == null || chunks.containsKey("cICP")) {
            return Optional.empty();
        }
        // The profile follows its name, a zero and the number of its compression method.
        int start = Math.min(chunk.length, MetadataFilter.text(chunk).indexOf('\0', LENGTH_AND_NAME) + 2);
        try (InputStream profile =
                new InflaterInputStream(new ByteArrayInputStream(chunk, start, chunk.length - start))) {
            return ColourProfile.parse(profile.readNBytes(ColourProfile.MAX_BYTES), grey);
        } catch (ZipException | EOFException damaged) {
            return Optional.empty();
        }
    }

    /** Gives a copy the same gamma and primaries, unless the profile has converted its pixels. */
    void addTo(Path copy) throws IOException {
        if (chunks.isEmpty() || profile().isPresent()) {
            return;
        }
        Path tagged = copy.resolveSibling(copy.getFileName() + "-tagged");
        try (InputStream in = Files.newInputStream(copy);
                OutputStream out = Files.newOutputStream(tagged)) {
            out.write(in.readNBytes(SIGNATURE_AND_HEADER));
            for (Map.Entry<String, byte[]> chunk : chunks.entrySet()) {
                if (!chunk.getKey().equals("iCCP")) {
                    out.write(chunk.getValue());
                }
            }
            in.transferTo(out);
        }
        Files.move(tagged, copy, StandardCopyOption.REPLACE_EXISTING);
    }
}
