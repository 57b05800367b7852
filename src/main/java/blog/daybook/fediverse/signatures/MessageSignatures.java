package blog.daybook.fediverse.signatures;

import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The signatures of RFC 9421, which WordPress and Fedify send. */
final class MessageSignatures {

    /** The covered components in brackets, and then the parameters. */
    private static final Pattern INPUT = Pattern.compile("\\(([^()]*+)\\)(.*+)");

    private MessageSignatures() {}

    /** A proxy may have added a signature of its own, so this takes the first that covers enough. */
    static HttpSignature read(SignedRequest request, Instant now) throws InvalidSignatureException {
        Map<String, String> inputs = HeaderList.parse(request.header("signature-input"), ',');
        Map<String, String> values = HeaderList.parse(request.header("signature"), ',');
        for (Map.Entry<String, String> input : inputs.entrySet()) {
            Matcher parts = INPUT.matcher(input.getValue());
            String value = values.get(input.getKey());
            if (value != null && parts.matches() && coversTheRequest(components(parts.group(1)))) {
                return read(request, parts, value, now);
            }
        }
        throw new InvalidSignatureException("No signature covers @method, @target-uri and content-digest.");
    }

    private static HttpSignature read(SignedRequest request, Matcher input, String value, Instant now)
            throws InvalidSignatureException {
        List<String> covered = components(input.group(1));
        Map<String, String> parameters = HeaderList.parameters(input.group(2), ';');
        String keyId = parameters.get("keyid");
        if (keyId == null || new HashSet<>(covered).size() < covered.size()) {
            throw new InvalidSignatureException("The signature has no keyid, or covers one component twice.");
        }
        Digests.check(request, covered);
        HttpSignature.requireUnexpired(parameters.get("expires"), now);
        StringJoiner text = new StringJoiner("\n");
        for (String name : covered) {
            text.add('"' + name + "\": " + valueOf(name, request));
        }
        text.add("\"@signature-params\": " + input.group());
        return new HttpSignature(
                keyId,
                Algorithm.named(parameters.get("alg")),
                text.toString(),
                HttpSignature.decoded(HeaderList.unwrapped(value, ':')),
                HttpSignature.epochSeconds(parameters.get("created")));
    }

    private static List<String> components(String list) {
        return Stream.of(list.strip().split(" +"))
                .map(name -> HeaderList.unwrapped(name, '"'))
                .toList();
    }

    private static boolean coversTheRequest(List<String> covered) {
        boolean server = covered.contains("@authority") || covered.contains("host");
        boolean path = covered.contains("@path") || covered.contains("@request-target");
        return covered.contains("@method")
                && (covered.contains("@target-uri") || (server && path))
                && (covered.contains("content-digest") || covered.contains("digest"));
    }

    private static String valueOf(String component, SignedRequest request) throws InvalidSignatureException {
        return switch (component) {
            case "@method" -> request.method();
            case "@target-uri" -> request.scheme() + "://" + request.authority() + request.target();
            case "@authority" -> request.authority();
            case "@scheme" -> request.scheme();
            case "@request-target" -> request.target();
            case "@path" -> request.path();
            case "@query" ->
                request.target().contains("?")
                        ? request.target().substring(request.path().length())
                        : "?";
            default -> request.coveredHeader(component);
        };
    }
}
