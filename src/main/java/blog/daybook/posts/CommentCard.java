package blog.daybook.posts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A comment as anyone may see it: without its e-mail address. */
public record CommentCard(
        long id,
        long postId,
        @Nullable Long parentId,
        String commenter,
        String url,
        boolean byAuthor,
        String body,
        String html,
        Instant createdAt) {}
