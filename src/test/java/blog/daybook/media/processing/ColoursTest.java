package blog.daybook.media.processing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import blog.daybook.media.Samples;
import com.twelvemonkeys.imageio.color.ColorSpaces;
import java.awt.Color;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ColoursTest {

    private static final int AFTER_PNG_HEADER = 33;
    private static final int AFTER_JFIF = 20;

    @TempDir
    private Path folder;

    @Test
    void aPngsProfileIsApplied() throws IOException {
        byte[] adobe = ((ICC_ColorSpace) ColorSpaces.getColorSpace(ColorSpaces.CS_ADOBE_RGB_1998))
                .getProfile()
                .getData();

        assertShown(withProfile(flat("png", 8, 95, 158, 77), adobe), FileType.PNG, new Color(39, 159, 69));
        assertShown(withProfile(flat("png", 8, 95, 158, 77, 200), adobe), FileType.PNG, new Color(39, 159, 69, 200));
    }

    @Test
    void greyStaysAsBright() throws IOException {
        assertShown(flat("png", 8, 100, 200), FileType.PNG, new Color(100, 100, 100, 200));
        assertShown(flat("png", 16, 100 * 257, 200 * 257), FileType.PNG, new Color(100, 100, 100, 200));
        assertShown(flat("png", 16, 100 * 257), FileType.PNG, new Color(100, 100, 100));
        assertShown(flat("jpeg", 8, 100), FileType.JPEG, new Color(100, 100, 100));
    }

    /** In linear light, 100 of 255 is what sRGB calls 168. */
    @Test
    void aGreyProfileIsApplied() throws IOException {
        byte[] linear = ICC_Profile.getInstance(ColorSpace.CS_GRAY).getData();
        byte[] segment = Samples.segment(0xE2, Samples.join(Samples.bytes("ICC_PROFILE\0\1\1"), linear));

        assertShown(
                Samples.inserted(flat("jpeg", 8, 100), AFTER_JFIF, segment), FileType.JPEG, new Color(168, 168, 168));
        assertShown(withProfile(flat("png", 8, 100), linear), FileType.PNG, new Color(168, 168, 168));
    }

    @Test
    void aDamagedProfileIsIgnored() throws IOException {
        assertShown(withProfile(flat("png", 8, 95, 158, 77), new byte[200]), FileType.PNG, new Color(95, 158, 77));
    }

    @Test
    void aPngsGammaGoesIntoItsCopies() throws IOException {
        byte[] gamma =
                Samples.chunk("gAMA", ByteBuffer.allocate(4).putInt(100_000).array());
        byte[] png = Samples.inserted(flat("png", 8, 95, 158, 77), AFTER_PNG_HEADER, gamma);

        assertShown(png, FileType.PNG, new Color(95, 158, 77));
        assertThat(copies(png, FileType.PNG))
                .allSatisfy(copy -> assertThat(Files.readAllBytes(copy.file())).containsSequence(gamma));
    }

    private void assertShown(byte[] image, FileType type, Color expected) throws IOException {
        assertThat(copies(image, type)).hasSize(3).allSatisfy(copy -> {
            Color shown = new Color(ImageIO.read(copy.file().toFile()).getRGB(5, 5), true);
            assertThat(shown.getRGBComponents(null)).containsExactly(expected.getRGBComponents(null), within(3f / 255));
        });
    }

    private List<ImageResizer.ImageFile> copies(byte[] image, FileType type) throws IOException {
        Path file = Files.write(Files.createTempDirectory(folder, "image").resolve("image"), image);
        List<ImageResizer.ImageFile> copies = new ArrayList<>(ImageResizer.resize(file, type));
        copies.add(ImageResizer.rotateUpright(file, type, 6, file.resolveSibling("turned")));
        return copies;
    }

    /** One or two samples make a grey image, and an even number gives it alpha. */
    private static byte[] flat(String format, int bits, int... samples) throws IOException {
        boolean alpha = samples.length % 2 == 0;
        ComponentColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(samples.length < 3 ? ColorSpace.CS_GRAY : ColorSpace.CS_sRGB),
                alpha,
                false,
                alpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                bits == 8 ? DataBuffer.TYPE_BYTE : DataBuffer.TYPE_USHORT);
        WritableRaster pixels = model.createCompatibleWritableRaster(1000, 40);
        for (int at = 0; at < 1000 * 40; at++) {
            pixels.setPixel(at % 1000, at / 1000, samples);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(model, pixels, false, null), format, out);
        return out.toByteArray();
    }

    private static byte[] withProfile(byte[] png, byte[] profile) throws IOException {
        byte[] deflated = new DeflaterInputStream(new ByteArrayInputStream(profile)).readAllBytes();
        return Samples.inserted(
                png, AFTER_PNG_HEADER, Samples.chunk("iCCP", Samples.join(Samples.bytes("Profile\0\0"), deflated)));
    }
}
