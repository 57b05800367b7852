package blog.daybook.markup;

import org.jspecify.annotations.Nullable;

/** The text nests more than {@link #LIMIT} deep, or is built so that its HTML would grow out of all proportion. */
public final class TooDeepException extends RuntimeException {

    public static final int LIMIT = 100;

    private static final long serialVersionUID = 1L;

    TooDeepException() {
        this(null);
    }

    TooDeepException(@Nullable Throwable cause) {
        super("The text is nested more than " + LIMIT + " levels deep, or is too intricate to display.", cause);
    }
}
