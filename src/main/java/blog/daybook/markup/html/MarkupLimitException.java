package blog.daybook.markup.html;

import org.jspecify.annotations.Nullable;

/** The text is nested too deeply, or would take too much memory or time to render. */
public final class MarkupLimitException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final Limit limit;

    public MarkupLimitException(Limit limit) {
        this(limit, null);
    }

    public MarkupLimitException(Limit limit, @Nullable Throwable cause) {
        super("The text is past the limit of " + limit.maximum() + " " + limit.unit + ".", cause);
        this.limit = limit;
    }

    public Limit limit() {
        return limit;
    }

    public enum Limit {
        NESTING(100, "levels of nesting"),
        ELEMENTS(200_000, "elements"),
        CELLS(200_000, "table cells"),
        LENGTH(8_000_000, "characters of HTML"),
        /** At each closing bracket the parser walks past every image that is still open in the paragraph. */
        IMAGES(50_000_000, "steps past the images of a paragraph");

        private final int maximum;
        private final String unit;

        Limit(int maximum, String unit) {
            this.maximum = maximum;
            this.unit = unit;
        }

        public int maximum() {
            return maximum;
        }
    }
}
