package blog.daybook.platform;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** A failure whose message gives both the cause and the remedy, so that the user is shown no stack trace. */
public class Failure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Returns the first line of the root cause's message, in a form that fits in brackets within a sentence. */
    public static String reasonOf(Throwable thrown) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(thrown);
        return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
                .replaceFirst("(?s)(; SQL statement:|\\R).*", "")
                .replaceFirst("[.\\s]+$", "");
    }
}
