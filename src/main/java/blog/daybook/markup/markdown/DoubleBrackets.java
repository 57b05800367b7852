package blog.daybook.markup.markdown;

import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.Text;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/**
 * Prepares double brackets for {@code Placeholders}, which finds them only within one text node. A title is kept in one
 * node, and escaped brackets are split into two.
 */
final class DoubleBrackets implements Parser.ParserExtension, InlineContentParserFactory {

    @Override
    public void extend(Parser.Builder parser) {
        parser.linkProcessor(DoubleBrackets::keepTitleWhole).customInlineContentParserFactory(this);
    }

    private static @Nullable LinkResult keepTitleWhole(LinkInfo link, Scanner scanner, InlineParserContext context) {
        boolean doubled = link.destination() == null
                && link.label() == null
                && scanner.peek() == ']'
                && link.openingBracket().getPrevious() instanceof Text before
                && before.getLiteral().equals("[")
                && !(link.openingBracket().getNext() instanceof Text after
                        && after.getLiteral().startsWith("["));
        if (!doubled) {
            return LinkResult.none();
        }
        String title = link.text(scanner);
        return title.contains("[") || context.getDefinition(LinkReferenceDefinition.class, title) != null
                ? LinkResult.none()
                : LinkResult.replaceWith(new Text("[" + title + "]"), link.afterTextBracket());
    }

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('\\');
    }

    @Override
    public InlineContentParser create() {
        return DoubleBrackets::splitEscaped;
    }

    private static @Nullable ParsedInline splitEscaped(InlineParserState state) {
        Scanner scanner = state.scanner();
        if (!scanner.next("\\[")) {
            return ParsedInline.none();
        }
        Position end = scanner.position();
        if (!scanner.next('[') && !scanner.next("\\[")) {
            return ParsedInline.none();
        }
        HtmlInline bracket = new HtmlInline();
        bracket.setLiteral("[<!---->");
        // An image's alt text leaves out HTML, and is made of the text nodes below it.
        bracket.appendChild(new Text("["));
        return ParsedInline.of(bracket, end);
    }
}
