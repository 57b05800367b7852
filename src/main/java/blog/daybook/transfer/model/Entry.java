package blog.daybook.transfer.model;

import blog.daybook.posts.PostEdit;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A post or page of another blog.
 *
 * @param post all its fields except the text and the tags
 * @param author null if the export names none
 * @param body converts the text on demand, because the first pass over an export does not need it
 * @param comments converts the comments on demand
 * @param coverAlt the alt text of its cover, or empty
 * @param attachments the files that were served beside it even if its text does not use them, as relative addresses
 */
public record Entry(
        Origin origin,
        PostEdit post,
        @Nullable OldAuthor author,
        List<OldTag> tags,
        Supplier<String> body,
        Supplier<List<OldComment>> comments,
        @Nullable Instant createdAt,
        @Nullable Instant updatedAt,
        String coverAlt,
        List<String> attachments) {

    public Entry(
            Origin origin,
            PostEdit post,
            @Nullable OldAuthor author,
            List<OldTag> tags,
            Supplier<String> body,
            Supplier<List<OldComment>> comments,
            @Nullable Instant createdAt,
            @Nullable Instant updatedAt) {
        this(origin, post, author, tags, body, comments, createdAt, updatedAt, "", List.of());
    }
}
