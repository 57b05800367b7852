package blog.daybook.markup;

/** How wide {@code blog.css} shows photos, in CSS pixels. A browser must be told before it has read the styles. */
public final class PhotoWidths {

    public static final int COLUMN = 656;
    public static final int WIDE = 1024;

    /** The part of a narrow window that its margins leave. */
    private static final double INSIDE_MARGINS = 0.92;

    /** A photo that is less oblong would be taller than most windows if it were wide. */
    private static final double LANDSCAPE = 1.25;

    private PhotoWidths() {}

    /** Whether a photo of this size is shown wider than the text. */
    public static boolean isWide(int width, int height) {
        return width >= WIDE && width >= height * LANDSCAPE;
    }

    /** The {@code sizes} attribute of an image that fills this share of a box, which is at most this wide. */
    public static String sizes(int box, double share) {
        return "(max-width: " + Math.round(box / INSIDE_MARGINS) + "px) " + Math.round(100 * INSIDE_MARGINS * share)
                + "vw, " + Math.round(box * share) + "px";
    }
}
