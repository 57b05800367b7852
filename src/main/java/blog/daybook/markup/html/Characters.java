package blog.daybook.markup.html;

import java.util.regex.Pattern;

/** Which characters a page or a feed can hold, and which are written without spaces. */
public final class Characters {

    private static final Pattern CHINESE_OR_JAPANESE =
            Pattern.compile("[\\p{IsHan}\\p{IsBopomofo}\\u3000-\\u30FF\\u31F0-\\u31FF\\uFE30-\\uFE4F\\uFF01-\\uFF9F]");

    private Characters() {}

    /** The text without control characters, lone surrogates and non-characters, which HTML and XML forbid. */
    public static String writable(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (!isWritable(text.charAt(at))) {
                return text.codePoints()
                        .filter(Characters::isWritable)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString();
            }
        }
        return text;
    }

    /** Whether it is a Han or Kana character, or one of the wide punctuation marks that go with them. */
    public static boolean isChineseOrJapanese(int character) {
        return character >= '⺀'
                && CHINESE_OR_JAPANESE.matcher(Character.toString(character)).matches();
    }

    private static boolean isWritable(int character) {
        if (Character.isISOControl(character)) {
            return character == '\t' || character == '\n' || character == '\r';
        }
        boolean isSurrogate = character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
        boolean isNonCharacter = (character >= 0xFDD0 && character <= 0xFDEF) || (character & 0xFFFE) == 0xFFFE;
        return !isSurrogate && !isNonCharacter;
    }
}
