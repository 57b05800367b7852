package blog.daybook.markup.markdown;

import blog.daybook.markup.formulas.DollarFormula;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Block;
import org.commonmark.node.CustomBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.parser.InlineParser;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.SourceLines;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the lines from one {@code $$} to the next together as a paragraph. Otherwise a line of a formula that starts
 * with a plus or a minus sign would start a list, and a lone equals sign would make a heading.
 */
final class FormulaLines extends AbstractBlockParser {

    private static final String DOLLARS = "$$";
    private static final int CODE_INDENT = 4;

    private final Lines block = new Lines();
    private final SourceLines lines = SourceLines.empty();
    private int openEnvironments;
    private boolean hasTex;
    private boolean afterBlankLine;
    private boolean closed;

    private FormulaLines() {}

    static @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        CharSequence line = state.getLine().getContent();
        int start = state.getNextNonSpaceIndex();
        if (state.getIndent() >= CODE_INDENT || start + 1 >= line.length() || line.charAt(start) != '$') {
            return BlockStart.none();
        }
        String rest = line.subSequence(start + 1, line.length()).toString();
        boolean opens = rest.lastIndexOf('$') == 0 && !DollarFormula.isProse(rest.substring(1));
        boolean closesOneInParagraph =
                opens && count(matched.getParagraphLines().getContent(), DOLLARS) % 2 == 1;
        return opens && !closesOneInParagraph
                ? BlockStart.of(new FormulaLines()).atIndex(start)
                : BlockStart.none();
    }

    static Node turnIntoParagraphs(Node document) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(CustomBlock other) {
                if (other instanceof Lines) {
                    Paragraph paragraph = new Paragraph();
                    while (other.getFirstChild() != null) {
                        paragraph.appendChild(other.getFirstChild());
                    }
                    other.insertAfter(paragraph);
                    other.unlink();
                } else {
                    visitChildren(other);
                }
            }
        });
        return document;
    }

    @Override
    public Block getBlock() {
        return block;
    }

    /** After a blank line only what is plainly TeX goes on, so that a formula left open does not take the whole post. */
    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        int start = state.getNextNonSpaceIndex();
        String line = state.getLine().getContent().toString().substring(start).strip();
        boolean goesOn = !afterBlankLine
                || !hasTex
                || openEnvironments > 0
                || line.isEmpty()
                || line.equals(DOLLARS)
                || line.startsWith("\\");
        return goesOn && !closed ? BlockContinue.atIndex(start) : BlockContinue.none();
    }

    @Override
    public void addLine(SourceLine line) {
        String text = line.getContent().toString().strip();
        afterBlankLine = text.isEmpty();
        if (!afterBlankLine) {
            closed = !lines.isEmpty() && text.contains(DOLLARS);
            hasTex |= !text.equals(DOLLARS);
            openEnvironments += count(text, "\\begin{") - count(text, "\\end{");
            lines.addLine(line);
        }
    }

    @Override
    public void parseInlines(InlineParser parser) {
        parser.parse(lines, block);
    }

    private static int count(String text, String part) {
        return (text.length() - text.replace(part, "").length()) / part.length();
    }

    private static final class Lines extends CustomBlock {}
}
