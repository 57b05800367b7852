package blog.daybook.markup;

import java.util.List;
import java.util.Set;
import org.commonmark.Extension;
import org.commonmark.ext.autolink.AutolinkExtension;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.task.list.items.TaskListItemsExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A dialect of Markdown. The HTML that it gives is not yet safe. */
final class Markdown {

    // The parser stops nesting at these depths, which lie just past what Trees accepts. A list level is two blocks.
    private static final int MAX_BLOCKS = 2 * TooDeepException.LIMIT + 10;
    private static final int MAX_INLINES = TooDeepException.LIMIT + 10;

    private final Parser parser;
    private final HtmlRenderer renderer;

    private Markdown(Parser.Builder parser, HtmlRenderer.Builder renderer, Extension... extensions) {
        this.parser = parser.maxOpenBlockParsers(MAX_BLOCKS)
                .maxInlineNesting(MAX_INLINES)
                .extensions(List.of(extensions))
                .build();
        this.renderer =
                renderer.percentEncodeUrls(true).extensions(List.of(extensions)).build();
    }

    static Markdown forPosts() {
        return new Markdown(
                Parser.builder().postProcessor(UnclosedTags::escape),
                HtmlRenderer.builder(),
                TablesExtension.create(),
                StrikethroughExtension.create(),
                TaskListItemsExtension.create(),
                AutolinkExtension.create(),
                FootnotesExtension.create(),
                new DoubleBrackets());
    }

    static Markdown forComments() {
        return new Markdown(
                Parser.builder()
                        .enabledBlockTypes(Set.of(
                                BlockQuote.class, ListBlock.class, FencedCodeBlock.class, IndentedCodeBlock.class))
                        .postProcessor(Markdown::turnImagesIntoLinks),
                HtmlRenderer.builder().escapeHtml(true).softbreak("<br>\n"),
                StrikethroughExtension.create(),
                AutolinkExtension.create());
    }

    String toHtml(String source) {
        BoundedText html = new BoundedText(new StringBuilder(source.length() * 3 / 2));
        renderer.render(parser.parse(source), html);
        return html.text().toString();
    }

    private static Node turnImagesIntoLinks(Node document) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Image image) {
                visitChildren(image);
                Link link = new Link(image.getDestination(), image.getTitle());
                while (image.getFirstChild() != null) {
                    link.appendChild(image.getFirstChild());
                }
                image.insertAfter(link);
                image.unlink();
            }
        });
        return document;
    }

    /** One long link definition, used many times, would otherwise fill the heap. */
    private record BoundedText(StringBuilder text) implements Appendable {

        @Override
        public Appendable append(CharSequence more) {
            if (text.length() + more.length() > Trees.MAX_SIZE) {
                throw new TooDeepException();
            }
            text.append(more);
            return this;
        }

        @Override
        public Appendable append(CharSequence more, int start, int end) {
            return append(more.subSequence(start, end));
        }

        @Override
        public Appendable append(char more) {
            return append(String.valueOf(more));
        }
    }
}
