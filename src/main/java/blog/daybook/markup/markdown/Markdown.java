package blog.daybook.markup.markdown;

import blog.daybook.markup.html.MarkupLimitException;
import blog.daybook.markup.html.MarkupLimitException.Limit;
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
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** A dialect of Markdown. The HTML that it produces must still be sanitised. */
public final class Markdown {

    // The parser stops nesting at these depths, which are just above what HtmlParser accepts. Each list level is two
    // blocks.
    private static final int MAX_BLOCKS = 2 * Limit.NESTING.maximum() + 10;
    private static final int MAX_INLINES = Limit.NESTING.maximum() + 10;

    private final Parser parser;
    private final HtmlRenderer renderer;

    private Markdown(Parser.Builder parser, HtmlRenderer.Builder renderer, Extension... extensions) {
        this.parser = parser.maxOpenBlockParsers(MAX_BLOCKS)
                .maxInlineNesting(MAX_INLINES)
                .postProcessor(CjkEmphasis::unmark)
                .postProcessor(Autolinks::link)
                .extensions(List.of(extensions))
                .build();
        this.renderer =
                renderer.percentEncodeUrls(true).extensions(List.of(extensions)).build();
    }

    /** With {@code typography}, punctuation after a backslash is marked to stay as it is. */
    public static Markdown forPosts(boolean singleDollars, boolean typography) {
        Parser.Builder parser = Parser.builder();
        if (typography) {
            parser.customInlineContentParserFactory(new EscapedPunctuation());
        }
        return forPosts(parser, singleDollars);
    }

    /** The dialect of posts, with nodes that know where in the source they stand. */
    public static Markdown withSourceSpans() {
        return forPosts(Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES), false);
    }

    private static Markdown forPosts(Parser.Builder parser, boolean singleDollars) {
        return new Markdown(
                parser.postProcessor(UnclosedTags::escape),
                HtmlRenderer.builder(),
                TablesExtension.builder().maxCells(Limit.CELLS.maximum()).build(),
                StrikethroughExtension.create(),
                TaskListItemsExtension.create(),
                FootnotesExtension.create(),
                new DoubleBrackets(),
                new InlineFormulas(singleDollars));
    }

    public static Markdown forComments() {
        return new Markdown(
                Parser.builder()
                        .enabledBlockTypes(Set.of(
                                BlockQuote.class, ListBlock.class, FencedCodeBlock.class, IndentedCodeBlock.class))
                        .postProcessor(Markdown::turnImagesIntoLinks),
                HtmlRenderer.builder().escapeHtml(true).softbreak("<br>\n"),
                StrikethroughExtension.create());
    }

    public String toHtml(String source) {
        BoundedText html = new BoundedText(new StringBuilder(source.length() * 3 / 2));
        renderer.render(parse(CjkEmphasis.mark(source)), html);
        return html.text().toString();
    }

    public Node parse(String source) {
        if (bracketSteps(source) > Limit.IMAGES.maximum()) {
            checkEachParagraph(source);
        }
        try {
            return parser.parse(source);
        } catch (IllegalArgumentException tooManyCells) {
            throw new MarkupLimitException(Limit.CELLS, tooManyCells);
        }
    }

    private static void checkEachParagraph(String source) {
        AtomicLong steps = new AtomicLong();
        Parser.builder()
                .maxOpenBlockParsers(MAX_BLOCKS)
                .inlineParserFactory(context -> (lines, block) -> steps.addAndGet(bracketSteps(lines.getContent())))
                .build()
                .parse(source);
        if (steps.get() > Limit.IMAGES.maximum()) {
            throw new MarkupLimitException(Limit.IMAGES);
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

    /** Limits the length of the output. One long link definition, used many times, would otherwise fill the heap. */
    private record BoundedText(StringBuilder text) implements Appendable {

        @Override
        public Appendable append(CharSequence more) {
            if (text.length() + more.length() > Limit.LENGTH.maximum()) {
                throw new MarkupLimitException(Limit.LENGTH);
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
