package blog.daybook.media.processing;

/** What an image's headers say. The orientation is Exif's, from 1 to 8. */
record ImageHeaders(int width, int height, int orientation, boolean animated) {

    private static final int MAX_MEGAPIXELS = 100;
    private static final int MAX_SIDE = 65_535;

    void checkSize() {
        if (width <= 0 || height <= 0) {
            throw UnusableFileException.damaged();
        }
        if (pixels() > MAX_MEGAPIXELS * 1_000_000L || Math.max(width, height) > MAX_SIDE) {
            throw new UnusableFileException("media.invalid.pixels", MAX_MEGAPIXELS, MAX_SIDE);
        }
    }

    long pixels() {
        return (long) width * height;
    }

    boolean isUpright() {
        return orientation < 2 || orientation > 8;
    }
}
