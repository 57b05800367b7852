package blog.daybook.markup.convert;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Finds the code blocks of word processors and code editors, which copy a line as a paragraph in a monospaced font. */
final class PastedCode {

    private PastedCode() {}

    static void rebuild(Element body) {
        dropFontOfProse(body);
        for (Element parent : body.select("body, div, b, section")) {
            List<Element> lines = new ArrayList<>();
            for (Element child : parent.children()) {
                boolean isCode = isCodeLine(child);
                if (!lines.isEmpty() && !(followsDirectly(child) && (isCode || isEmptyLine(child)))) {
                    replaceWithBlock(lines);
                    lines.clear();
                }
                if (isCode || !lines.isEmpty()) {
                    lines.add(child);
                }
            }
            replaceWithBlock(lines);
        }
    }

    /** The text with its indentation, and a line end for every line break or block in it. */
    static String textOf(Element block) {
        StringBuilder code = new StringBuilder();
        append(block, true, code);
        return code.toString().replace('\u00A0', ' ').replaceFirst("^\\n+", "").stripTrailing();
    }

    /** Some sites are set wholly in a monospaced font. Code that is copied alone keeps its white space. */
    private static void dropFontOfProse(Element body) {
        if (isAllMonospace(body)
                && body.select("pre, [style~=white-space:\\s*pre], [class^=Mso]")
                        .isEmpty()) {
            body.select("[style]").forEach(element -> element.attr("style", element.attr("style") + ";font-family:"));
        }
    }

    private static boolean isCodeLine(Element element) {
        return element.is("p, div, pre.western")
                && !isEmptyLine(element)
                && element.hasText()
                && element.children()
                        .select("a[href], img, ul, ol, table, pre, code, h1, h2, h3, h4")
                        .isEmpty()
                && (element.nameIs("pre") || isAllMonospace(element));
    }

    private static boolean isEmptyLine(Element element) {
        return element.is("br, p") && element.text().isBlank() && element.selectFirst("img") == null;
    }

    private static boolean followsDirectly(Element element) {
        return !(element.previousSibling() instanceof TextNode text) || text.isBlank();
    }

    private static boolean isAllMonospace(Element element) {
        return element.nodeStream(TextNode.class)
                .filter(text -> !text.getWholeText().replace('\u00A0', ' ').isBlank())
                .allMatch(PastedCode::isMonospace);
    }

    private static boolean isMonospace(Node node) {
        Element parent = node.parentElement();
        return parent != null
                && (PastedStyle.fontOf(parent).isEmpty() ? isMonospace(parent) : PastedStyle.isMonospace(parent));
    }

    private static void replaceWithBlock(List<Element> lines) {
        if (!lines.isEmpty()) {
            StringBuilder code = new StringBuilder();
            lines.forEach(line -> append(line, false, code));
            lines.get(0).before(new Element("pre").appendText(code.toString()));
            lines.forEach(Element::remove);
        }
    }

    private static void append(Node node, boolean inPreformatted, StringBuilder code) {
        if (node instanceof TextNode text) {
            String whole = text.getWholeText();
            code.append(inPreformatted ? whole : whole.replaceAll("\\r?\\n *", code.isEmpty() ? "" : " "));
        } else if (node.nameIs("br")) {
            code.append('\n');
        } else if (node instanceof Element element && !PastedHtml.isHidden(element)) {
            boolean keepsLines = inPreformatted
                    || element.nameIs("pre")
                    || PastedStyle.property(element, "white-space").startsWith("pre");
            int start = code.length();
            element.childNodes().forEach(child -> append(child, keepsLines, code));
            if (Elements.isBlock(element) && (code.length() == start || code.charAt(code.length() - 1) != '\n')) {
                code.append('\n');
            }
        }
    }
}
