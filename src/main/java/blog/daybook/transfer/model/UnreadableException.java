package blog.daybook.transfer.model;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.messages.Messages;
import java.util.Arrays;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;

/** An export that cannot be imported. The message {@code import.failure.KEY} says why, in the reader's language. */
public class UnreadableException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String key;
    private final String[] arguments;

    public UnreadableException(String key, Object... arguments) {
        super(key + " " + Arrays.toString(arguments));
        this.key = key;
        this.arguments = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    }

    public static UnreadableException json(String file, JacksonException cause) {
        TokenStreamLocation where = requireNonNullElse(cause.getLocation(), TokenStreamLocation.NA);
        return new UnreadableException(
                "json",
                file,
                where.getLineNr(),
                where.getColumnNr(),
                cause.getOriginalMessage().replaceFirst("(?s)\\s*\\((for|start marker) .*", ""));
    }

    public String explain(Messages messages) {
        return messages.get("import.failure." + key, (Object[]) arguments);
    }
}
