package blog.daybook.posts;

public enum CommentStatus {
    APPROVED,
    PENDING,
    SPAM
}
