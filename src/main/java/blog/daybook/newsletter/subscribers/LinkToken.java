package blog.daybook.newsletter.subscribers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.keygen.BytesKeyGenerator;
import org.springframework.security.crypto.keygen.KeyGenerators;
import org.springframework.util.Assert;

/** The last segment of a link in a subscriber's mail, written {@code ID-SECRET} or {@code ID-SECRET-REFERENCE}. */
record LinkToken(long subscriberId, String secret, @Nullable String reference) {

    /** It draws all its bytes at once, which counts in an import of many addresses. */
    private static final BytesKeyGenerator SECRETS = KeyGenerators.secureRandom(16);

    private static final Pattern REFERENCE = Pattern.compile("[\\w-]{1,64}");
    private static final Pattern TOKEN = Pattern.compile("([0-9]{1,18})-([a-z0-9]+)(?:-(" + REFERENCE + "))?");

    LinkToken {
        Assert.isTrue(reference == null || REFERENCE.matcher(reference).matches(), "Not a reference for a link");
    }

    static String newSecret() {
        return HexFormat.of().formatHex(SECRETS.generateKey());
    }

    static Optional<LinkToken> parse(String text) {
        Matcher parts = TOKEN.matcher(text);
        return parts.matches()
                ? Optional.of(new LinkToken(Long.parseLong(parts.group(1)), parts.group(2), parts.group(3)))
                : Optional.empty();
    }

    boolean hasSecret(@Nullable String expected) {
        return expected != null && MessageDigest.isEqual(secret.getBytes(UTF_8), expected.getBytes(UTF_8));
    }

    String text() {
        return subscriberId + "-" + secret + (reference == null ? "" : "-" + reference);
    }
}
