package blog.daybook.markup.markdown;

import blog.daybook.markup.formulas.DollarFormula;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.html.HtmlWriter;
import org.jspecify.annotations.Nullable;

/** Reads formulas between dollar signs before Markdown can take their characters, and writes them as code elements. */
final class InlineFormulas
        implements Parser.ParserExtension, HtmlRenderer.HtmlRendererExtension, InlineContentParserFactory {

    private final boolean singleDollars;

    InlineFormulas(boolean singleDollars) {
        this.singleDollars = singleDollars;
    }

    @Override
    public void extend(Parser.Builder parser) {
        parser.customInlineContentParserFactory(this)
                .customBlockParserFactory(FormulaLines::tryStart)
                .postProcessor(FormulaLines::turnIntoParagraphs)
                .postProcessor(this::splitAtDollars);
    }

    @Override
    public void extend(HtmlRenderer.Builder renderer) {
        renderer.nodeRendererFactory(context -> new FormulaRenderer(context.getWriter()));
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('$');
    }

    @Override
    public InlineContentParser create() {
        return new ParagraphReader();
    }

    /**
     * A later step looks for formulas within each text node of the HTML. The dollar signs that are still text here were
     * escaped or refused, so a comment after each keeps that step from pairing them.
     */
    private Node splitAtDollars(Node document) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Text node) {
                String text = node.getLiteral();
                boolean mayPair = singleDollars || text.contains("$$") || text.contains("$`");
                if (!mayPair || text.contains("[[")) {
                    return;
                }
                int done = 0;
                for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', done)) {
                    HtmlInline comment = new HtmlInline();
                    comment.setLiteral("<!---->");
                    node.insertBefore(new Text(text.substring(done, at + 1)));
                    node.insertBefore(comment);
                    done = at + 1;
                }
                node.setLiteral(text.substring(done));
            }
        });
        return document;
    }

    /** Copies its paragraph once, from the character before the first dollar sign, and follows the scanner in it. */
    private final class ParagraphReader implements InlineContentParser {

        private String text = "";
        private int index;
        private @Nullable Position position;

        @Override
        public @Nullable ParsedInline tryParse(InlineParserState state) {
            Scanner scanner = state.scanner();
            follow(scanner);
            DollarFormula found = DollarFormula.at(text, index, singleDollars).orElse(null);
            if (found == null) {
                return ParsedInline.none();
            }
            for (int at = index; at < found.end(); at++) {
                scanner.next();
            }
            FormulaNode node = new FormulaNode(found);
            // An image's alt text is made of the text nodes below it.
            node.appendChild(new Text(found.tex()));
            return ParsedInline.of(node, scanner.position());
        }

        private void follow(Scanner scanner) {
            Position here = scanner.position();
            if (position == null) {
                int before = scanner.peekPreviousCodePoint();
                while (scanner.hasNext()) {
                    scanner.next();
                }
                String start = before == Scanner.END ? "" : Character.toString(before);
                text = start + scanner.getSource(here, scanner.position()).getContent();
                index = start.length();
                scanner.setPosition(here);
            } else {
                index += scanner.getSource(position, here).getContent().length();
            }
            position = here;
        }
    }

    private static final class FormulaNode extends CustomNode {

        private final DollarFormula formula;

        FormulaNode(DollarFormula formula) {
            this.formula = formula;
        }
    }

    private record FormulaRenderer(HtmlWriter html) implements NodeRenderer {

        @Override
        public Set<Class<? extends Node>> getNodeTypes() {
            return Set.of(FormulaNode.class);
        }

        @Override
        public void render(Node node) {
            DollarFormula formula = ((FormulaNode) node).formula;
            html.tag("code", Map.of("class", formula.codeClass()));
            html.text(formula.tex());
            html.tag("/code");
        }
    }
}
