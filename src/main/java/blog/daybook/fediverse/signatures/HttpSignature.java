package blog.daybook.fediverse.signatures;

import java.nio.charset.StandardCharsets;
import java.security.PublicKey;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The signature of a request whose digest and date are right. Only the sender's key is still needed. */
public final class HttpSignature {

    /** Mastodon allows the same, because a delivery can wait long between being signed and being read. */
    private static final Duration OLDEST = Duration.ofHours(12);

    private static final Duration CLOCK_SKEW = Duration.ofHours(1);

    private final String keyId;
    private final List<Algorithm> algorithms;
    private final byte[] signedText;
    private final byte[] value;
    private final Instant signedAt;

    HttpSignature(String keyId, List<Algorithm> algorithms, String signedText, byte[] value, Instant signedAt) {
        this.keyId = keyId;
        this.algorithms = algorithms;
        // Each character of a header is one byte.
        this.signedText = signedText.getBytes(StandardCharsets.ISO_8859_1);
        this.value = value;
        this.signedAt = signedAt;
    }

    /** Reads the signature of a request with a body. */
    public static HttpSignature of(SignedRequest request, Instant now) throws InvalidSignatureException {
        HttpSignature signature = request.headers().containsHeader("Signature-Input")
                ? MessageSignatures.read(request, now)
                : CavageSignatures.read(request, now);
        if (signature.signedAt.isBefore(now.minus(OLDEST)) || signature.signedAt.isAfter(now.plus(CLOCK_SKEW))) {
            throw new InvalidSignatureException("The signature is over 12 hours old, or over an hour in the future.");
        }
        return signature;
    }

    public boolean isMadeWith(PublicKey key) {
        return algorithms.stream().anyMatch(algorithm -> algorithm.verifies(key, signedText, value));
    }

    public String keyId() {
        return keyId;
    }

    public Instant signedAt() {
        return signedAt;
    }

    /** Reads the parameter {@code created} or {@code expires}. Some senders add a fraction. */
    static Instant epochSeconds(@Nullable String text) throws InvalidSignatureException {
        if (text == null || !text.matches("[0-9]{1,12}(\\.[0-9]{1,9})?")) {
            throw new InvalidSignatureException("A time of the signature is missing, or is not a number of seconds.");
        }
        return Instant.ofEpochSecond(Long.parseLong(text.split("\\.", 2)[0]));
    }

    static void requireUnexpired(@Nullable String expires, Instant now) throws InvalidSignatureException {
        if (expires != null && epochSeconds(expires).isBefore(now)) {
            throw new InvalidSignatureException("The signature has expired.");
        }
    }

    static byte[] decoded(String base64) throws InvalidSignatureException {
        try {
            return Base64.getDecoder().decode(base64);
        } catch (IllegalArgumentException e) {
            throw new InvalidSignatureException("A signature or a digest is not Base64.");
        }
    }
}
