package blog.daybook.markup;

/** The language that a text's source is written in. */
public enum Format {
    MARKDOWN,
    HTML
}
