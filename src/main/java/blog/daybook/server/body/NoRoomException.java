package blog.daybook.server.body;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A body cannot be kept, because the bodies that wait for slow clients fill their budget or the disk. */
public final class NoRoomException extends IOException {

    private static final long serialVersionUID = 1L;

    NoRoomException(@Nullable IOException cause) {
        super("There is no room for another body", cause);
    }
}
