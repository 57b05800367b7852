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
 * @param postId the post that it is already, or 0
 * @param text null if the post stays as it is
 * @param redirects the sources of the redirects that it still lacks
 */
record PreparedEntry(long postId, @Nullable Text text, List<Remark> comments, List<String> redirects) {

    /** The size is that of the source, in characters. */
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

    record Remark(OldComment old, ImportedPosts.CheckedComment text, Instant createdAt) {}

    int size() {
        return (text == null ? 0 : text.size())
                + comments.stream()
                        .mapToInt(comment -> comment.old().input().body().length())
                        .sum();
    }
}
