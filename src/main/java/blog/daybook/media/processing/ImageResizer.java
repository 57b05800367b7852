package blog.daybook.media.processing;

import com.twelvemonkeys.imageio.stream.ByteArrayImageInputStream;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.color.ColorSpace;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

/**
 * Rotates and resizes images. To fit a small heap, it handles one image at a time and subsamples a huge one while
 * decoding it.
 */
public final class ImageResizer {

    public static final int WIDEST_COPY = 2400;

    private static final List<Integer> WIDTHS = List.of(WIDEST_COPY, 1600, 800, 400);
    private static final long MAX_DECODED_BYTES = 40_000_000;

    /** The WebP decoder holds the whole picture several times over, however little of it is asked for. */
    private static final long MAX_WEBP_PIXELS = 4_000_000;

    private static final int PREVIEW_PIXELS = 600_000;
    private static final int ALPHA_BAND = 3;
    private static final float FULL_QUALITY = 0.9f;
    private static final float COPY_QUALITY = 0.82f;

    static {
        ImageIO.scanForPlugins();
    }

    private ImageResizer() {}

    record ImageFile(Path file, FileType type, int width, int height) {}

    static boolean canRedraw(FileType type, ImageHeaders headers) {
        return !headers.animated() && (type != FileType.WEBP || headers.pixels() <= MAX_WEBP_PIXELS);
    }

    static synchronized ImageFile rotateUpright(Path image, FileType type, int orientation, Path target)
            throws IOException {
        return write(rotated(decodeAsShown(image, type), orientation), image, type, FULL_QUALITY, target);
    }

    /** Writes the smaller copies to files beside the image, and returns them with the widest first. */
    static synchronized List<ImageFile> resize(Path file, FileType type) throws IOException {
        List<ImageFile> copies = new ArrayList<>();
        BufferedImage image = decodeAsShown(file, type);
        int fullWidth = image.getWidth();
        double shape = (double) image.getHeight() / fullWidth;
        for (int width : WIDTHS) {
            if (width <= fullWidth * 0.9) {
                while (image.getWidth() > width) {
                    image = stepTowards(width, image, shape);
                }
                copies.add(write(image, file, type, COPY_QUALITY, file.resolveSibling("copy-" + width)));
            }
        }
        return copies;
    }

    /**
     * Writes a still JPEG for link previews. It has so few pixels that even a noisy image stays under the size limit
     * for previews.
     */
    static synchronized void drawPreview(Path file, FileType type, Path target) throws IOException {
        BufferedImage image = decodeAsShown(file, type);
        double shape = (double) image.getHeight() / image.getWidth();
        int width = (int) Math.max(1, Math.sqrt(PREVIEW_PIXELS / shape));
        while (image.getWidth() > width) {
            image = stepTowards(width, image, shape);
        }
        BufferedImage opaque = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
        Graphics2D canvas = opaque.createGraphics();
        canvas.drawImage(image, 0, 0, Color.WHITE, null);
        canvas.dispose();
        write(opaque, file, FileType.JPEG, COPY_QUALITY, target);
    }

    /** Bilinear scaling looks at two pixels each way, so a step of more than half would skip some. */
    private static BufferedImage stepTowards(int width, BufferedImage image, double shape) {
        int step = Math.max(width, (image.getWidth() + 1) / 2);
        return scaled(image, step, (int) Math.max(1, Math.round(step * shape)));
    }

    /** Copies carry no ICC profile, so one that the decoder has ignored is applied to the pixels. */
    private static BufferedImage decodeAsShown(Path file, FileType type) throws IOException {
        BufferedImage image = decode(file, type);
        boolean grey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        Optional<ColourProfile> profile = switch (type) {
            case PNG -> PngColours.of(file).profile();
            case JPEG -> grey ? ColourProfile.ofGreyJpeg(file) : Optional.empty();
            default -> Optional.empty();
        };
        if (profile.isEmpty() && !(grey && image.getType() != BufferedImage.TYPE_BYTE_GRAY)) {
            return image;
        }
        BufferedImage rgb =
                grey ? greyAsRgb(image) : drawn(image, new AffineTransform(), image.getWidth(), image.getHeight());
        profile.ifPresent(colours -> colours.convert(rgb));
        return rgb;
    }

    /**
     * Copies the samples directly. Java treats grey samples as linear light, so drawing the image would brighten them.
     */
    private static BufferedImage greyAsRgb(BufferedImage grey) {
        int width = grey.getWidth();
        BufferedImage rgb = blank(grey, width, grey.getHeight());
        Raster samples = grey.getRaster();
        int largest = (1 << grey.getColorModel().getComponentSize(0)) - 1;
        int[] row = new int[width];
        for (int y = 0; y < grey.getHeight(); y++) {
            for (int band = 0; band < rgb.getRaster().getNumBands(); band++) {
                samples.getSamples(0, y, width, 1, band == ALPHA_BAND ? 1 : 0, row);
                for (int x = 0; x < width; x++) {
                    row[x] = (row[x] * 255 + largest / 2) / largest;
                }
                rgb.getRaster().setSamples(0, y, width, 1, band, row);
            }
        }
        return rgb;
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
                ImageReadParam subsampled = reader.getDefaultReadParam();
                subsampled.setSourceSubsampling(every, every, 0, 0);
                return reader.read(0, subsampled);
            } finally {
                reader.dispose();
            }
        } catch (IIOException | EOFException | RuntimeException decodersFailInManyWays) {
            throw UnusableFileException.damaged();
        }
    }

    private static BufferedImage rotated(BufferedImage image, int orientation) {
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
        BufferedImage result = blank(image, width, height);
        Graphics2D canvas = result.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        // Blending with the empty canvas would round the colours of half-transparent pixels.
        canvas.setComposite(AlphaComposite.Src);
        canvas.drawImage(image, transform, null);
        canvas.dispose();
        return result;
    }

    private static BufferedImage blank(BufferedImage like, int width, int height) {
        int layout = like.getColorModel().hasAlpha() ? BufferedImage.TYPE_4BYTE_ABGR : BufferedImage.TYPE_3BYTE_BGR;
        return new BufferedImage(width, height, layout);
    }

    /** Java cannot write WebP, so that becomes a JPEG, or a PNG if it may be transparent. */
    private static ImageFile write(BufferedImage image, Path original, FileType source, float quality, Path target)
            throws IOException {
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
        if (source == FileType.PNG) {
            PngColours.of(original).addTo(target);
        }
        return new ImageFile(target, type, image.getWidth(), image.getHeight());
    }
}
