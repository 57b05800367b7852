package blog.daybook.posts;

public enum Status {
    DRAFT,
    SCHEDULED,
    PUBLISHED,
    TRASHED
}
