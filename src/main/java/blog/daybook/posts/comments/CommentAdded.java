package blog.daybook.posts.comments;

import blog.daybook.posts.Comment;

/** A reader's or an author's comment has been stored. Listeners run inside its transaction. Imports publish none. */
public record CommentAdded(Comment comment) {}
