package blog.daybook.writing.lists;

import blog.daybook.posts.tags.TagName;
import blog.daybook.text.Text;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;

/**
 * What to do with the ticked posts.
 *
 * @param all the posts that the page listed, if "all" is ticked. The box carries their ids, so it needs no script
 * @param confirmed whether the author has answered the question that comes before unpublishing
 */
public record BulkForm(
        @Nullable Action action,
        @Size(max = MOST, message = "{bulk.invalid.many}") List<Long> ids,
        @Size(max = MOST, message = "{bulk.invalid.many}") List<Long> all,
        String tags,
        @Nullable Boolean confirmed) {

    private static final int MOST = 100;

    static final BulkForm BLANK = new BulkForm(null, List.of(), List.of(), "", null);

    public enum Action {
        TAG,
        UNPUBLISH,
        TRASH,
        RESTORE
    }

    public BulkForm {
        ids = distinct(ids);
        all = distinct(all);
        tags = Text.line(tags);
    }

    private static List<Long> distinct(@Nullable List<Long> sent) {
        return sent == null
                ? List.of()
                : sent.stream().filter(Objects::nonNull).distinct().toList();
    }

    public List<Long> chosen() {
        return all.isEmpty() ? ids : all;
    }

    List<String> tagNames() {
        return TagName.distinct(TagName.split(tags));
    }

    void check(Errors errors) {
        if (action == null) {
            errors.reject("bulk.invalid.action");
        }
        if (chosen().isEmpty()) {
            errors.reject("bulk.invalid.none");
        }
        if (action == Action.TAG && tagNames().isEmpty()) {
            errors.rejectValue("tags", "bulk.invalid.tags");
        }
    }
}
