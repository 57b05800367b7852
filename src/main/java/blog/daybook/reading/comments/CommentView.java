package blog.daybook.reading.comments;

import java.util.List;

/**
 * A comment as templates get it.
 *
 * @param url the commenter's site, or empty
 * @param replyUrl empty if comments are closed
 */
public record CommentView(
        long id,
        String commenter,
        String url,
        boolean byAuthor,
        String date,
        String datetime,
        String html,
        String replyUrl,
        List<CommentView> replies) {}
