package blog.daybook.media;

/** An event on the thread that asked for a picture of the library which is not there. */
public record MissingPicture() {}
