package blog.daybook.markup.convert;

import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.nodes.Node;

/** One block of Markdown, with the HTML that it stands for. */
record Block(Type type, String markdown, List<Node> source) {

    enum Type {
        PARAGRAPH,
        LIST,
        OTHER
    }

    static Block of(String markdown, Node source) {
        return new Block(Type.OTHER, markdown, List.of(source));
    }

    static String join(List<Block> blocks) {
        return blocks.stream().map(Block::markdown).collect(Collectors.joining("\n\n"));
    }
}
