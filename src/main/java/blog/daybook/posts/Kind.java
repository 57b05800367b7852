package blog.daybook.posts;

public enum Kind {
    POST,
    /** Such as "About": it has no date in its address, and stays out of lists, feeds and the calendar. */
    PAGE
}
