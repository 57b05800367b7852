package blog.daybook.markup.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Writes HTML as blocks of Markdown. An element that Markdown cannot express becomes an HTML block. */
final class BlockWriter {

    private static final Pattern ONE_TAG = Pattern.compile("<\\w++(?!:)[^<>]*+>");

    private final InlineWriter inline;
    private final ListWriter lists = new ListWriter(this);
    private final TableWriter tables;

    BlockWriter(Origin origin) {
        this.inline = new InlineWriter(origin);
        this.tables = new TableWriter(inline);
    }

    List<Block> blocksIn(Element parent) {
        return blocksOf(parent.childNodes());
    }

    List<Block> blocksOf(List<Node> nodes) {
        List<Block> blocks = new ArrayList<>();
        add(nodes, blocks);
        return blocks;
    }

    private void add(List<Node> nodes, List<Block> blocks) {
        List<Node> run = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Element element && Elements.holdsBlock(element)) {
                addParagraph(run, run, blocks);
                run = new ArrayList<>();
                addBlock(element, blocks);
            } else if (node instanceof Comment && run.stream().allMatch(Elements::isBlank)) {
                blocks.add(RawHtml.block(List.of(node)));
            } else {
                run.add(node);
            }
        }
        addParagraph(run, run, blocks);
    }

    private void addParagraph(List<Node> content, List<Node> source, List<Block> blocks) {
        if (content.stream().anyMatch(Elements::holdsEmbedded)) {
            blocks.add(RawHtml.block(source));
            return;
        }
        List<String> paragraphs = inline.paragraphs(content);
        if (paragraphs.stream().anyMatch(BlockWriter::wouldBeHtmlBlock)) {
            blocks.add(RawHtml.block(source));
        } else if (!paragraphs.isEmpty()) {
            blocks.add(new Block(Block.Type.PARAGRAPH, String.join("\n\n", paragraphs), source));
        }
    }

    private static boolean wouldBeHtmlBlock(String paragraph) {
        return paragraph.startsWith("<!--")
                || paragraph.contains("\n<!--")
                || ONE_TAG.matcher(paragraph).matches();
    }

    private void addBlock(Element element, List<Block> blocks) {
        switch (element.normalName()) {
            case "p", "div", "section", "article", "aside", "header", "footer", "main", "nav" -> {
                if (!Elements.isPlain(element)) {
                    blocks.add(RawHtml.block(List.of(element)));
                } else if (element.children().stream().anyMatch(Elements::holdsBlock)
                        || element.childNodes().stream().findFirst().orElse(null) instanceof Comment) {
                    add(element.childNodes(), blocks);
                } else {
                    addParagraph(element.childNodes(), List.of(element), blocks);
                }
            }
            case "ul", "ol" -> {
                Block before = blocks.isEmpty() ? null : blocks.get(blocks.size() - 1);
                blocks.add(lists.write(element, before).orElseGet(() -> RawHtml.block(List.of(element))));
            }
            default ->
                blocks.add(markdownOf(element)
                        .map(markdown -> Block.of(markdown, element))
                        .orElseGet(() -> RawHtml.block(List.of(element))));
        }
    }

    private Optional<String> markdownOf(Element element) {
        return switch (element.normalName()) {
            case "h1", "h2", "h3", "h4", "h5", "h6" -> heading(element);
            case "hr" -> Optional.of("---").filter(rule -> Elements.isPlain(element));
            case "blockquote" -> quote(element);
            case "pre" -> code(element);
            case "table" -> tables.write(element);
            case "figure" -> figure(element);
            default -> Optional.empty();
        };
    }

    private Optional<String> heading(Element heading) {
        if (!Elements.isPlain(heading, "id")
                || !heading.id().matches("[\\p{L}\\p{N}_-]*")
                || !heading.hasText()
                || Elements.holdsEmbedded(heading)
                || heading.children().stream().anyMatch(Elements::holdsBlock)) {
            return Optional.empty();
        }
        String marks = "#".repeat(heading.normalName().charAt(1) - '0');
        String text = inline.line(heading.childNodes()).replaceFirst("(?<=^| )#+$", "\\\\$0");
        return Optional.of(marks + " " + text + (heading.id().isEmpty() ? "" : " {#" + heading.id() + "}"));
    }

    private Optional<String> quote(Element quote) {
        if (!Elements.isPlain(quote)) {
            return Optional.empty();
        }
        return Optional.of(Block.join(blocksIn(quote))
                        .lines()
                        .map(line -> line.isEmpty() ? ">" : "> " + line)
                        .collect(Collectors.joining("\n")))
                .filter(markdown -> !markdown.isEmpty());
    }

    private static Optional<String> code(Element pre) {
        if (!Elements.isPlain(pre)
                || !pre.children().select(":not(code, span, br)").isEmpty()) {
            return Optional.empty();
        }
        String code = pre.wholeText().replaceAll("\\r\\n?", "\n").replaceFirst("\\n\\z", "");
        String fence = Escaping.fence(code, 3);
        return Optional.of(fence + CodeLanguage.of(pre) + "\n" + code + "\n" + fence);
    }

    /** WordPress wraps every image and table in a figure, whether or not it has a caption. */
    private Optional<String> figure(Element figure) {
        Map<String, String> shown = Elements.shownAttributes(figure);
        shown.remove("class", "aligncenter");
        if (!shown.isEmpty()) {
            return Optional.empty();
        }
        Element caption = figure.selectFirst("figcaption");
        if (caption == null) {
            boolean isWrapper = figure.childrenSize() == 1 && !Elements.holdsEmbedded(figure);
            return isWrapper ? Optional.of(Block.join(blocksIn(figure))) : Optional.empty();
        }
        Element image = figure.child(0);
        boolean isCaptionedImage = figure.childrenSize() == 2
                && figure.ownText().isEmpty()
                && image.nameIs("img")
                && Elements.isPlainImage(image)
                && caption.childrenSize() == 0;
        return isCaptionedImage ? Optional.of(SpanReader.image(image, caption.text())) : Optional.empty();
    }
}
