package blog.daybook.fediverse.actors;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.fediverse.FediverseAddresses;
import blog.daybook.fediverse.WebAddresses;
import blog.daybook.fediverse.activities.ActivityObject;
import blog.daybook.fediverse.activities.ActivityStreams;
import blog.daybook.fediverse.signatures.CavageSignatures;
import blog.daybook.outbound.OutboundClient;
import blog.daybook.outbound.OutboundClient.Limits;
import blog.daybook.site.Site;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Makes every request to other servers of the fediverse. It signs GETs too, since many servers demand that. */
@Component
public class SignedClient {

    private static final DataSize LARGEST_ANSWER = DataSize.ofKilobytes(256);
    private static final Duration FETCH_TIMEOUT = Duration.ofSeconds(5);
    private static final int MOST_REDIRECTS = 2;
    private static final String ACCEPT =
            ActivityStreams.MEDIA_TYPE + ", application/ld+json; profile=\"" + ActivityStreams.CONTEXT + "\"";

    /** Any other type could be a file that some user has uploaded to that server. */
    private static final Pattern ACTIVITY_TYPE = Pattern.compile("(?i)application/(activity|ld)\\+json\\s*(;.*)?");

    private final OutboundClient client;
    private final BlogKey key;
    private final FediverseAddresses addresses;
    private final Blocks blocks;
    private final Site site;

    SignedClient(OutboundClient client, BlogKey key, FediverseAddresses addresses, Blocks blocks, Site site) {
        this.client = client;
        this.key = key;
        this.addresses = addresses;
        this.blocks = blocks;
        this.site = site;
    }

    /** Fetches the document with this id. A redirect is followed only on the same server, which vouches for it. */
    public ActivityObject fetch(String id) throws IOException {
        long start = System.nanoTime();
        String address = id.split("#", 2)[0];
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            URI uri = allowed(address);
            Map<String, String> headers = headers(uri, null);
            headers.put(HttpHeaders.ACCEPT, ACCEPT);
            Duration left = FETCH_TIMEOUT.minusNanos(System.nanoTime() - start);
            ResponseEntity<byte[]> answer =
                    client.getWithoutRedirects(uri, headers, new Limits(LARGEST_ANSWER, left, false));
            if (!answer.getStatusCode().is3xxRedirection()) {
                return documentIn(answer);
            }
            address = locationOf(answer, uri);
            if (!WebAddresses.haveSameOrigin(address, id)) {
                break;
            }
        }
        throw new IOException("It redirects to another server, or too often");
    }

    public HttpStatusCode post(String inbox, byte[] activity, Duration timeout) throws IOException {
        URI uri = allowed(inbox);
        Map<String, String> headers = headers(uri, activity);
        headers.put(HttpHeaders.CONTENT_TYPE, ActivityStreams.MEDIA_TYPE);
        return client.post(uri, headers, activity, new Limits(LARGEST_ANSWER, timeout, false))
                .getStatusCode();
    }

    private URI allowed(String address) throws IOException {
        if (!site.settings().fediverse() || blocks.coverAddress(address)) {
            throw new IOException("The fediverse is off, or the address is blocked");
        }
        return WebAddresses.parse(address).orElseThrow(() -> new IOException("It is not a web address"));
    }

    private Map<String, String> headers(URI uri, byte @Nullable [] body) {
        Map<String, String> headers = CavageSignatures.sign(uri, body, addresses.keyId(), key.privateKey(), site.now());
        headers.put(HttpHeaders.USER_AGENT, "Daybook (+" + addresses.origin() + ")");
        return headers;
    }

    private static String locationOf(ResponseEntity<byte[]> answer, URI asked) {
        try {
            return asked.resolve(requireNonNullElse(answer.getHeaders().getFirst(HttpHeaders.LOCATION), ""))
                    .toString();
        } catch (IllegalArgumentException malformed) {
            return "";
        }
    }

    private static ActivityObject documentIn(ResponseEntity<byte[]> answer) throws IOException {
        String type = requireNonNullElse(answer.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE), "");
        byte[] body = answer.getBody();
        if (!answer.getStatusCode().is2xxSuccessful()
                || !ACTIVITY_TYPE.matcher(type).matches()
                || body == null) {
            throw new IOException("HTTP " + answer.getStatusCode().value() + " without ActivityPub");
        }
        return ActivityObject.parse(body).orElseThrow(() -> new IOException("It is not a JSON object"));
    }
}
