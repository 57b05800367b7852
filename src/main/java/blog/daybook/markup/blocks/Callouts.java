package blog.daybook.markup.blocks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Makes a callout of a quotation that begins with {@code [!NOTE]} or the like. The rest of that line is its title. */
public final class Callouts {

    private static final Pattern MARKER = Pattern.compile("\\[!([a-zA-Z]{1,20})][+-]?[ \\t]*");

    /** The first five are GitHub's, and the others are the commonest of Obsidian's. */
    private static final Map<String, String> KINDS = Map.of(
            "note", "note",
            "tip", "tip",
            "important", "important",
            "warning", "warning",
            "caution", "caution",
            "info", "note",
            "hint", "tip",
            "attention", "warning",
            "danger", "caution",
            "error", "caution");

    private Callouts() {}

    /** {@code titles} gives the title for a kind, such as "note". */
    public static void arrange(Element body, UnaryOperator<String> titles) {
        for (Element quotation : body.getElementsByTag("blockquote")) {
            Element first = quotation.firstElementChild();
            if (first == null || !first.nameIs("p") || !(first.firstChild() instanceof TextNode start)) {
                continue;
            }
            Matcher marker = MARKER.matcher(start.getWholeText());
            String kind = marker.lookingAt() ? KINDS.get(marker.group(1).toLowerCase(Locale.ROOT)) : null;
            if (kind != null) {
                start.text(start.getWholeText().substring(marker.end()));
                Element title = takeFirstLine(first).addClass("callout-title");
                if (!title.hasText()) {
                    title.appendText(titles.apply(kind));
                }
                quotation
                        .tagName("div")
                        .attr("class", "callout callout-" + kind)
                        .prependChild(title);
            }
        }
    }

    private static Element takeFirstLine(Element paragraph) {
        List<Node> nodes = List.copyOf(paragraph.childNodes());
        paragraph.empty();
        Element line = new Element("p");
        Element target = line;
        for (Node node : nodes) {
            if (target.equals(line)
                    && node instanceof TextNode text
                    && text.getWholeText().contains("\n")) {
                String[] halves = text.getWholeText().split("\n", 2);
                line.appendText(halves[0]);
                target = paragraph.appendText(halves[1]);
            } else if (target.equals(line) && node.nameIs("br")) {
                target = paragraph;
            } else {
                target.appendChild(node);
            }
        }
        if (!paragraph.hasText() && paragraph.childrenSize() == 0) {
            paragraph.remove();
        }
        return line;
    }
}
