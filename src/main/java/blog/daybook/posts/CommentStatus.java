package blog.daybook.posts;

public enum CommentStatus {
    APPROVED,
    PENDING,
    SPAM,
    /** Only the desk's list of deleted comments shows it, until it is restored or erased. */
    DELETED
}
