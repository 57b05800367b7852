package blog.daybook.newsletter.issues;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Names one message of one issue, in a way that nobody can make up. A bounce must quote it. */
public record DeliveryToken(long postId, long subscriberId, String signature) {

    /** The token is also the message's id, but some relays replace that. */
    public static final String HEADER = "X-Daybook-Delivery";

    private static final String ALGORITHM = "HmacSHA256";
    private static final int SIGNATURE_BYTES = 12;
    private static final Pattern WRITTEN = Pattern.compile("\\bissue\\.(\\d{1,18})\\.(\\d{1,18})\\.([0-9a-f]{24})\\b");

    public static DeliveryToken of(Issue issue, long subscriberId) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(issue.secret().getBytes(UTF_8), ALGORITHM));
            byte[] signature = mac.doFinal(Long.toString(subscriberId).getBytes(UTF_8));
            return new DeliveryToken(
                    issue.postId(), subscriberId, HexFormat.of().formatHex(signature, 0, SIGNATURE_BYTES));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java runtime has " + ALGORITHM, e);
        }
    }

    /** Whatever looks like a token in the text. None of them has been checked. */
    public static Stream<DeliveryToken> allIn(String text) {
        return WRITTEN.matcher(text)
                .results()
                .map(found -> new DeliveryToken(
                        Long.parseLong(found.group(1)), Long.parseLong(found.group(2)), found.group(3)));
    }

    public boolean isSignedBy(Issue issue) {
        return MessageDigest.isEqual(
                signature.getBytes(UTF_8), of(issue, subscriberId).signature().getBytes(UTF_8));
    }

    public String text() {
        return "issue." + postId + "." + subscriberId + "." + signature;
    }
}
