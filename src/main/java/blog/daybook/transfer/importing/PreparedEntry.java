package blog.daybook.transfer.importing;

import blog.daybook.transfer.model.OldAuthor;
import blog.daybook.transfer.model.OldComment;
import blog.daybook.transfer.model.OldTag;
import blog.daybook.transfer.model.Origin;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry that is ready to be written.
 *
 * @param postId the id of the existing post, or 0 for a new one
 * @param text null if the post stays as it is
 * @param redirects the old addresses that do not yet redirect to it
 */
record PreparedEntry(long postId, @Nullable Text text, List<PreparedComment> comments, List<String> redirects) {

    /** The post's own fields. The size is the length of its source text in characters. */
    record Text(
            ImportedPosts.CheckedPost post,
            int size,
            @Nullable String path,
            @Nullable OldAuthor author,
            List<OldTag> tags,
            Instant createdAt,
            Instant updatedAt,
            String key,
            Origin origin,
            String digest) {}

    record PreparedComment(OldComment old, ImportedPosts.CheckedComment text, Instant createdAt) {}

    int size() {
        return (text == null ? 0 : text.size())
                + comments.stream()
                        .mapToInt(comment -> comment.old().input().body().length())
                        .sum();
    }
}
