package blog.daybook.posts.comments;

import blog.daybook.posts.Comment;

/** An author has deleted a comment or marked it as spam. Listeners run inside the transaction. */
public record CommentRemoved(Comment comment) {}
