package blog.daybook.accounts;

public enum Role {
    /** Manages their own posts and the comments on them. */
    AUTHOR,
    /** Manages everything. */
    ADMIN
}
