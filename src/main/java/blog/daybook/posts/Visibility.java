package blog.daybook.posts;

import jakarta.persistence.Embeddable;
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

    /** For a row of posts that lists show. H2 uses an index for a boolean only if it is compared with a value. */
    public static String isInLists(String table) {
        return table + ".in_lists = true and " + isPublic(table);
    }

    /** For a row of posts. Naming the trash in every case leads H2 to the index {@code posts_by_state}. */
    public static String has(Status status, String table) {
        String kept = table + ".trashed_at is null and ";
        return switch (status) {
            case PUBLISHED -> kept + isPublic(table);
            case SCHEDULED -> kept + "not (" + isPublic(table) + ")";
            case DRAFT -> kept + table + ".public_from is null";
            case TRASHED -> table + ".trashed_at is not null";
        };
    }

    static @Nullable Instant publicFrom(boolean published, boolean trashed, @Nullable Instant publishedAt) {
        return published && !trashed ? publishedAt : null;
    }

    public static Status status(@Nullable Instant publicFrom, boolean trashed, Instant now) {
        if (publicFrom == null) {
            return trashed ? Status.TRASHED : Status.DRAFT;
        }
        return publicFrom.isAfter(now) ? Status.SCHEDULED : Status.PUBLISHED;
    }

    /**
     * Where readers can come across a public post. An unlisted post is found only by its address. A translation is also
     * found by search and in the sitemap, but lists show its original.
     *
     * @param translationOf the id of the original
     * @param inLists follows from the other two, and is stored for the indexes
     */
    @Embeddable
    public record Listing(boolean listed, @Nullable Long translationOf, boolean inLists) {

        static final Listing ORDINARY = of(true, null);

        public static Listing of(boolean listed, @Nullable Long translationOf) {
            return new Listing(listed, translationOf, listed && translationOf == null);
        }
    }
}
