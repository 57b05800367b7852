package blog.daybook.markup.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jspecify.annotations.Nullable;

/** Writes bulleted, numbered and task lists. */
final class ListWriter {

    /** No other list may follow a paragraph without a blank line. */
    private static final Pattern INTERRUPTS_PARAGRAPH = Pattern.compile("([-*]|1[.)]) \\S");

    private static final Pattern USUAL_MARKER = Pattern.compile("-|\\d+\\.");

    private final BlockWriter blocks;

    ListWriter(BlockWriter blocks) {
        this.blocks = blocks;
    }

    /** A list that follows another takes the other kind of marker, because the two would otherwise be one list. */
    Optional<Block> write(Element list, @Nullable Block before) {
        List<List<Node>> items = itemsOf(list);
        String start = list.hasAttr("start") ? list.attr("start") : "1";
        if (items.isEmpty()
                || !start.matches("\\d{1,8}")
                || !Elements.isPlain(list, "start")
                || !list.children().stream().allMatch(item -> !item.nameIs("li") || Elements.isPlain(item))) {
            return Optional.empty();
        }
        boolean isNumbered = list.nameIs("ol");
        boolean needsOtherMarker = before != null
                && before.type() == Block.Type.LIST
                && USUAL_MARKER.matcher(before.markdown()).lookingAt()
                && before.markdown().startsWith("-") != isNumbered;
        List<String> written = new ArrayList<>();
        for (List<Node> item : items) {
            int number = Integer.parseInt(start) + written.size();
            String marker = isNumbered ? number + (needsOtherMarker ? ") " : ". ") : needsOtherMarker ? "* " : "- ";
            String content = contentOf(item).replaceAll("\\n(?=[^\\n])", "\n" + " ".repeat(marker.length()));
            written.add(content.isEmpty() ? marker.strip() : marker + content);
        }
        boolean isLoose = list.selectFirst("> li > p") != null;
        return Optional.of(new Block(Block.Type.LIST, String.join(isLoose ? "\n\n" : "\n", written), List.of(list)));
    }

    /** Editors put a sublist beside its item instead of inside it. */
    private static List<List<Node>> itemsOf(Element list) {
        List<List<Node>> items = new ArrayList<>();
        for (Node child : list.childNodes()) {
            if (child.nameIs("li")) {
                items.add(new ArrayList<>(child.childNodes()));
            } else if (!items.isEmpty()) {
                items.get(items.size() - 1).add(child);
            } else if (!Elements.isBlank(child)) {
                items.add(new ArrayList<>(List.of(child)));
            }
        }
        return items;
    }

    private String contentOf(List<Node> item) {
        StringBuilder markdown = new StringBuilder();
        List<Node> content = item.stream().dropWhile(Elements::isBlank).toList();
        if (!content.isEmpty() && content.get(0) instanceof Element box && box.is("input[type=checkbox]")) {
            markdown.append(box.hasAttr("checked") ? "[x] " : "[ ] ");
            content = content.subList(1, content.size());
        }
        Block before = null;
        for (Block block : blocks.blocksOf(content)) {
            if (before != null) {
                boolean isSublist = block.type() == Block.Type.LIST
                        && before.type() != Block.Type.OTHER
                        && INTERRUPTS_PARAGRAPH.matcher(block.markdown()).lookingAt();
                markdown.append(isSublist ? "\n" : "\n\n");
            }
            markdown.append(block.markdown());
            before = block;
        }
        return markdown.toString();
    }
}
