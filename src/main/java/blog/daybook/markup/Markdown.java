package blog.daybook.markup;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.commonmark.Extension;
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

    private static final int MAX_CELLS = 200_000;

    /** At each link the parser walks past every image that is still open in the paragraph. */
    private static final long MAX_BRACKET_STEPS = 50_000_000;

    private final Parser parser;
    private final HtmlRenderer renderer;

    private Markdown(Parser.Builder parser, HtmlRenderer.Builder renderer, Extension... extensions) {
        this.parser = parser.maxOpenBlockParsers(MAX_BLOCKS)
                .maxInlineNesting(MAX_INLINES)
                .postProcessor(Autolinks::link)
                .extensions(List.of(extensions))
                .build();
        this.renderer =
                renderer.percentEncodeUrls(true).extensions(List.of(extensions)).build();
    }

    static Markdown forPosts() {
        return new Markdown(
                Parser.builder().postProcessor(UnclosedTags::escape),
                HtmlRenderer.builder(),
                TablesExtension.builder().maxCells(MAX_CELLS).build(),
                StrikethroughExtension.create(),
                TaskListItemsExtension.create(),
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
                StrikethroughExtension.create());
    }

    String toHtml(String source) {
        BoundedText html = new BoundedText(new StringBuilder(source.length() * 3 / 2));
        renderer.render(parse(source), html);
        return html.text().toString();
    }

    private Node parse(String source) {
        if (bracketSteps(source) > MAX_BRACKET_STEPS) {
            checkEachParagraph(source);
        }
        try {
            return parser.parse(source);
        } catch (IllegalArgumentException tooManyCells) {
            throw new TooDeepException(tooManyCells);
        }
    }

    private static void checkEachParagraph(String source) {
        AtomicLong steps = new AtomicLong();
        Parser.builder()
                .maxOpenBlockParsers(MAX_BLOCKS)
                .inlineParserFactory(context -> (lines, block) -> steps.addAndGet(bracketSteps(lines.getContent())))
                .build()
                .parse(source);
        if (steps.get() > MAX_BRACKET_STEPS) {
            throw new TooDeepException();
        }
    }

    private static long bracketSteps(String text) {
        return count(text, "![") * count(text, "]");
    }

    private static long count(String text, String part) {
        long count = 0;
        for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1)) {
            count++;
        }
        return count;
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
