package blog.daybook.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes typed text storable, and measures it in characters rather than in UTF-16 units. */
public final class Text {

    private static final Pattern GRAPHEME = Pattern.compile("\\X");

    /** No Han or Kana comes before it, and looking up a character's script is slow. */
    private static final int FIRST_HANGUL = 0x1100;

    private Text() {}

    /** Drops U+0000, which PostgreSQL refuses, and halves of surrogate pairs, which UTF-8 cannot hold. */
    public static String storable(@Nullable String text) {
        if (text == null) {
            return "";
        }
        int plain = 0;
        while (plain < text.length() && text.charAt(plain) != 0 && !Character.isSurrogate(text.charAt(plain))) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints()
                .filter(c -> c != 0 && Character.getType(c) != Character.SURROGATE)
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    /** Storable text with one kind of line end. */
    public static String lines(@Nullable String text) {
        return storable(text).replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Storable text on one line: trimmed, with single spaces and no control characters. */
    public static String line(@Nullable String text) {
        char[] line = storable(text).toCharArray();
        int length = 0;
        boolean afterSpace = false;
        for (char character : line) {
            boolean space = isWhiteSpace(character);
            if (space ? !afterSpace : !Character.isISOControl(character) && character != '\uFEFF') {
                line[length++] = space ? ' ' : character;
            }
            afterSpace = space;
        }
        return new String(line, 0, length).strip();
    }

    /** As Unicode defines it. {@link Character#isWhitespace} leaves out the no-break spaces. */
    private static boolean isWhiteSpace(char character) {
        return Character.isSpaceChar(character) || (character >= '\t' && character <= '\r') || character == '\u0085';
    }

    /** The form in which two spellings of one name are equal, whatever their case, width or composition. */
    public static String key(String text) {
        return Normalizer.normalize(line(text), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    /**
     * Shortens the text to at most this many characters. It never cuts inside an emoji sequence or before an accent.
     */
    public static String cut(String text, int characters) {
        if (length(text) <= characters) {
            return text;
        }
        int limit = text.offsetByCodePoints(0, characters);
        if (limit > 0 && isPlainAscii(text.charAt(limit - 1)) && isPlainAscii(text.charAt(limit))) {
            return text.substring(0, limit);
        }
        int end = 0;
        Matcher graphemes = GRAPHEME.matcher(text);
        while (graphemes.find() && graphemes.end() <= limit) {
            end = graphemes.end();
        }
        return text.substring(0, end);
    }

    private static boolean isPlainAscii(char character) {
        return character >= ' ' && character <= '~';
    }

    /** Whether the text has Han, Kana or Hangul, in which one character can be a word. */
    public static boolean hasIdeographs(String text) {
        return text.codePoints().anyMatch(Text::isIdeograph);
    }

    public static boolean isIdeograph(int character) {
        return character >= FIRST_HANGUL
                && switch (Character.UnicodeScript.of(character)) {
                    case HAN, HIRAGANA, KATAKANA, HANGUL -> true;
                    default -> false;
                };
    }
}
