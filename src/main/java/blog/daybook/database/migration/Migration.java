package blog.daybook.database.migration;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** One version of the schema. {@code appliedAt} is null while it is pending. */
public record Migration(
        int version, String description, @Nullable Instant appliedAt) {

    public boolean isPending() {
        return appliedAt == null;
    }

    /** A migration that was just run, or undone. */
    public record Step(int version, String description, boolean undone, Duration took) {}
}
