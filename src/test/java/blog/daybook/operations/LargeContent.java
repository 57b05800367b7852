package blog.daybook.operations;

import static java.nio.charset.StandardCharsets.US_ASCII;

import blog.daybook.testing.Visitor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;

/** Texts and files that are large, yet within the documented limits. */
final class LargeContent {

    static final int FILE_BYTES = 30 << 20;

    static final List<String> WORDS = List.of(
            "garden window letter morning river winter market kitchen harbour quiet question evening".split(" "));

    private LargeContent() {}

    static String prose(int characters, int seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder();
        for (int count = 1; text.length() < characters; count++) {
            text.append(WORDS.get(random.nextInt(WORDS.size()))).append(count % 80 == 0 ? ".\n\n" : " ");
        }
        return text.substring(0, characters);
    }

    /** Its cells are so short that the HTML is several times as large as the Markdown. */
    static String table(int characters) {
        String row = "|12".repeat(10) + "|\n";
        return row + "|-".repeat(10) + "|\n" + row.repeat(characters / row.length());
    }

    /** Uploads a PDF that does not compress, and returns its path. */
    static String uploadFile(Visitor author) {
        byte[] file = new byte[FILE_BYTES];
        new Random(1).nextBytes(file);
        byte[] signature = "%PDF-1.7\n".getBytes(US_ASCII);
        System.arraycopy(signature, 0, file, 0, signature.length);
        return Writes.pathOf(author.upload("/media.json", "large.pdf", file));
    }

    /** A grainy JPEG of 12 megapixels, as a phone takes them, that differs for each number. */
    static byte[] photo(int number) throws IOException {
        var picture = new BufferedImage(4000, 3000, BufferedImage.TYPE_3BYTE_BGR);
        Random random = new Random(number);
        byte[] row = new byte[3 * picture.getWidth()];
        for (int y = 0; y < picture.getHeight(); y++) {
            random.nextBytes(row);
            for (int x = 0; x < row.length; x++) {
                row[x] = (byte) ((x + y) / 70 + (row[x] & 31));
            }
            picture.getRaster().setDataElements(0, y, picture.getWidth(), 1, row);
        }
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(picture, "jpeg", bytes);
        return bytes.toByteArray();
    }
}
