package blog.daybook.markup.highlight;

import java.util.List;

/** Finds the parts of a piece of code that get a colour. */
interface Lexer {

    /** Returns spans that are in order and never overlap. */
    List<Span> spans(String code);

    /** The kind is the CSS class. */
    record Span(int start, int end, String kind) {}
}
