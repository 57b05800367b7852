package blog.daybook.markup.convert;

import blog.daybook.markup.html.MarkupLimitException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Copies the structure of pasted rich text into plain HTML, and leaves its presentation behind. */
final class PastedHtml {

    /** Programs pad their text with no-break spaces. Only one that joins two words was meant. */
    private static final Pattern PADDING = Pattern.compile("(?<![^\\s\\u00A0])\\u00A0|\\u00A0(?![^\\s\\u00A0])");

    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF]");

    private PastedHtml() {}

    static Element clean(Element pasted) {
        PastedLists.rebuild(pasted);
        PastedCode.rebuild(pasted);
        Element body = Document.createShell("").body();
        copyChildren(pasted, body, PastedStyle.NONE);
        body.select("li").forEach(PastedHtml::tighten);
        body.select("figure").forEach(PastedHtml::simplifyFigure);
        return body;
    }

    static boolean isHidden(Element element) {
        return element.is("[hidden], button:not(:has(img)), xml, .sr-only, .screen-reader-text, .mw-editsection")
                || PastedStyle.property(element, "display").equals("none")
                || PastedStyle.property(element, "mso-hide").equals("all");
    }

    private static void copyChildren(Element from, Element to, PastedStyle style) {
        for (Node child : from.childNodes()) {
            if (child instanceof TextNode text) {
                String words = INVISIBLE.matcher(text.getWholeText()).replaceAll("");
                copyText(PADDING.matcher(words).replaceAll(" "), from, to, style);
            } else if (child instanceof Element element && !isHidden(element)) {
                copy(element, to, style.within(element));
            }
        }
    }

    private static void copyText(String text, Element from, Element to, PastedStyle style) {
        if (text.isBlank()) {
            // A space inside code must not end it.
            (style.code() && !Elements.isBlock(from) ? style : PastedStyle.NONE).write(text, to);
        } else if (PastedStyle.property(from, "white-space").startsWith("pre")) {
            String[] lines = text.split("\\r?\\n", -1);
            for (int at = 0; at < lines.length; at++) {
                if (at > 0) {
                    to.appendElement("br");
                }
                style.write(lines[at], to);
            }
        } else {
            style.write(text, to);
        }
    }

    private static void copy(Element element, Element to, PastedStyle style) {
        String name = nameOf(element);
        switch (name) {
            case "br", "hr" -> to.appendElement(name);
            case "img" -> copyImage(element, to);
            case "a" -> copyLink(element, to, style);
            case "pre" ->
                to.appendElement("pre")
                        .addClass("language-" + CodeLanguage.of(element))
                        .appendText(PastedCode.textOf(element));
            case "table" -> copyTable(element, to, style);
            case "ul", "ol" -> copyList(element, to, style);
            case "li" -> copyItem(element, to, style);
            case "input" -> {
                Element item = to.closest("li");
                if (element.is("[type=checkbox]") && item != null && !item.hasText()) {
                    addCheckbox(item, element.hasAttr("checked"));
                }
            }
            case "iframe", "video", "audio" ->
                PastedAddresses.link(element.select("[src]").attr("src"))
                        .ifPresent(address -> to.appendElement("p")
                                .appendElement("a")
                                .attr("href", address)
                                .text(address));
            case "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "figure", "figcaption" -> {
                Element copy = to.appendElement(name);
                copyChildren(element, copy, style);
                if (!copy.hasText()
                        || (name.startsWith("h") && copy.children().stream().anyMatch(Elements::holdsBlock))) {
                    simplifyHeading(copy);
                }
            }
            default -> {
                if (!Elements.isEmbedded(element) || name.equals("math")) {
                    copyChildren(element, Elements.isBlock(element) ? to.appendElement("div") : to, style);
                }
            }
        }
    }

    /** Word marks titles and quotations by their class, and headings in the browser by their role. */
    private static String nameOf(Element element) {
        if (element.is("[role=heading][aria-level~=^[1-6]$]")) {
            return "h" + element.attr("aria-level");
        } else if (element.is("p.MsoTitle")) {
            return "h1";
        }
        return element.is("p.MsoQuote, p.MsoIntenseQuote") ? "blockquote" : element.normalName();
    }

    private static void simplifyHeading(Element heading) {
        if (heading.hasText()) {
            heading.select("div").unwrap();
        } else {
            heading.tagName("div");
        }
    }

    private static void copyImage(Element image, Element to) {
        PastedAddresses.image(image)
                .ifPresent(
                        address -> to.appendElement("img").attr("src", address).attr("alt", image.attr("alt")));
    }

    /** Google Docs splits a link wherever its formatting changes. A link around blocks is moved into each of them. */
    private static void copyLink(Element link, Element to, PastedStyle style) {
        Optional<String> address = PastedAddresses.link(link.attr("href"));
        if (link.is("[href*=#]") && link.text().matches("[#¶§]")) {
            return;
        } else if (address.isEmpty() || to.closest("a") != null) {
            copyChildren(link, to, style);
            return;
        }
        Element copy =
                to.lastChild() instanceof Element last && last.attr("href").equals(address.get())
                        ? last
                        : to.appendElement("a").attr("href", address.get());
        copyChildren(link, copy, style);
        if (Elements.holdsBlock(copy)) {
            for (Element block : copy.select("div, li, h1, h2, h3, h4, h5, h6")) {
                if (block.children().stream().noneMatch(Elements::holdsBlock) && isVisible(block)) {
                    List<Node> content = List.copyOf(block.childNodes());
                    block.appendElement("a").attr("href", address.get()).appendChildren(content);
                }
            }
            copy.unwrap();
        } else if (!isVisible(copy)) {
            copy.unwrap();
        }
    }

    private static boolean isVisible(Element element) {
        return element.hasText() || element.selectFirst("img") != null;
    }

    private static void copyList(Element list, Element to, PastedStyle style) {
        Element copy = to.appendElement(list.normalName());
        if (list.nameIs("ol") && list.attr("start").matches("\\d{1,8}")) {
            copy.attr("start", list.attr("start"));
        }
        copyChildren(list, copy, style);
        if (!isVisible(copy)) {
            copy.remove();
        }
    }

    /** Google Docs draws the box of a task as an image, and strikes out the text of a finished one. */
    private static void copyItem(Element item, Element to, PastedStyle style) {
        Element copy = to.appendElement(to.is("ul, ol") ? "li" : "div");
        copyChildren(item, copy, style);
        if (item.is("[role=checkbox]") && copy.nameIs("li")) {
            copy.select("> img").remove();
            copy.select("del").unwrap();
            addCheckbox(copy, item.attr("aria-checked").equals("true"));
        }
    }

    private static void addCheckbox(Element item, boolean checked) {
        item.prependElement("input").attr("type", "checkbox").attr("checked", checked);
    }

    /** A table that only lays out a page or a mail is left out. In any other, the first row is taken for the header. */
    private static void copyTable(Element table, Element to, PastedStyle style) {
        List<Element> rows = table.select("> tr, > * > tr");
        boolean isLayout = table.is("[role=presentation], :has(table, pre)")
                || table.select("td, th").size() < 2;
        if (isLayout) {
            copyChildren(table, to.appendElement("div"), style);
            return;
        }
        table.select("caption").forEach(caption -> copyChildren(caption, to.appendElement("div"), style));
        Element copy = to.appendElement("table");
        for (Element row : rows) {
            String cellName = copy.childrenSize() == 0 ? "th" : "td";
            Element rowCopy = copy.appendElement("tr");
            for (Element cell : row.select("> td, > th")) {
                Element cellCopy = rowCopy.appendElement(cellName);
                for (String span : List.of("colspan", "rowspan")) {
                    if (cell.attr(span).matches("[2-9]|[1-9]\\d")) {
                        cellCopy.attr(span, cell.attr(span));
                    }
                }
                copyChildren(cell, cellCopy, style.within(row).within(cell));
                cellCopy.select("h1, h2, h3, h4, h5, h6").tagName("div");
                tighten(cellCopy);
            }
        }
        if (copy.select("[colspan], [rowspan]").isEmpty()) {
            fillShortRows(copy);
        }
    }

    private static void fillShortRows(Element table) {
        int columns =
                table.children().stream().mapToInt(Element::childrenSize).max().orElse(0);
        if ((long) columns * table.childrenSize() <= MarkupLimitException.Limit.CELLS.maximum()) {
            for (Element row : table.children()) {
                for (int count = row.childrenSize(); count < columns; count++) {
                    row.appendElement(row.previousSibling() == null ? "th" : "td");
                }
            }
        }
    }

    /** Word processors put the text of every item and cell in a paragraph. */
    private static void tighten(Element parent) {
        List<Element> paragraphs = parent.select("> div");
        if (paragraphs.size() == 1 && parent.ownText().isEmpty()) {
            paragraphs.get(0).unwrap();
        }
    }

    /** A caption in Markdown is plain text, so one with a link becomes a paragraph below its image. */
    private static void simplifyFigure(Element figure) {
        List<Element> images = figure.select("img");
        String caption = figure.select("figcaption").text();
        if (images.size() == 1
                && caption.equals(figure.text())
                && figure.select("figcaption a").isEmpty()) {
            figure.empty()
                    .appendChild(images.get(0))
                    .appendElement("figcaption")
                    .text(caption);
        } else {
            figure.select("figure, figcaption").tagName("div");
        }
    }
}
