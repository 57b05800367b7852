package blog.daybook.posts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The one definition of "public": published, not in the trash, and dated no later than now. The first two are folded
 * into the column {@code public_from}, so that scheduling needs no job and a list of public posts is one index range.
 */
public final class Visibility {

    private Visibility() {}

    /** The SQL condition for a row of posts or taggings. It takes the parameter {@code now}. */
    public static String isPublic(String table) {
        return table + ".public_from <= :now";
    }

    static String has(Status status, String table) {
        return switch (status) {
            case PUBLISHED -> isPublic(table);
            case SCHEDULED -> "not (" + isPublic(table) + ")";
            case DRAFT -> table + ".public_from is null and " + table + ".trashed_at is null";
            case TRASHED -> table + ".trashed_at is not null";
        };
    }

    static @Nullable Instant publicFrom(boolean published, boolean trashed, @Nullable Instant publishedAt) {
        return published && !trashed ? publishedAt : null;
    }

    static Status status(@Nullable Instant publicFrom, boolean trashed, Instant now) {
        if (publicFrom == null) {
            return trashed ? Status.TRASHED : Status.DRAFT;
        }
        return publicFrom.isAfter(now) ? Status.SCHEDULED : Status.PUBLISHED;
    }
}
