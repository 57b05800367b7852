package blog.daybook.posts;

import org.jspecify.annotations.Nullable;

/**
 * What an edit started from.
 *
 * @param version the version that the editor had loaded; null to overwrite whatever is there
 * @param editor names one opened editor, whose own earlier saves are no conflict
 * @param sequence counts that editor's saves, which can arrive out of order
 */
public record EditBasis(@Nullable Integer version, @Nullable String editor, int sequence) {

    public static final EditBasis NONE = new EditBasis(null, null, 0);

    public static EditBasis of(@Nullable Integer version) {
        return new EditBasis(version, null, 0);
    }
}
