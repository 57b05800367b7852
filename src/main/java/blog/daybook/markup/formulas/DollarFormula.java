package blog.daybook.markup.formulas;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A formula that is written between dollar signs.
 *
 * @param display whether it is set on a line of its own
 * @param end the index after its last dollar sign
 */
public record DollarFormula(String tex, boolean display, int end) {

    private static final Pattern WORD = Pattern.compile(
            "\\s(\\p{L}{3}|(or|to|is|at|vs|of)\\b)|\\p{L}{3}[,.;:]?\\s|[\\p{IsHan}\\p{IsKana}\\p{IsHira}\\p{IsHang}]");
    private static final Pattern TEX_SIGN = Pattern.compile("[\\\\^_{}]");
    private static final Pattern OPERATOR = Pattern.compile("[=+<>]");
    private static final Pattern NEEDS_DISPLAY =
            Pattern.compile("\\\\tag\\b|\\\\begin\\{(align(at)?|equation|gather|multline|flalign|split|CD)\\*?}");

    /** The formula that starts at this dollar sign, if one does. {@code singleDollars} also allows {@code $x$}. */
    public static Optional<DollarFormula> at(String text, int start, boolean singleDollars) {
        if (charAt(text, start - 1) == '$' && charAt(text, start + 1) != '`') {
            return Optional.empty();
        }
        return switch (charAt(text, start + 1)) {
            case '`' -> inBackticks(text, start);
            case '$' -> inDoubleDollars(text, start);
            default -> singleDollars ? inSingleDollars(text, start) : Optional.empty();
        };
    }

    private static Optional<DollarFormula> inBackticks(String text, int start) {
        int close = text.indexOf('`', start + 2);
        return close > start + 2 && charAt(text, close + 1) == '$'
                ? Optional.of(new DollarFormula(text.substring(start + 2, close), false, close + 2))
                : Optional.empty();
    }

    private static Optional<DollarFormula> inDoubleDollars(String text, int start) {
        int close = nextUnescaped(text, "$$", start + 2);
        if (close < 0 || charAt(text, start + 2) == '$' || charAt(text, close + 2) == '$') {
            return Optional.empty();
        }
        String tex = text.substring(start + 2, close);
        boolean alone = endsLine(text, start - 1, -1) && endsLine(text, close + 2, 1);
        if (tex.isBlank() || tex.contains("<!--") || (!alone && (tex.contains("`") || isProse(tex)))) {
            return Optional.empty();
        }
        boolean display =
                alone || tex.startsWith("\n") || NEEDS_DISPLAY.matcher(tex).find();
        return Optional.of(new DollarFormula(tex, display, close + 2));
    }

    /** A formula touches its dollar signs from the inside, while a price touches them from the outside. */
    private static Optional<DollarFormula> inSingleDollars(String text, int start) {
        int close = nextUnescaped(text, "$", start + 1);
        if (close < 0 || isAsciiLetterOrDigit(charAt(text, start - 1))) {
            return Optional.empty();
        }
        String tex = text.substring(start + 1, close);
        char last = text.charAt(close - 1);
        char after = charAt(text, close + 1);
        boolean opensNextAmount = Character.isDigit(after)
                || after == '$'
                || "/:(–—".indexOf(last) >= 0
                || ((last == '-' || last == ',') && isAsciiLetterOrDigit(after));
        boolean padded = isSpace(tex.charAt(0)) || isSpace(last);
        boolean endsAmount = ")/,;".indexOf(tex.charAt(0)) >= 0;
        return padded || opensNextAmount || endsAmount || tex.contains("`") || tex.contains("<!--") || isProse(tex)
                ? Optional.empty()
                : Optional.of(new DollarFormula(tex, false, close + 1));
    }

    /** Whether these are the words between two amounts of money, as in "$$ for lunch and $$ for dinner". */
    public static boolean isProse(String tex) {
        if (TEX_SIGN.matcher(tex).find()) {
            return false;
        }
        boolean startsWithAmount = Character.isDigit(charAt(tex, 0));
        return WORD.matcher(tex).find()
                && (startsWithAmount || !OPERATOR.matcher(tex).find());
    }

    /** The class of the {@code code} element that carries the formula through the sanitiser. */
    public String codeClass() {
        return display ? Formulas.DISPLAY_CLASS : Formulas.INLINE_CLASS;
    }

    private static int nextUnescaped(String text, String wanted, int from) {
        for (int at = from; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
            if (text.startsWith(wanted, at)) {
                return at;
            }
        }
        return -1;
    }

    private static boolean endsLine(String text, int from, int step) {
        int at = from;
        while (charAt(text, at) == ' ' || charAt(text, at) == '\t') {
            at += step;
        }
        return charAt(text, at) == '\n';
    }

    private static char charAt(String text, int index) {
        return index < 0 || index >= text.length() ? '\n' : text.charAt(index);
    }

    private static boolean isSpace(char character) {
        return Character.isWhitespace(character) || Character.isSpaceChar(character);
    }

    private static boolean isAsciiLetterOrDigit(char character) {
        return character < 128 && Character.isLetterOrDigit(character);
    }
}
