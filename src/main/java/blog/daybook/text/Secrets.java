package blog.daybook.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;

/** Random tokens, and digests to look them up by. */
public final class Secrets {

    private static final SecureRandom RANDOM = new SecureRandom();
    private static final String UNAMBIGUOUS_CHARACTERS = "abcdefghjkmnpqrstuvwxyz23456789";

    private Secrets() {}

    /** Returns lower-case letters and digits, each of which carries nearly five random bits. */
    public static String random(int length) {
        StringBuilder token = new StringBuilder(length);
        RANDOM.ints(length, 0, UNAMBIGUOUS_CHARACTERS.length())
                .forEach(index -> token.append(UNAMBIGUOUS_CHARACTERS.charAt(index)));
        return token.toString();
    }

    public static String sha256(String text) {
        return HexFormat.of().formatHex(newSha256().digest(text.getBytes(UTF_8)));
    }

    public static MessageDigest newSha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
