package blog.daybook.markup.convert;

import blog.daybook.markup.convert.Span.Wrapper;
import blog.daybook.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Flattens inline HTML into {@link Span}s, and collapses its white space as a browser does. */
final class SpanReader {

    private static final Pattern WHITE_SPACE = Pattern.compile("[ \\t\\n\\r\\f]+");

    private final List<Span> spans = new ArrayList<>();
    private final boolean hasText;
    private boolean spaced;
    private int breaks;

    private SpanReader(boolean hasText) {
        this.hasText = hasText;
    }

    static List<Span> read(List<Node> nodes) {
        SpanReader reader = new SpanReader(
                nodes.stream().flatMap(node -> node.nodeStream(TextNode.class)).anyMatch(text -> !text.isBlank()));
        nodes.forEach(node -> reader.read(node, List.of()));
        return reader.spans;
    }

    static String image(Element image, String title) {
        return "![" + Escaping.inBrackets(Text.line(image.attr("alt"))) + "]"
                + Escaping.target(image.attr("src"), title);
    }

    private void read(Node node, List<Wrapper> around) {
        if (node instanceof TextNode text) {
            addWords(Span.Type.TEXT, text.getWholeText(), around);
        } else if (node instanceof Comment) {
            add(Span.Type.MARKUP, WHITE_SPACE.matcher(RawHtml.of(node)).replaceAll(" "), around);
        } else if (node instanceof Element element) {
            readElement(element, around);
        }
    }

    private void readElement(Element element, List<Wrapper> around) {
        switch (element.normalName()) {
            case "br" -> breaks++;
            case "img" -> readImage(element, around);
            case "input", "wbr" -> add(Span.Type.MARKUP, RawHtml.startTag(element), around);
            case "a" -> readLink(element, around);
            case "strong", "b" -> readEmphasis(element, Wrapper.STRONG, around);
            case "em", "i" -> readEmphasis(element, Wrapper.EMPHASIS, around);
            case "del", "s", "strike" -> readEmphasis(element, Wrapper.STRUCK, around);
            case "code", "tt" -> {
                if (element.childrenSize() == 0 && Elements.isPlain(element)) {
                    addWords(Span.Type.CODE, element.wholeText(), around);
                } else {
                    readAsHtml(element, around);
                }
            }
            case "p", "div" -> {
                // Only a table's cell brings these here, and it has no other way to start a paragraph.
                breaks = Math.max(breaks, 1);
                readChildren(element, around);
                breaks = Math.max(breaks, 1);
            }
            case "abbr",
                    "acronym",
                    "bdi",
                    "bdo",
                    "cite",
                    "dfn",
                    "ins",
                    "kbd",
                    "mark",
                    "q",
                    "rp",
                    "rt",
                    "ruby",
                    "samp",
                    "small",
                    "sub",
                    "sup",
                    "time",
                    "u",
                    "var" -> readAsHtml(element, around);
            default -> {
                if (Elements.isPlain(element)) {
                    readChildren(element, around);
                } else {
                    readAsHtml(element, around);
                }
            }
        }
    }

    /** Without text beside the image, its title would become a caption. */
    private void readImage(Element image, List<Wrapper> around) {
        String title = image.attr("title");
        boolean isTitleNeeded = !title.isBlank() && !title.equals(image.attr("alt"));
        boolean isExpressed = Elements.isPlainImage(image) && (hasText || !isTitleNeeded);
        add(Span.Type.MARKUP, isExpressed ? image(image, hasText ? title : "") : RawHtml.startTag(image), around);
    }

    private void readLink(Element link, List<Wrapper> around) {
        boolean isEmpty = !link.hasText() && link.selectFirst("img") == null;
        if (isEmpty || link.attr("href").isBlank() || !Elements.isPlain(link, "href", "title")) {
            readAsHtml(link, around);
        } else if (showsItsAddress(link)) {
            spaced |= Character.isWhitespace(link.wholeText().charAt(0));
            add(Span.Type.MARKUP, "<" + link.text() + ">", around);
            spaced = !link.wholeText().endsWith(link.text());
        } else {
            String target = Escaping.target(link.attr("href"), link.attr("title"));
            readChildren(link, with(around, new Wrapper("[", "]" + target, link)));
        }
    }

    private static boolean showsItsAddress(Element link) {
        return link.childrenSize() == 0
                && !link.hasAttr("title")
                && link.text().equals(link.attr("href"))
                && link.text().matches("https?://[^\\s<>]+");
    }

    private void readEmphasis(Element element, Wrapper emphasis, List<Wrapper> around) {
        if (Elements.isPlain(element)) {
            readChildren(element, with(around, emphasis));
        } else {
            readAsHtml(element, around);
        }
    }

    private void readAsHtml(Element element, List<Wrapper> around) {
        Wrapper tags = new Wrapper(RawHtml.startTag(element), "</" + element.normalName() + ">", element);
        readChildren(element, with(around, tags));
        boolean isEmpty =
                spans.isEmpty() || !spans.get(spans.size() - 1).wrappers().contains(tags);
        if (isEmpty && (element.nameIs("a") || element.hasAttr("id"))) {
            add(Span.Type.MARKUP, tags.open() + tags.close(), around);
        }
    }

    private void readChildren(Element element, List<Wrapper> around) {
        element.childNodes().forEach(child -> read(child, around));
    }

    private static List<Wrapper> with(List<Wrapper> around, Wrapper inner) {
        return Stream.concat(around.stream(), Stream.of(inner)).distinct().toList();
    }

    private void addWords(Span.Type type, String text, List<Wrapper> around) {
        String words = WHITE_SPACE.matcher(text).replaceAll(" ");
        spaced |= words.startsWith(" ");
        if (!words.trim().isEmpty()) {
            add(type, words.trim(), around);
            spaced = words.endsWith(" ");
        }
    }

    private void add(Span.Type type, String content, List<Wrapper> around) {
        spans.add(new Span(type, content, spaced, breaks, around));
        spaced = false;
        breaks = 0;
    }
}
