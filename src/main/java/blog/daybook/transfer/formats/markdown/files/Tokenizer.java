package blog.daybook.transfer.formats.markdown.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits JavaScript or Python into tokens, and drops the comments. It accepts any text. */
final class Tokenizer {

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}_$]++");
    private static final Pattern OPERATOR = Pattern.compile("(?s)=>|[=!<>]==?|\\.\\.\\.|.");
    private static final Pattern PYTHON_QUOTE = Pattern.compile("(?i)([rubf]{0,2})('''|\"\"\"|['\"])");
    private static final Pattern SCRIPT_QUOTE = Pattern.compile("()(['\"`])");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("u\\p{XDigit}{4}");

    private final String source;
    private final boolean python;
    private int position;

    private Tokenizer(String source, boolean python) {
        this.source = source;
        this.python = python;
    }

    static List<Token> split(String source, boolean python) {
        return new Tokenizer(source, python).all();
    }

    private List<Token> all() {
        List<Token> tokens = new ArrayList<>();
        int indent = 0;
        while (position < source.length()) {
            char next = source.charAt(position);
            if (Character.isWhitespace(next)) {
                indent = next == '\n' ? 0 : indent < 0 ? indent : indent + 1;
                position++;
            } else if (source.startsWith(python ? "#" : "//", position)) {
                position = indexOrEnd("\n");
            } else if (!python && source.startsWith("/*", position)) {
                position = indexOrEnd("*/") + 2;
            } else {
                tokens.add(token(indent));
                indent = -1;
            }
        }
        return tokens;
    }

    private int indexOrEnd(String marker) {
        int index = source.indexOf(marker, position);
        return index < 0 ? source.length() : index;
    }

    private Token token(int indent) {
        Matcher quote = ahead(python ? PYTHON_QUOTE : SCRIPT_QUOTE);
        if (quote.lookingAt()) {
            position = quote.end();
            String prefix = quote.group(1).toLowerCase(Locale.ROOT);
            String text = stringUpTo(quote.group(2), prefix.contains("r"));
            boolean computed = prefix.contains("f") || (quote.group(2).equals("`") && text.contains("${"));
            return new Token(computed ? Token.Type.TEMPLATE : Token.Type.STRING, text, indent);
        }
        Matcher word = ahead(WORD);
        boolean isWord = word.lookingAt();
        String text = isWord
                ? word.group()
                : ahead(OPERATOR).results().findFirst().orElseThrow().group();
        position += text.length();
        return new Token(isWord ? Token.Type.WORD : Token.Type.MARK, text, indent);
    }

    /** A plain string ends with its line, so that a quote within a regular expression spoils only that line. */
    private String stringUpTo(String quote, boolean raw) {
        boolean oneLine = quote.equals("'") || quote.equals("\"");
        StringBuilder text = new StringBuilder();
        while (position < source.length() && !(oneLine && source.charAt(position) == '\n')) {
            if (source.startsWith(quote, position)) {
                position += quote.length();
                break;
            }
            char next = source.charAt(position++);
            if (next == '\\' && position < source.length()) {
                text.append(raw ? "\\" + source.charAt(position++) : escaped());
            } else {
                text.append(next);
            }
        }
        return text.toString();
    }

    private String escaped() {
        if (ahead(UNICODE_ESCAPE).lookingAt()) {
            position += 5;
            return Character.toString(Integer.parseInt(source, position - 4, position, 16));
        }
        char next = source.charAt(position++);
        return switch (next) {
            case 'n' -> "\n";
            case 't' -> "\t";
            case '\n' -> "";
            case '\\', '\'', '"', '`' -> String.valueOf(next);
            default -> (python ? "\\" : "") + next;
        };
    }

    private Matcher ahead(Pattern pattern) {
        return pattern.matcher(source).region(position, source.length());
    }
}
