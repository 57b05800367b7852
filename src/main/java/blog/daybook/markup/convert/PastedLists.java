package blog.daybook.markup.convert;

import blog.daybook.text.Text;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the lists of Word as HTML lists. On the desktop it copies an item as a paragraph that begins with its
 * bullet or number, and in the browser as a list of its own.
 */
final class PastedLists {

    private static final Pattern WORD_ITEM = Pattern.compile("(l\\d+) +level(\\d)");
    private static final Pattern NUMBERED = Pattern.compile("\\(?(?:(\\d{1,8})|[\\p{L}\\d.]+)[.)]|\\d+(\\.\\d+)*");

    private final Deque<Level> open = new ArrayDeque<>();
    private @Nullable Element expected;

    private PastedLists() {}

    static void rebuild(Element body) {
        PastedLists lists = new PastedLists();
        for (Element element : body.select("p[style*=mso-list], .ListContainerWrapper")) {
            Matcher item = WORD_ITEM.matcher(PastedStyle.property(element, "mso-list"));
            Element online = element.selectFirst("li[data-aria-level~=^\\d$]");
            if (item.find()) {
                Matcher marker = NUMBERED.matcher(takeMarker(element));
                Element list = new Element(marker.matches() ? "ol" : "ul");
                if (marker.matches() && marker.group(1) != null) {
                    list.attr("start", marker.group(1));
                }
                lists.add(element, element, item.group(1), Integer.parseInt(item.group(2)), list);
            } else if (online != null && element.select("li").size() == 1 && online.parent() != null) {
                int depth = Integer.parseInt(online.attr("data-aria-level"));
                lists.add(
                        element,
                        online,
                        online.attr("data-listid"),
                        depth,
                        online.parent().shallowClone());
            }
        }
    }

    /** Removes the bullet or number, which stands between two conditional comments or in a span that says so. */
    private static String takeMarker(Element paragraph) {
        StringBuilder marker = new StringBuilder();
        for (Comment start : paragraph.nodeStream(Comment.class).toList()) {
            if (start.getData().contains("if !supportLists")) {
                for (Node next = start.nextSibling(); next instanceof Element span; next = start.nextSibling()) {
                    marker.append(span.text());
                    span.remove();
                }
            }
        }
        for (Element span : paragraph.select("span[style~=(?i)mso-list:\\s*ignore]")) {
            marker.append(span.text());
            span.remove();
        }
        return Text.line(marker.toString().replace('\u00A0', ' '));
    }

    private void add(Element place, Element item, String listId, int depth, Element newList) {
        if (!place.equals(expected)) {
            open.clear();
        }
        expected = place.nextElementSibling();
        while (!open.isEmpty() && open.element().endsAt(listId, depth, newList)) {
            open.pop();
        }
        if (open.isEmpty()) {
            place.before(newList);
            open.push(new Level(listId, depth, newList));
        } else if (open.element().depth() < depth) {
            open.element().list().appendChild(newList);
            open.push(new Level(listId, depth, newList));
        }
        place.remove();
        open.element().list().appendChild(item.tagName("li"));
    }

    private record Level(String listId, int depth, Element list) {

        boolean endsAt(String nextId, int nextDepth, Element nextList) {
            return depth > nextDepth
                    || (depth == nextDepth && !(listId.equals(nextId) && list.nameIs(nextList.normalName())));
        }
    }
}
