package blog.daybook.platform;

import org.jspecify.annotations.Nullable;

/** A failure that its message explains whole, cause and remedy, so that a person is shown no stack trace. */
public class Failure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
