package blog.daybook.posts;

import jakarta.persistence.Embeddable;
import org.jspecify.annotations.Nullable;

/**
 * The last save of a post, by which two authors who edit at once are detected. The version is not a JPA lock, because
 * writes already run one at a time.
 *
 * @param editor the name of the opened editor that sent it; null for a script or an import
 * @param editorSequence its number among the saves of that editor
 */
@Embeddable
public record LastSave(int version, @Nullable String editor, int editorSequence) {

    static final LastSave NONE = new LastSave(0, null, 0);

    LastSave next(EditBasis basis) {
        return new LastSave(version + 1, basis.editor(), basis.sequence());
    }

    /** Whether somebody else made this save after the edit began. */
    public boolean conflictsWith(EditBasis basis) {
        return basis.version() != null && basis.version() != version && !leadsUpTo(basis);
    }

    /** Whether this is the same save of the same editor, or a later one. */
    public boolean supersedes(EditBasis basis) {
        return editor != null && editor.equals(basis.editor()) && editorSequence >= basis.sequence();
    }

    /** Whether the edit builds on this save. */
    public boolean leadsUpTo(EditBasis basis) {
        return editor != null && basis.follows(new EditBasis.Save(editor, editorSequence));
    }
}
