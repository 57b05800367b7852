package blog.daybook.posts.comments;

import blog.daybook.posts.Comment;

/** An author has approved a comment, perhaps not for the first time. Listeners run inside the transaction. */
public record CommentApproved(Comment comment) {}
