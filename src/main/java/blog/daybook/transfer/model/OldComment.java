package blog.daybook.transfer.model;

import blog.daybook.markup.Format;
import blog.daybook.posts.CommentInput;
import blog.daybook.posts.CommentStatus;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A comment of another blog.
 *
 * @param key unique among its post's comments, or empty if the export has none
 * @param parentKey the key of the comment that it answers, or empty
 * @param signer the blog's author who wrote it while signed in
 */
public record OldComment(
        String key,
        String parentKey,
        CommentInput input,
        Format format,
        CommentStatus status,
        @Nullable OldAuthor signer,
        @Nullable Instant createdAt) {}
