package blog.daybook.media.processing;

import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;

/** An uploaded file is refused. The exception holds the key of the message that says why. */
public final class UnusableFileException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String messageKey;
    private final transient Object[] arguments;

    UnusableFileException(String messageKey, Object... arguments) {
        super(messageKey, null, false, false);
        this.messageKey = messageKey;
        this.arguments = arguments;
    }

    static UnusableFileException damaged() {
        return new UnusableFileException("media.invalid.damaged");
    }

    public InvalidInput wordedBy(Checks checks) {
        return checks.refusal("file", messageKey, arguments);
    }
}
