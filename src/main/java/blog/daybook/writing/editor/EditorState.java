package blog.daybook.writing.editor;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.posts.EditBasis;
import blog.daybook.text.Secrets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The editor's hidden fields, which say what its text is based on.
 *
 * @param version the version of the post that the editor has loaded
 * @param editor a random name for this opened editor
 * @param sequence how many saves it has sent
 * @param resumes "editor:sequence" of a closed editor whose text was recovered from the browser
 */
public record EditorState(
        @Nullable Integer version,
        @Nullable String editor,
        @Nullable Integer sequence,
        @Nullable String resumes) {

    private static final Pattern SAVE = Pattern.compile("([a-z0-9]{20}):([0-9]{1,9})");

    static EditorState openedAt(@Nullable Integer version) {
        return new EditorState(version, Secrets.random(20), 0, "");
    }

    EditBasis basis() {
        return new EditBasis(
                version, save(editor + ":" + requireNonNullElse(sequence, 0)), save(String.valueOf(resumes)));
    }

    private static EditBasis.@Nullable Save save(String named) {
        Matcher save = SAVE.matcher(named);
        return save.matches() ? new EditBasis.Save(save.group(1), Integer.parseInt(save.group(2))) : null;
    }
}
