package blog.daybook.views;

/** A link that is ready for a template. */
public record Link(String label, String url) {}
