package blog.daybook.posts;

import org.jspecify.annotations.Nullable;

/**
 * What an edit started from.
 *
 * @param version the version that the editor had loaded; null to overwrite whatever is there
 * @param save which editor sends it, whose own earlier saves are no conflict; null for a script
 * @param resumes the last save of a closed editor, whose unconfirmed text this one has recovered
 */
public record EditBasis(
        @Nullable Integer version,
        @Nullable Save save,
        @Nullable Save resumes) {

    public static final EditBasis NONE = of(null);

    public static EditBasis of(@Nullable Integer version) {
        return new EditBasis(version, null, null);
    }

    public @Nullable String editor() {
        return save == null ? null : save.editor();
    }

    public int sequence() {
        return save == null ? 0 : save.sequence();
    }

    /** Whether this edit builds on that save, even if its answer never arrived. */
    public boolean follows(Save last) {
        return last.editor().equals(editor())
                || (resumes != null && last.editor().equals(resumes.editor()) && last.sequence() <= resumes.sequence());
    }

    /** One save of one opened editor. Saves are numbered because they can arrive out of order. */
    public record Save(String editor, int sequence) {}
}
