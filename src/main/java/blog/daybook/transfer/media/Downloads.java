package blog.daybook.transfer.media;

import static java.util.Objects.requireNonNull;

import blog.daybook.media.MediaLibrary;
import blog.daybook.outbound.OutboundClient;
import blog.daybook.transfer.model.OldAddress;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.unit.DataSize;

/** Downloads the files of one import, and gives up on a host that keeps timing out. */
final class Downloads {

    private static final DataSize MAX_SIZE = DataSize.ofMegabytes(MediaLibrary.MAX_MEGABYTES);
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final int MAX_TIMEOUTS = 3;

    private final OutboundClient http;
    private final OutboundClient.Limits limits;
    private final Map<String, Integer> timeoutsByHost = new HashMap<>();

    Downloads(OutboundClient http, boolean privateAddresses) {
        this.http = http;
        this.limits = new OutboundClient.Limits(MAX_SIZE, TIMEOUT, privateAddresses);
    }

    byte[] fetch(String address) throws IOException {
        URI uri = URI.create(OldAddress.encode(address));
        if (timeoutsByHost.getOrDefault(uri.getAuthority(), 0) >= MAX_TIMEOUTS) {
            throw new IOException("> " + TIMEOUT.toSeconds() + " s");
        }
        try {
            ResponseEntity<byte[]> response = http.get(uri, Map.of(HttpHeaders.USER_AGENT, "Daybook import"), limits);
            if (!response.getStatusCode().isSameCodeAs(HttpStatus.OK)) {
                throw new IOException("HTTP " + response.getStatusCode().value());
            }
            return requireNonNull(response.getBody());
        } catch (InterruptedIOException timeout) {
            timeoutsByHost.merge(uri.getAuthority(), 1, Integer::sum);
            throw timeout;
        }
    }
}
