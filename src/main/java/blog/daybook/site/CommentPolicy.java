package blog.daybook.site;

public enum CommentPolicy {
    /** Comments show at once, unless they look like spam. */
    OPEN,
    MODERATED,
    CLOSED
}
