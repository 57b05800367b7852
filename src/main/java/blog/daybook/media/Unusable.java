package blog.daybook.media;

import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;

/** Why a file cannot be taken, as a message key. {@link MediaLibrary} words it. */
final class Unusable extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String messageKey;
    private final transient Object[] arguments;

    Unusable(String messageKey, Object... arguments) {
        super(messageKey, null, false, false);
        this.messageKey = messageKey;
        this.arguments = arguments;
    }

    static Unusable damaged() {
        return new Unusable("media.invalid.damaged");
    }

    InvalidInput wordedBy(Checks checks) {
        return checks.refusal("file", messageKey, arguments);
    }
}
