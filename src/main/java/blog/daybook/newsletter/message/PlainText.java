package blog.daybook.newsletter.message;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes HTML as the text part of a mail. Unlike Markdown it escapes nothing, because it is read as it is. */
final class PlainText {

    private static final Pattern SPACES = Pattern.compile("[ \\t\\r\\n]+");

    private final List<String> blocks = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();

    private PlainText() {}

    static String of(Element parent) {
        return String.join("\n\n", blocksOf(parent));
    }

    private static List<String> blocksOf(Element parent) {
        PlainText text = new PlainText();
        parent.childNodes().forEach(text::write);
        text.endParagraph();
        return text.blocks;
    }

    private void write(Node node) {
        if (node instanceof TextNode text) {
            line.append(SPACES.matcher(text.getWholeText()).replaceAll(" "));
        } else if (node instanceof Element element) {
            switch (element.normalName()) {
                case "br" -> line.append('\n');
                case "img" -> line.append(element.attr("alt").isBlank() ? "" : "[" + element.attr("alt") + "] ");
                case "a" -> writeLink(element);
                case "sup" -> writeInline("^", element, "");
                case "del", "s" -> writeInline("~", element, "~");
                case "hr" -> addBlock("* * *");
                case "pre" -> addBlock(prefixed(element.wholeText().stripTrailing(), "    ", "    "));
                case "blockquote" -> addBlock(prefixed(of(element), "> ", "> "));
                case "ul", "ol" -> addBlock(listOf(element));
                case "table" -> addBlock(tableOf(element));
                case "p", "div", "h1", "h2", "h3", "h4", "h5", "h6", "dl", "dt", "dd", "address" ->
                    addBlock(of(element));
                default -> writeInline("", element, "");
            }
        }
    }

    private void writeInline(String before, Element element, String after) {
        line.append(before);
        element.childNodes().forEach(this::write);
        line.append(after);
    }

    private void writeLink(Element link) {
        String address = link.attr("href");
        boolean isFootnote = link.closest(".footnote-ref") != null;
        if (!link.hasClass("footnote-backref")) {
            writeInline(
                    "",
                    link,
                    address.isEmpty() || isFootnote || address.equals(link.text()) ? "" : " <" + address + ">");
        }
    }

    private static String listOf(Element list) {
        StringJoiner items = new StringJoiner("\n");
        int number = list.attr("start").matches("\\d{1,9}") ? Integer.parseInt(list.attr("start")) : 1;
        for (Element item : list.children()) {
            String marker = list.nameIs("ol") ? number++ + ". " : "- ";
            items.add(prefixed(String.join("\n", blocksOf(item)), marker, " ".repeat(marker.length())));
        }
        return items.toString();
    }

    private static String tableOf(Element table) {
        return table.select("> caption, > tr, > * > tr").stream()
                .map(row -> row.nameIs("caption")
                        ? of(row)
                        : row.children().stream()
                                .map(cell -> String.join(" ", blocksOf(cell)))
                                .collect(Collectors.joining(" | ")))
                .collect(Collectors.joining("\n"));
    }

    private static String prefixed(String text, String first, String others) {
        return first + text.replace("\n", "\n" + others);
    }

    private void addBlock(String block) {
        endParagraph();
        if (!block.isBlank()) {
            blocks.add(block);
        }
    }

    private void endParagraph() {
        String paragraph = line.toString()
                .replaceAll(" {2,}", " ")
                .replaceAll(" ?\n ?", "\n")
                .strip();
        line.setLength(0);
        if (!paragraph.isEmpty()) {
            blocks.add(paragraph);
        }
    }
}
