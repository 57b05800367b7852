package blog.daybook.markup.highlight;

import java.util.ArrayList;
import java.util.List;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenMakerFactory;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** One of RSyntaxTextArea's lexers, which work a line at a time. */
record EditorLexer(String syntax) implements Lexer {

    /** Longer lines are not coloured, because some lexers take quadratic time on a line. */
    private static final int MAX_LINE = 1_000;

    @Override
    public List<Span> spans(String code) {
        TokenMaker maker = TokenMakerFactory.getDefaultInstance().getTokenMaker("text/" + syntax);
        char[] characters = code.toCharArray();
        List<Span> spans = new ArrayList<>();
        int state = TokenTypes.NULL;
        for (int start = 0; start < code.length(); ) {
            int newline = code.indexOf('\n', start);
            int end = newline < 0 ? code.length() : newline;
            if (end - start <= MAX_LINE) {
                Token token = maker.getTokenList(new Segment(characters, start, end - start), state, start);
                for (; token != null; token = token.getNextToken()) {
                    state = token.getType();
                    if (token.isPaintable()) {
                        add(
                                spans,
                                new Span(token.getOffset(), Math.min(token.getEndOffset(), end), kindOf(state)),
                                code);
                    }
                }
            }
            start = end + 1;
        }
        return spans;
    }

    private static void add(List<Span> spans, Span span, String code) {
        Span last = spans.isEmpty() ? new Span(0, 0, "") : spans.get(spans.size() - 1);
        if (span.kind().isEmpty() || span.start() < last.end() || span.start() >= span.end()) {
            return;
        }
        if (last.end() == span.start() && last.kind().equals(span.kind())) {
            spans.set(spans.size() - 1, new Span(last.start(), span.end(), span.kind()));
        } else if (!Character.isLowSurrogate(code.charAt(span.start()))) {
            spans.add(span);
        }
    }

    private static String kindOf(int type) {
        return switch (type) {
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2, TokenTypes.MARKUP_TAG_NAME -> "k";
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.REGEX,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE -> "s";
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT,
                    TokenTypes.MARKUP_DTD -> "c";
            case TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL -> "n";
            case TokenTypes.DATA_TYPE -> "t";
            case TokenTypes.FUNCTION -> "f";
            case TokenTypes.VARIABLE, TokenTypes.ANNOTATION, TokenTypes.PREPROCESSOR, TokenTypes.MARKUP_TAG_ATTRIBUTE ->
                "a";
            default -> "";
        };
    }
}
