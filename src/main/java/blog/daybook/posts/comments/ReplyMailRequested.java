package blog.daybook.posts.comments;

import blog.daybook.posts.Comment;
import java.util.Locale;

/** A comment's writer wants mail, in this language, about the replies to it. Listeners run inside the transaction. */
public record ReplyMailRequested(Comment comment, Locale language) {}
