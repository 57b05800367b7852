package blog.daybook.fediverse.signatures;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.fediverse.WebAddresses;
import java.net.URI;
import java.security.PrivateKey;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The signatures of draft-cavage-http-signatures, which every server of the fediverse understands. */
public final class CavageSignatures {

    private static final String TARGET = "(request-target)";
    private static final String CREATED = "(created)";

    /** The JDK's own formatter leaves out the zero before a day of one digit, which HTTP requires. */
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private CavageSignatures() {}

    /** The headers that sign a POST of this body, or a GET if there is none. */
    public static Map<String, String> sign(URI uri, byte @Nullable [] body, String keyId, PrivateKey key, Instant now) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("Host", WebAddresses.authority(uri));
        headers.put("Date", HTTP_DATE.format(now));
        if (body != null) {
            headers.put("Digest", Digests.headerFor(body));
        }
        String target = (uri.getRawPath().isEmpty() ? "/" : uri.getRawPath())
                + (uri.getRawQuery() == null ? "" : "?" + uri.getRawQuery());
        StringBuilder names = new StringBuilder(TARGET);
        StringBuilder text = new StringBuilder(TARGET + (body == null ? ": get " : ": post ") + target);
        headers.forEach((name, value) -> {
            names.append(' ').append(name.toLowerCase(Locale.ROOT));
            text.append('\n').append(name.toLowerCase(Locale.ROOT)).append(": ").append(value);
        });
        byte[] value = Algorithm.RSA_SHA256.sign(key, text.toString().getBytes(UTF_8));
        headers.put(
                "Signature",
                "keyId=\"%s\",algorithm=\"rsa-sha256\",headers=\"%s\",signature=\"%s\""
                        .formatted(keyId, names, Base64.getEncoder().encodeToString(value)));
        return headers;
    }

    static HttpSignature read(SignedRequest request, Instant now) throws InvalidSignatureException {
        Map<String, String> parameters = HeaderList.parameters(headerOf(request), ',');
        String keyId = parameters.get("keyid");
        String value = parameters.get("signature");
        if (keyId == null || value == null) {
            throw new InvalidSignatureException("The request is not signed.");
        }
        List<String> covered = List.of(parameters
                .getOrDefault("headers", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .split(" +", -1));
        if (!covered.contains(TARGET)
                || !covered.contains("host")
                || !(covered.contains("date") || covered.contains(CREATED))) {
            throw new InvalidSignatureException("The signature must cover (request-target), host and date.");
        }
        Digests.check(request, covered);
        HttpSignature.requireUnexpired(parameters.get("expires"), now);
        return new HttpSignature(
                keyId,
                Algorithm.named(parameters.get("algorithm")),
                signedText(request, covered, parameters),
                HttpSignature.decoded(value),
                covered.contains(CREATED) ? HttpSignature.epochSeconds(parameters.get("created")) : dateOf(request));
    }

    /** The draft allows either header. Old versions of Pleroma and Misskey repeat its name in the value. */
    private static String headerOf(SignedRequest request) {
        String header = request.header("signature");
        return (header.isEmpty() ? request.header("authorization") : header).replaceFirst("(?i)^Signature ", "");
    }

    private static String signedText(SignedRequest request, List<String> covered, Map<String, String> parameters)
            throws InvalidSignatureException {
        if (new HashSet<>(covered).size() < covered.size()) {
            throw new InvalidSignatureException("The signature covers one header twice.");
        }
        StringJoiner text = new StringJoiner("\n");
        for (String name : covered) {
            String value = switch (name) {
                case TARGET -> request.method().toLowerCase(Locale.ROOT) + " " + request.target();
                case CREATED, "(expires)", "(keyid)", "(algorithm)" ->
                    parameters.getOrDefault(name.substring(1, name.length() - 1), "");
                default -> request.coveredHeader(name);
            };
            text.add(name + ": " + value);
        }
        return text.toString();
    }

    private static Instant dateOf(SignedRequest request) throws InvalidSignatureException {
        try {
            return DateTimeFormatter.RFC_1123_DATE_TIME.parse(
                    request.header("date").replaceFirst("UTC$", "GMT"), Instant::from);
        } catch (DateTimeException e) {
            throw new InvalidSignatureException("The header Date is not a date.");
        }
    }
}
