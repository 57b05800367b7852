package blog.daybook.newsletter.message;

import blog.daybook.text.Text;
import java.text.BreakIterator;
import java.util.Locale;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Copies the start of a text. It ends between two blocks, unless the next block is a very long one. */
final class Shortening {

    /** An element that weighs no more than this is taken whole or not at all. */
    private static final int LONGEST_UNDIVIDED = 3_000;

    private int room;

    private Shortening(int room) {
        this.room = room;
    }

    static Element startOf(Element body, int weight) {
        Element copy = body.shallowClone();
        new Shortening(weight).copyChildren(body, copy);
        return copy;
    }

    /** A little less than the characters that the node takes in a mail. */
    static int weightOf(Node node) {
        return node.nodeStream().mapToInt(Shortening::ownWeight).sum();
    }

    private static int ownWeight(Node node) {
        return node instanceof TextNode text
                ? text.getWholeText().length()
                : 1 + node.attr("href").length() + node.attr("src").length();
    }

    private void copyChildren(Element source, Element target) {
        for (Node child : source.childNodes()) {
            int weight = weightOf(child);
            if (weight > room) {
                if (child instanceof TextNode text) {
                    target.appendText(firstWords(text.getWholeText()) + "…");
                } else if (weight > LONGEST_UNDIVIDED
                        && child instanceof Element element
                        && ownWeight(element) < room) {
                    Element part = element.shallowClone();
                    target.appendChild(part);
                    room -= ownWeight(element);
                    copyChildren(element, part);
                }
                return;
            }
            target.appendChild(child.clone());
            room -= weight;
        }
    }

    private String firstWords(String text) {
        BreakIterator words = BreakIterator.getLineInstance(Locale.ROOT);
        words.setText(text);
        int end = room == 0 ? 0 : words.preceding(room);
        return end > room / 2 ? text.substring(0, end).stripTrailing() : Text.cut(text, room / 2);
    }
}
