package blog.daybook.markup.sanitise;

import blog.daybook.markup.html.Characters;
import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.markup.html.MarkupLimitException.Limit;
import java.util.Iterator;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;

/** Parses untrusted HTML into a tree of bounded depth and size. */
public final class HtmlParser {

    /**
     * The sanitiser needs a base address to find the scheme of a relative link. This one never appears in the output.
     */
    private static final String BASE = "https://blog.invalid/";

    /** Elements and their attributes share one budget, in which an element counts as this many characters. */
    private static final int ELEMENT_SIZE = Limit.LENGTH.maximum() / Limit.ELEMENTS.maximum();

    private static final int MAX_RAW_DEPTH = 4 * Limit.NESTING.maximum() + 10;
    private static final Set<String> PARTS_OF_A_LEVEL =
            Set.of("body", "p", "li", "dt", "dd", "thead", "tbody", "tr", "td", "th", "br");

    private HtmlParser() {}

    public static Element parse(String html) {
        String page = "<!doctype html><body>" + Characters.writable(html);
        try (StreamParser parser = new StreamParser(Parser.htmlParser()).parse(page, BASE)) {
            // The size is checked during parsing, because the parser copies unclosed formatting tags into every later
            // paragraph.
            long size = 0;
            long count = 0;
            for (Iterator<Element> elements = parser.iterator(); elements.hasNext(); ) {
                size += sizeOf(elements.next());
                count++;
                if (size > Limit.LENGTH.maximum()) {
                    throw new MarkupLimitException(count * ELEMENT_SIZE > size / 2 ? Limit.ELEMENTS : Limit.LENGTH);
                }
            }
            Element body = parser.document().body();
            checkDepth(body, 0, 0);
            return body;
        }
    }

    private static int sizeOf(Element element) {
        int size = ELEMENT_SIZE;
        if (element.attributesSize() > 0) {
            for (Attribute attribute : element.attributes()) {
                size += attribute.getKey().length() + attribute.getValue().length();
            }
        }
        return size;
    }

    private static void checkDepth(Element element, int levelsAbove, int rawDepth) {
        int levels = PARTS_OF_A_LEVEL.contains(element.normalName()) ? levelsAbove : levelsAbove + 1;
        if (levels > Limit.NESTING.maximum() || rawDepth > MAX_RAW_DEPTH) {
            throw new MarkupLimitException(Limit.NESTING);
        }
        for (Element child = element.firstElementChild(); child != null; child = child.nextElementSibling()) {
            checkDepth(child, levels, rawDepth + 1);
        }
    }
}
