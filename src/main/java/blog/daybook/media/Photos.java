package blog.daybook.media;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import org.springframework.util.FileCopyUtils;

/** Turns and resizes images in a small heap: one at a time, and a huge one is thinned out as it is decoded. */
final class Photos {

    static final int WIDEST_COPY = 2400;

    private static final List<Integer> WIDTHS = List.of(WIDEST_COPY, 1600, 800, 400);
    private static final long MAX_DECODED_BYTES = 40_000_000;

    /** The WebP decoder holds the whole picture several times over, however little of it is asked for. */
    private static final long MAX_WEBP_PIXELS = 4_000_000;

    private static final float FULL_QUALITY = 0.9f;
    private static final float COPY_QUALITY = 0.82f;

    static {
        ImageIO.scanForPlugins();
    }

    private Photos() {}

    record Drawn(Path file, FileType type, int width, int height) {}

    static boolean canRedraw(FileType type, ImageFacts facts) {
        return !facts.animated() && (type != FileType.WEBP || facts.pixels() <= MAX_WEBP_PIXELS);
    }

    static synchronized Drawn turnUpright(Path image, FileType type, int orientation, Path target) throws IOException {
        return write(turned(decode(image, type), orientation), type, FULL_QUALITY, target);
    }

    /** Widest first, in files beside the image. */
    static synchronized List<Drawn> resize(Path file, FileType type) throws IOException {
        List<Drawn> copies = new ArrayList<>();
        BufferedImage image = decode(file, type);
        int fullWidth = image.getWidth();
        double shape = (double) image.getHeight() / fullWidth;
        for (int width : WIDTHS) {
            if (width <= fullWidth * 0.9) {
                // Bilinear scaling looks at two pixels each way, so one larger step would skip some.
                while (image.getWidth() > width) {
                    int step = Math.max(width, (image.getWidth() + 1) / 2);
                    image = scaled(image, step, (int) Math.max(1, Math.round(step * shape)));
                }
                copies.add(write(image, type, COPY_QUALITY, file.resolveSibling("copy-" + width)));
            }
        }
        return copies;
    }

    private static BufferedImage decode(Path file, FileType type) throws IOException {
        // The WebP decoder seeks every few bits, which on a file is a system call each time.
        try (ImageInputStream in = type == FileType.WEBP
                ? new ByteArrayImageInputStream(FileCopyUtils.copyToByteArray(file.toFile()))
                : new FileImageInputStream(file.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in, true, true);
                int pixelBytes = Math.max(
                        3, reader.getImageTypes(0).next().getColorModel().getPixelSize() / 8);
                double bytes = (double) reader.getWidth(0) * reader.getHeight(0) * pixelBytes;
                int every = (int) Math.ceil(Math.sqrt(bytes / MAX_DECODED_BYTES));
                ImageReadParam thinned = reader.getDefaultReadParam();
                thinned.setSourceSubsampling(every, every, 0, 0);
                return reader.read(0, thinned);
            } finally {
                reader.dispose();
            }
        } catch (IIOException | EOFException | RuntimeException decodersFailInManyWays) {
            throw Unusable.damaged();
        }
    }

    private static BufferedImage turned(BufferedImage image, int orientation) {
        int width = image.getWidth();
        int height = image.getHeight();
        AffineTransform turn = switch (orientation) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            case 8 -> new AffineTransform(0, -1, 1, 0, 0, width);
            default -> new AffineTransform();
        };
        return orientation >= 5 ? drawn(image, turn, height, width) : drawn(image, turn, width, height);
    }

    private static BufferedImage scaled(BufferedImage image, int width, int height) {
        AffineTransform scale = AffineTransform.getScaleInstance(
                (double) width / image.getWidth(), (double) height / image.getHeight());
        return drawn(image, scale, width, height);
    }

    private static BufferedImage drawn(BufferedImage image, AffineTransform transform, int width, int height) {
        int layout = image.getColorModel().hasAlpha() ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR;
        BufferedImage result = new BufferedImage(width, height, layout);
        Graphics2D canvas = result.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        canvas.drawImage(image, transform, null);
        canvas.dispose();
        return result;
    }

    /** Java cannot write WebP, so that becomes a JPEG, or a PNG if it may be transparent. */
    private static Drawn write(BufferedImage image, FileType source, float quality, Path target) throws IOException {
        boolean lossless = source == FileType.PNG
                || source == FileType.GIF
                || image.getColorModel().hasAlpha();
        FileType type = lossless ? FileType.PNG : FileType.JPEG;
        ImageWriter writer =
                ImageIO.getImageWritersByMIMEType(type.contentType()).next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        if (!lossless) {
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality);
        }
        try (ImageOutputStream out = new FileImageOutputStream(target.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        } finally {
            writer.dispose();
        }
        return new Drawn(target, type, image.getWidth(), image.getHeight());
    }
}
