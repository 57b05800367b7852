package blog.daybook.posts.editing;

import blog.daybook.messages.Checks;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import jakarta.validation.groups.Default;
import java.time.Instant;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.validation.FieldError;

/** Decides which constraints of {@link PostEdit} a post must meet, which depends on the post as it is stored. */
@Component
public class PostRules {

    private static final Instant EARLIEST = Instant.parse("1000-01-02T00:00:00Z");
    private static final Instant LATEST = Instant.parse("9999-12-30T00:00:00Z");

    private final Checks checks;

    PostRules(Checks checks) {
        this.checks = checks;
    }

    /** An imported post stays editable: its title and text are checked only when they change. */
    void checkEdit(Post post, PostEdit edit) {
        boolean keepsTitle = post.isImported() && edit.title().equals(post.title());
        boolean keepsContent = post.isImported() && edit.content().equals(post.content());
        checks.refuseAny(errorsIn(edit, edit.published() ? PostEdit.Complete.class : Default.class)
                .filter(error -> !(keepsTitle && error.getField().equals("title")))
                .filter(error -> !(keepsContent && error.getField().equals("content"))));
    }

    /** An imported post keeps whatever title it had, and may be empty. */
    public void checkImport(PostEdit edit) {
        checks.refuseAny(
                errorsIn(edit, Default.class).filter(error -> !error.getField().equals("title")));
    }

    private Stream<FieldError> errorsIn(PostEdit edit, Class<?> group) {
        return Stream.concat(
                checks.errorsIn(edit, group),
                Stream.ofNullable(edit.publishedAt())
                        .filter(date -> date.isBefore(EARLIEST) || date.isAfter(LATEST))
                        .map(date -> checks.error("published_at", "invalid.date.range")));
    }
}
