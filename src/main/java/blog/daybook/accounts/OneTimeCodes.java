package blog.daybook.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.text.Text;
import com.eatthepath.otp.HmacOneTimePasswordGenerator;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import javax.crypto.spec.SecretKeySpec;
import org.apache.commons.codec.binary.Base32;
import org.springframework.security.crypto.keygen.KeyGenerators;
import org.springframework.web.util.UriUtils;

/** The codes of RFC 6238, with the options that every authenticator app knows: SHA-1, six digits and 30 seconds. */
public final class OneTimeCodes {

    /** A secret is 160 bits in Base32. */
    private static final String SECRET = "[A-Z2-7]{32}";

    private static final int SECRET_BYTES = 20;
    private static final int STEP_SECONDS = 30;
    private static final HmacOneTimePasswordGenerator GENERATOR = new HmacOneTimePasswordGenerator();

    private OneTimeCodes() {}

    public static String newSecret() {
        return new Base32()
                .encodeToString(KeyGenerators.secureRandom(SECRET_BYTES).generateKey());
    }

    public static boolean isSecret(String text) {
        return text.matches(SECRET);
    }

    /** The address that an authenticator app reads from a QR code. In its label, a colon ends the issuer. */
    public static String setupAddress(String issuer, String username, String secret) {
        String name = UriUtils.encode(Text.cut(Text.line(issuer.replace(':', ' ')), 30), UTF_8);
        return "otpauth://totp/%s:%s?secret=%s&issuer=%s"
                .formatted(name, UriUtils.encode(username, UTF_8), secret, name);
    }

    /** The time step whose code this is. The steps next to the present one count too, because clocks differ. */
    static OptionalLong stepOf(String code, String secret, Instant now) {
        long present = now.getEpochSecond() / STEP_SECONDS;
        return LongStream.rangeClosed(present - 1, present + 1)
                .filter(step -> MessageDigest.isEqual(codeAt(step, secret).getBytes(UTF_8), code.getBytes(UTF_8)))
                .max();
    }

    private static String codeAt(long step, String secret) {
        try {
            return GENERATOR.generateOneTimePasswordString(
                    new SecretKeySpec(new Base32().decode(secret), GENERATOR.getAlgorithm()), step, Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException("HMAC takes a key of any length", e);
        }
    }
}
