package blog.daybook.markup.convert;

import blog.daybook.markup.Format;
import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.markup.sanitise.HtmlParser;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Converts HTML to the Markdown of posts. A general converter would not know which text this dialect takes for markup,
 * nor which attributes the sanitiser keeps. Both methods throw {@link MarkupLimitException} if the HTML is too large
 * or nested too deeply.
 */
public final class HtmlToMarkdown {

    private HtmlToMarkdown() {}

    /** Keeps the structure of rich text from the clipboard, and drops its presentation. */
    public static String ofPaste(String html) {
        Element body = PastedHtml.clean(HtmlParser.parse(html));
        return Block.join(new BlockWriter(Origin.PASTE).blocksIn(body));
    }

    /**
     * Converts a post so that readers see the same text, links and images. The result is rendered and compared with the
     * original, and a block that would show anything else stays HTML. It is empty if not even that is enough.
     *
     * @param render gives the HTML that the blog would store for a text
     */
    public static Optional<String> ofPost(String html, BiFunction<String, Format, String> render) {
        Element body = HtmlParser.parse(html);
        removeBlockEditorComments(body);
        VisibleContent original = VisibleContent.of(html, render);
        List<Block> blocks = new BlockWriter(Origin.POST).blocksIn(body);
        return Optional.of(Block.join(blocks))
                .filter(original::isShownBy)
                .or(() -> Optional.of(Block.join(blocks.stream()
                                .map(block -> checked(block, render))
                                .toList()))
                        .filter(original::isShownBy))
                .or(() -> Optional.of(RawHtml.literalBlock(body.childNodes()).markdown())
                        .filter(original::isShownBy));
    }

    private static void removeBlockEditorComments(Element body) {
        body.nodeStream(Comment.class)
                .filter(comment -> comment.getData().matches("(?s)\\s*/?wp:.*"))
                .toList()
                .forEach(comment -> comment.replaceWith(new TextNode("")));
    }

    private static Block checked(Block block, BiFunction<String, Format, String> render) {
        VisibleContent original = VisibleContent.of(RawHtml.of(block.source()), render);
        if (original.isShownBy(block.markdown())) {
            return block;
        }
        Block asHtml = RawHtml.block(block.source());
        return original.isShownBy(asHtml.markdown()) ? asHtml : RawHtml.literalBlock(block.source());
    }
}
