package blog.daybook.fediverse.signatures;

import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;

/**
 * What a signature can cover. The scheme and the authority are the blog's own and not what the request claims, so a
 * request that was signed for another server does not verify here.
 *
 * @param target the path and the query, as they were sent
 */
@SuppressWarnings("ArrayRecordComponent") // Requests are never compared.
public record SignedRequest(
        String method, String scheme, String authority, String target, HttpHeaders headers, byte[] body) {

    /** All values of a header, joined as both kinds of signature join them. Empty if there is none. */
    String header(String name) {
        return name.equals("host")
                ? authority
                : headers.getOrEmpty(name).stream().map(String::strip).collect(Collectors.joining(", "));
    }

    String coveredHeader(String name) throws InvalidSignatureException {
        if (!name.equals("host") && !headers.containsHeader(name)) {
            throw new InvalidSignatureException("The signature covers something that the request does not have.");
        }
        return header(name);
    }

    String path() {
        return target.split("\\?", 2)[0];
    }
}
