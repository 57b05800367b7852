package blog.daybook.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.text.Text;
import jakarta.mail.internet.MimeUtility;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.StringJoiner;

/**
 * Writes users' text for a header, as RFC 2047 has it. Jakarta Mail leaves ASCII as it is even if it looks like an encoded
 * word, which the reader's program would then decode into other text.
 */
final class HeaderText {

    /** In Base64 and with its marks, a word of this size fits on a line after the header's name. */
    private static final int BYTES_IN_A_WORD = 39;

    private HeaderText() {}

    /** The folded value of a header such as the subject. */
    static String unstructured(String header, String text) {
        String line = Text.line(text);
        return isPlain(line) ? MimeUtility.fold(header.length() + 2, line) : encodedWords(line);
    }

    /** The name before an address. */
    static String displayName(String text) {
        String line = Text.line(text);
        return isPlain(line) ? '"' + line.replaceAll("[\"\\\\]", "\\\\$0") + '"' : encodedWords(line);
    }

    private static boolean isPlain(String line) {
        return !line.contains("=?") && line.chars().allMatch(character -> character >= ' ' && character <= '~');
    }

    private static String encodedWords(String line) {
        StringJoiner words = new StringJoiner("?=\r\n =?UTF-8?B?", "=?UTF-8?B?", "?=");
        ByteArrayOutputStream word = new ByteArrayOutputStream();
        line.codePoints().forEach(character -> {
            byte[] bytes = Character.toString(character).getBytes(UTF_8);
            if (word.size() + bytes.length > BYTES_IN_A_WORD) {
                words.add(Base64.getEncoder().encodeToString(word.toByteArray()));
                word.reset();
            }
            word.writeBytes(bytes);
        });
        return words.add(Base64.getEncoder().encodeToString(word.toByteArray())).toString();
    }
}
