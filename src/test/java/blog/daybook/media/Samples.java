package blog.daybook.media;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import org.springframework.core.io.ClassPathResource;

/** Small files of each type. A picture is blue, with its top left quarter red. */
public final class Samples {

    /** Stands wherever a file can hold a position. */
    static final String PLACE = "51.4779N-0.0015W";

    private Samples() {}

    public static byte[] picture(String format, int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = image.createGraphics();
        canvas.setColor(Color.BLUE);
        canvas.fillRect(0, 0, width, height);
        canvas.setColor(Color.RED);
        canvas.fillRect(0, 0, width / 2, height / 2);
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            ImageIO.write(image, format, out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] file(String name) throws IOException {
        return new ClassPathResource("media/" + name).getContentAsByteArray();
    }

    /** The position is in Exif, in XMP, in a comment and after the end. */
    static byte[] jpegWithPlace(int width, int height, int orientation) {
        byte[] jpeg = picture("jpeg", width, height);
        byte[] segments = join(
                segment(0xE1, join(bytes("Exif\0\0"), exif(orientation))),
                segment(0xE1, bytes("http://ns.adobe.com/xap/1.0/\0" + PLACE)),
                segment(0xFE, bytes(PLACE)));
        return join(inserted(jpeg, 20, segments), bytes(PLACE));
    }

    static byte[] pngWithPlace(int orientation) {
        byte[] chunks = join(chunk("eXIf", exif(orientation)), chunk("tEXt", bytes("Comment\0" + PLACE)));
        return join(inserted(picture("png", 1000, 500), 33, chunks), bytes(PLACE));
    }

    static byte[] gifWithPlace() throws IOException {
        byte[] gif = file("animated.gif");
        return inserted(gif, gif.length - 1, bytes("!\u00FE" + (char) PLACE.length() + PLACE + "\0"));
    }

    static byte[] webpWithPlace(String name) throws IOException {
        byte[] exif = exif(1);
        byte[] webp = join(file(name), bytes("EXIF"), number(Integer.reverseBytes(exif.length)), exif);
        return ByteBuffer.wrap(webp)
                .putInt(4, Integer.reverseBytes(webp.length - 8))
                .array();
    }

    static byte[] movieWithPlace() {
        return join(
                box("ftyp", bytes("isom\0\0\0\0isom")),
                box("moov", box("udta", box("©xyz", bytes(PLACE)))),
                box("mdat", bytes("the moving pictures")));
    }

    /** Only its header says how large it is. */
    static byte[] pngThatClaims(int width, int height) {
        byte[] png = picture("png", 8, 8);
        return ByteBuffer.wrap(png).putInt(16, width).putInt(20, height).array();
    }

    /** An orientation, and a GPS directory whose one entry is the name of the area. */
    private static byte[] exif(int orientation) {
        return join(
                HexFormat.of()
                        .parseHex("4d4d002a00000008" + "0002" + "01120003000000010%03x0000".formatted(orientation)
                                + "882500040000000100000026" + "00000000" + "0001" + "001c00070000001000000038"
                                + "00000000"),
                bytes(PLACE));
    }

    public static byte[] segment(int marker, byte[] data) {
        return join(number(0xFF << 24 | marker << 16 | (data.length + 2)), data);
    }

    public static byte[] chunk(String name, byte[] data) {
        CRC32 checksum = new CRC32();
        checksum.update(join(bytes(name), data));
        return join(number(data.length), bytes(name), data, number((int) checksum.getValue()));
    }

    private static byte[] box(String name, byte[] data) {
        return join(number(data.length + 8), bytes(name), data);
    }

    public static byte[] inserted(byte[] whole, int at, byte[] part) {
        return join(Arrays.copyOf(whole, at), part, Arrays.copyOfRange(whole, at, whole.length));
    }

    private static byte[] number(int value) {
        return ByteBuffer.allocate(4).putInt(value).array();
    }

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        Stream.of(parts).forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
