package blog.daybook.media.processing;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An ICC profile that browsers obey and Java's decoders ignore: that of any PNG, and that of a grey JPEG. */
final class ColourProfile {

    static final int MAX_BYTES = 4_000_000;

    /** "ICC_PROFILE", a zero, the number of the segment and the count of segments. */
    private static final int JPEG_SEGMENT_HEADER = 14;

    private static final int[] RGB_BANDS = {0, 1, 2};
    private static final int WHITE = 255;

    /** Takes and gives a row of red, green and blue samples. */
    private final UnaryOperator<int[]> toSrgb;

    private ColourProfile(UnaryOperator<int[]> toSrgb) {
        this.toSrgb = toSrgb;
    }

    /** Empty if the profile is damaged or is for another kind of image. Browsers then ignore it too. */
    static Optional<ColourProfile> parse(byte[] bytes, boolean grey) {
        try {
            ICC_Profile profile = ICC_Profile.getInstance(bytes);
            if (profile.getColorSpaceType() != (grey ? ColorSpace.TYPE_GRAY : ColorSpace.TYPE_RGB)) {
                return Optional.empty();
            }
            ColourProfile parsed = new ColourProfile(grey ? greyConversion(profile) : rgbConversion(profile));
            // Some damage shows only when a profile is first used.
            parsed.convert(new BufferedImage(1, 1, BufferedImage.TYPE_3BYTE_BGR));
            return Optional.of(parsed);
        } catch (IllegalArgumentException | CMMException damaged) {
            return Optional.empty();
        }
    }

    static Optional<ColourProfile> ofGreyJpeg(Path file) throws IOException {
        ByteArrayOutputStream profile = new ByteArrayOutputStream();
        try {
            for (byte[] segment : JpegSegmentReader.readSegments(file.toFile(), List.of(JpegSegmentType.APP2))
                    .getSegments(JpegSegmentType.APP2)) {
                if (segment.length > JPEG_SEGMENT_HEADER && profile.size() < MAX_BYTES) {
                    profile.write(segment, JPEG_SEGMENT_HEADER, segment.length - JPEG_SEGMENT_HEADER);
                }
            }
        } catch (JpegProcessingException unreadable) {
            return Optional.empty();
        }
        return profile.size() == 0 ? Optional.empty() : parse(profile.toByteArray(), true);
    }

    private static UnaryOperator<int[]> greyConversion(ICC_Profile profile) {
        ColorSpace space = new ICC_ColorSpace(profile);
        int[] shown = new int[WHITE + 1];
        for (int level = 0; level <= WHITE; level++) {
            shown[level] = Math.round(space.toRGB(new float[] {(float) level / WHITE})[1] * WHITE);
        }
        return row -> {
            for (int at = 0; at < row.length; at++) {
                row[at] = shown[row[at]];
            }
            return row;
        };
    }

    private static UnaryOperator<int[]> rgbConversion(ICC_Profile profile) {
        ColorConvertOp convert =
                new ColorConvertOp(new ICC_Profile[] {profile, ICC_Profile.getInstance(ColorSpace.CS_sRGB)}, null);
        return row -> {
            int width = row.length / RGB_BANDS.length;
            WritableRaster pixels =
                    Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, width, 1, RGB_BANDS.length, null);
            pixels.setPixels(0, 0, width, 1, row);
            return convert.filter(pixels, pixels.createCompatibleWritableRaster())
                    .getPixels(0, 0, width, 1, row);
        };
    }

    /** Changes the pixels, which must be 8-bit red, green and blue, to sRGB. Any alpha stays. */
    void convert(BufferedImage image) {
        int width = image.getWidth();
        WritableRaster colours = image.getRaster().createWritableChild(0, 0, width, image.getHeight(), 0, 0, RGB_BANDS);
        int[] row = new int[width * RGB_BANDS.length];
        for (int y = 0; y < image.getHeight(); y++) {
            colours.setPixels(0, y, width, 1, toSrgb.apply(colours.getPixels(0, y, width, 1, row)));
        }
    }
}
