package blog.daybook.markup.convert;

import blog.daybook.markup.sanitise.HtmlParser;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Writes what Markdown cannot say as HTML that a Markdown parser passes on untouched. */
final class RawHtml {

    /** CommonMark ends these blocks at their closing tag. It ends all others at the first blank line. */
    private static final Set<String> MAY_HOLD_BLANK_LINES = Set.of("pre", "script", "style", "textarea");

    private static final Pattern BEFORE_BLANK_LINE = Pattern.compile("\\n(?=[ \\t]*+\\n)");
    private static final Pattern PREFORMATTED_OR_BLANK_LINE =
            Pattern.compile("(?s)<pre[\\s>].*?</pre>|\\n[ \\t]*+(?=\\n)");

    private RawHtml() {}

    static Block block(List<Node> nodes) {
        List<Node> shown =
                nodes.stream().filter(node -> !Elements.isBlank(node)).toList();
        Node only = shown.size() == 1 ? shown.get(0) : null;
        String html = of(nodes).strip();
        if (only instanceof Comment || (only != null && MAY_HOLD_BLANK_LINES.contains(only.normalName()))) {
            return new Block(Block.Type.OTHER, html, nodes);
        }
        if (only == null || !Elements.isBlock(only)) {
            String wrapper = shown.stream().anyMatch(Elements::holdsBlock) ? "div" : "p";
            html = "<" + wrapper + ">" + html + "</" + wrapper + ">";
        }
        return new Block(Block.Type.OTHER, withoutBlankLines(html), nodes);
    }

    /**
     * In a Markdown post, even an HTML paragraph can become a player, a figure or a callout, and a heading can name its
     * anchor. A span around the content prevents that.
     */
    static Block literalBlock(List<Node> nodes) {
        Element body = HtmlParser.parse(block(nodes).markdown());
        for (Element element : body.select("p, h1, h2, h3, h4, h5, h6")) {
            List<Node> content = List.copyOf(element.childNodes());
            element.appendElement("span").appendChildren(content);
        }
        return block(body.childNodes());
    }

    static String of(List<Node> nodes) {
        return nodes.stream().map(RawHtml::of).collect(Collectors.joining());
    }

    static String of(Node node) {
        Document document = node.ownerDocument();
        if (document != null) {
            document.outputSettings().prettyPrint(false);
        }
        return node.outerHtml().replace("\r\n", "\n").replace('\r', '\n');
    }

    static String startTag(Element element) {
        return "<" + element.normalName() + element.attributes().html().replaceAll("\\s+", " ") + ">";
    }

    private static String withoutBlankLines(String html) {
        return PREFORMATTED_OR_BLANK_LINE
                .matcher(html)
                .replaceAll(found -> found.group().startsWith("<")
                        ? Matcher.quoteReplacement(
                                BEFORE_BLANK_LINE.matcher(found.group()).replaceAll("&#10;"))
                        : "");
    }
}
