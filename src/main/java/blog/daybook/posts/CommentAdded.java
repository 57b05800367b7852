package blog.daybook.posts;

/** A reader's comment has been stored. Listeners run inside its transaction. Imports publish none. */
public record CommentAdded(Comment comment) {}
