package blog.daybook.markup.convert;

import java.util.List;
import org.jsoup.nodes.Element;

/**
 * A piece of a paragraph that has the same formatting throughout. It neither starts nor ends with white space, because
 * Markdown allows none just inside its marks.
 *
 * @param spaced whether white space stands before it
 * @param breaks how many line breaks stand before it
 * @param wrappers the formatting around it, outermost first
 */
record Span(Type type, String content, boolean spaced, int breaks, List<Wrapper> wrappers) {

    enum Type {
        TEXT,
        CODE,
        /** Markdown or HTML that is written as it is. */
        MARKUP
    }

    /**
     * Emphasis, a link or an HTML element around spans.
     *
     * @param identity the tag's name for emphasis, which may be split and joined freely; otherwise the element
     */
    record Wrapper(String open, String close, Object identity) {

        static final Wrapper STRONG = new Wrapper("**", "**", "strong");
        static final Wrapper EMPHASIS = new Wrapper("*", "*", "em");
        static final Wrapper STRUCK = new Wrapper("~~", "~~", "del");

        boolean isEmphasis() {
            return identity instanceof String;
        }

        boolean isLink() {
            return identity instanceof Element element && element.nameIs("a");
        }
    }

    boolean isInLink() {
        return wrappers.stream().anyMatch(Wrapper::isLink);
    }
}
