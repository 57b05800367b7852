package blog.daybook.fediverse.signatures;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** The headers {@code Digest} and {@code Content-Digest}, through which a signature covers the body. */
final class Digests {

    private static final List<String> HEADERS = List.of("digest", "content-digest");
    private static final List<String> ALGORITHMS = List.of("sha-256", "sha-512");

    private Digests() {}

    static String headerFor(byte[] body) {
        return "SHA-256=" + Base64.getEncoder().encodeToString(digest("sha-256", body));
    }

    /** A digest that the signature does not cover proves nothing, so only those count that it does. */
    static void check(SignedRequest request, List<String> covered) throws InvalidSignatureException {
        boolean checked = false;
        for (String header : HEADERS.stream().filter(covered::contains).toList()) {
            Map<String, String> claims = HeaderList.parse(request.header(header), ',');
            for (String algorithm : ALGORITHMS) {
                String claim = claims.get(algorithm);
                if (claim != null) {
                    byte[] claimed = HttpSignature.decoded(HeaderList.unwrapped(claim, ':'));
                    if (!MessageDigest.isEqual(claimed, digest(algorithm, request.body()))) {
                        throw new InvalidSignatureException("The digest is not that of the body.");
                    }
                    checked = true;
                }
            }
        }
        if (!checked) {
            throw new InvalidSignatureException("The signature must cover a digest in SHA-256 or SHA-512.");
        }
    }

    private static byte[] digest(String algorithm, byte[] body) {
        try {
            return MessageDigest.getInstance(algorithm).digest(body);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("The JDK has no " + algorithm, e);
        }
    }
}
