package blog.daybook.markup.markdown;

import blog.daybook.markup.typography.TextRun;
import java.util.Set;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Marks a quotation mark, hyphen or full stop after a backslash, so that typography leaves it as it was typed. */
final class EscapedPunctuation implements InlineContentParserFactory {

    @Override
    public Set<Character> getTriggerCharacters() {
        return Set.of('\\');
    }

    @Override
    public InlineContentParser create() {
        return EscapedPunctuation::mark;
    }

    private static @Nullable ParsedInline mark(InlineParserState state) {
        Scanner scanner = state.scanner();
        int before = scanner.peekPreviousCodePoint();
        scanner.next();
        char escaped = scanner.peek();
        scanner.next();
        boolean repeated = before == escaped || scanner.peek() == escaped;
        if (escaped != '"' && escaped != '\'' && !(repeated && (escaped == '-' || escaped == '.'))) {
            return ParsedInline.none();
        }
        HtmlInline literal = new HtmlInline();
        literal.setLiteral("<span lang=\"" + TextRun.NO_LANGUAGE + "\">" + escaped + "</span>");
        literal.appendChild(new Text(String.valueOf(escaped)));
        return ParsedInline.of(literal, scanner.position());
    }
}
