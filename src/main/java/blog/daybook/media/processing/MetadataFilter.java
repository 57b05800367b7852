package blog.daybook.media.processing;

import static java.util.Objects.requireNonNullElse;

import com.drew.lang.ByteArrayReader;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifDirectoryBase;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.springframework.util.StreamUtils;

/**
 * Copies an image without decoding it, and keeps only the parts that are needed to show it. It uses an allow-list,
 * because a location can be in Exif, in XMP, in a comment, or in a second picture after the end of the first.
 */
abstract sealed class MetadataFilter permits JpegFilter, PngFilter, GifFilter, WebpFilter {

    private static final int MAX_EXIF = 1 << 16;

    protected int width;
    protected int height;
    protected boolean animated;
    private int orientation;

    static ImageHeaders copy(FileType type, Path from, Path to) throws IOException {
        MetadataFilter filter = switch (type) {
            case JPEG -> new JpegFilter();
            case PNG -> new PngFilter();
            case GIF -> new GifFilter();
            case WEBP -> new WebpFilter();
            default -> throw new IllegalArgumentException(type + " is not an image");
        };
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(from)));
                DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(to)))) {
            filter.filter(in, out);
        } catch (EOFException | IndexOutOfBoundsException cutShort) {
            throw UnusableFileException.damaged();
        }
        filter.finish(to);
        return new ImageHeaders(filter.width, filter.height, filter.orientation, filter.animated);
    }

    protected abstract void filter(DataInputStream in, DataOutputStream out) throws IOException;

    protected void finish(Path copy) throws IOException {}

    protected final void readExif(DataInputStream in, long length) throws IOException {
        byte[] exif = read(in, (int) Math.min(length, MAX_EXIF));
        in.skipNBytes(length - exif.length);
        readExif(exif);
    }

    protected final void readExif(byte[] exif) {
        Metadata metadata = new Metadata();
        int start = startsWith(exif, ExifReader.JPEG_SEGMENT_PREAMBLE) ? ExifReader.JPEG_SEGMENT_PREAMBLE.length() : 0;
        new ExifReader().extract(new ByteArrayReader(Arrays.copyOfRange(exif, start, exif.length)), metadata);
        ExifIFD0Directory main = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
        if (main != null && orientation == 0) {
            orientation = requireNonNullElse(main.getInteger(ExifDirectoryBase.TAG_ORIENTATION), 0);
        }
    }

    protected static byte[] read(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    protected static void pass(DataInputStream in, DataOutputStream out, long length) throws IOException {
        if (length > 0 && StreamUtils.copyRange(in, out, 0, length - 1) < length) {
            throw new EOFException();
        }
    }

    protected static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    protected static boolean startsWith(byte[] bytes, String prefix) {
        return text(Arrays.copyOf(bytes, prefix.length())).equals(prefix);
    }
}
