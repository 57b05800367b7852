package blog.daybook.platform;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;

/** A failure that its message explains whole, cause and remedy, so that a person is shown no stack trace. */
public class Failure extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public Failure(String message) {
        super(message);
    }

    public Failure(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** The first line of what the deepest cause says, to stand in brackets within a sentence. */
    public static String reasonOf(Throwable thrown) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(thrown);
        return Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName())
                .replaceFirst("(?s)(; SQL statement:|\\R).*", "")
                .replaceFirst("[.\\s]+$", "");
    }
}
