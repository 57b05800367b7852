package blog.daybook.markup.convert;

/** Where the HTML comes from. */
enum Origin {
    /** Its double brackets are live already, and an address that is not a link must not become one. */
    POST,

    /** Its double brackets are plain text, and an address in a sentence is linked as if it had been typed. */
    PASTE
}
