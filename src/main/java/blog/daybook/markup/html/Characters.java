package blog.daybook.markup.html;

/** Which characters a page or a feed can hold. */
public final class Characters {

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

    private static boolean isWritable(int character) {
        if (Character.isISOControl(character)) {
            return character == '\t' || character == '\n' || character == '\r';
        }
        boolean isSurrogate = character >= Character.MIN_SURROGATE && character <= Character.MAX_SURROGATE;
        boolean isNonCharacter = (character >= 0xFDD0 && character <= 0xFDEF) || (character & 0xFFFE) == 0xFFFE;
        return !isSurrogate && !isNonCharacter;
    }
}
