package blog.daybook.markup.sanitise;

import static java.util.Objects.requireNonNull;

import blog.daybook.text.Text;
import java.util.Arrays;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Repairs hand-written and imported HTML, so that it is valid and works with a keyboard or screen reader. */
public final class HtmlRepair {

    private static final int MAX_LABEL = 80;

    private HtmlRepair() {}

    public static void repair(Element body) {
        for (Element element : body.getAllElements()) {
            switch (element.normalName()) {
                case "a" -> nameLink(element);
                case "input" -> labelCheckbox(element);
                case "ul", "ol" -> keepOnlyItemsIn(element);
                case "li" -> renameUnlessIn(element, "ul", "ol");
                case "dt", "dd" -> renameUnlessIn(element, "dl");
                case "dl" -> completePairs(element);
                case "figcaption" -> renameUnlessIn(element, "figure");
                case "summary" -> renameUnlessIn(element, "details");
                case "th" -> demoteIfEmpty(element);
                case "table" -> letScroll(element);
                default -> {}
            }
        }
    }

    private static void nameLink(Element link) {
        if (!link.hasAttr("href")) {
            link.removeAttr("aria-label").removeAttr("rel");
        } else if (!link.hasText() && link.select("img[alt~=\\S]").isEmpty() && !link.hasAttr("aria-label")) {
            if (link.childNodeSize() == 0 && !link.hasAttr("id")) {
                link.text(link.attr("href"));
            } else {
                link.attr("aria-label", link.attr("href"));
            }
        }
    }

    private static void labelCheckbox(Element checkbox) {
        StringBuilder label = new StringBuilder();
        for (Node next = checkbox.nextSibling();
                next != null && label.length() < MAX_LABEL;
                next = next.nextSibling()) {
            if (next.nameIs("input") || next.nameIs("ul") || next.nameIs("ol")) {
                break;
            }
            label.append(next instanceof Element element ? element.text() : next.nodeValue());
        }
        String text = Text.cut(Text.line(label.toString()), MAX_LABEL);
        checkbox.attr("type", "checkbox").attr("disabled", "").attr("aria-label", text.isEmpty() ? "☐" : text);
    }

    /** Editors put a sublist beside its item instead of inside it. */
    private static void keepOnlyItemsIn(Element list) {
        List<Node> children = List.copyOf(list.childNodes());
        if (children.stream().allMatch(child -> child.nameIs("li") || isBlank(child))) {
            return;
        }
        list.empty();
        Element item = null;
        for (Node child : children) {
            if (child instanceof Element element && element.nameIs("li")) {
                item = element.appendTo(list);
            } else if (item != null) {
                item.appendChild(child);
            } else if (!isBlank(child)) {
                item = list.appendElement("li").appendChild(child);
            }
        }
    }

    private static boolean isBlank(Node node) {
        return node instanceof TextNode text && text.isBlank();
    }

    private static void completePairs(Element list) {
        Element first = list.firstElementChild();
        Element last = list.lastElementChild();
        if (first != null && first.nameIs("dd")) {
            list.prependElement("dt");
        }
        if (last != null && last.nameIs("dt")) {
            list.appendElement("dd");
        }
    }

    private static void renameUnlessIn(Element element, String... parents) {
        if (Arrays.stream(parents).noneMatch(requireNonNull(element.parent())::nameIs)) {
            element.tagName("div").removeAttr("value");
        }
    }

    private static void demoteIfEmpty(Element header) {
        if (header.childrenSize() == 0 && !header.hasText()) {
            header.tagName("td").removeAttr("scope");
        }
    }

    private static void letScroll(Element table) {
        Element box = new Element("div").addClass("table-scroll").attr("tabindex", "0");
        table.replaceWith(box);
        box.appendChild(table);
    }
}
