package blog.daybook.posts.editing;

import blog.daybook.messages.Checks;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** What a post must be like to be saved. */
@Component
public class PostRules {

    private static final Instant EARLIEST = Instant.parse("1000-01-02T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-30T00:00:00Z");

    private final Checks checks;

    PostRules(Checks checks) {
        this.checks = checks;
    }

    void checkEdit(Post post, PostEdit edit) {
        Map<String, List<String>> errors = errorsInLimits(edit);
        if (edit.published()) {
            errors.putAll(checks.errorsIn(edit, PostEdit.Complete.class));
        }
        if (post.isImported()) {
            waiveWhatIsUnchanged(errors, post.edit(), edit);
        }
        checks.refuseAny(errors);
    }

    /** An imported post keeps whatever title it had, and may be empty. */
    public void checkImport(PostEdit edit) {
        Map<String, List<String>> errors = errorsInLimits(edit);
        errors.remove("title");
        checks.refuseAny(errors);
    }

    private Map<String, List<String>> errorsInLimits(PostEdit edit) {
        Map<String, List<String>> errors = checks.errorsIn(edit, jakarta.validation.groups.Default.class);
        Instant date = edit.publishedAt();
        if (date != null && (date.isBefore(EARLIEST) || date.isAfter(LATEST))) {
            errors.putAll(checks.refusal("published_at", "invalid.date.range").errors());
        }
        return errors;
    }

    private static void waiveWhatIsUnchanged(Map<String, List<String>> errors, PostEdit before, PostEdit edit) {
        if (edit.title().equals(before.title())) {
            errors.remove("title");
        }
        if (edit.content().equals(before.content())) {
            errors.remove("content");
        }
    }
}
