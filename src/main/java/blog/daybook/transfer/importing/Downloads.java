package blog.daybook.transfer.importing;

import blog.daybook.transfer.model.OldAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/** Fetches a file of the old site within limits of size and time, and from no private address unless that is allowed. */
final class Downloads {

    private static final int MOST_REDIRECTS = 5;
    private static final int TIMEOUTS_BEFORE_GIVING_UP = 3;

    private final boolean privateAddresses;
    private final long largest;
    private final Duration patience;
    private final Map<String, Integer> timeouts = new HashMap<>();
    private final HttpClient http = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    static final class PrivateAddress extends IOException {
        private static final long serialVersionUID = 1L;

        PrivateAddress(String host) {
            super(host);
        }
    }

    Downloads(boolean privateAddresses, long largest, Duration patience) {
        this.privateAddresses = privateAddresses;
        this.largest = largest;
        this.patience = patience;
    }

    byte[] fetch(String address) throws IOException {
        try {
            URI uri = URI.create(OldAddress.encode(address));
            for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
                ByteArrayOutputStream body = new ByteArrayOutputStream();
                HttpResponse<Void> response = get(uri, body);
                Optional<String> location = response.headers().firstValue("Location");
                if (response.statusCode() == HttpStatus.OK.value()) {
                    return body.toByteArray();
                }
                if (response.statusCode() / 100 != 3 || location.isEmpty()) {
                    throw new IOException("HTTP " + response.statusCode());
                }
                uri = uri.resolve(OldAddress.encode(location.get()));
            }
            throw new IOException("HTTP 3xx × " + MOST_REDIRECTS);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private HttpResponse<Void> get(URI uri, ByteArrayOutputStream body) throws IOException {
        HttpRequest request = HttpRequest.newBuilder(uri)
                .header("User-Agent", "Daybook import")
                .build();
        if (timeouts.getOrDefault(uri.getAuthority(), 0) >= TIMEOUTS_BEFORE_GIVING_UP) {
            throw new IOException("> " + patience.toSeconds() + " s");
        }
        // The JVM remembers this answer for half a minute, so the connection goes to the address that was checked.
        if (!privateAddresses
                && Arrays.stream(InetAddress.getAllByName(uri.getHost())).anyMatch(Downloads::isPrivate)) {
            throw new PrivateAddress(uri.getHost());
        }
        CompletableFuture<HttpResponse<Void>> tooLarge = new CompletableFuture<>();
        CompletableFuture<HttpResponse<Void>> exchange = http.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> chunk.ifPresent(bytes -> {
                    if (body.size() + (long) bytes.length > largest) {
                        tooLarge.completeExceptionally(
                                new IOException("> " + DataSize.ofBytes(largest).toMegabytes() + " MB"));
                    } else if (!tooLarge.isDone()) {
                        body.writeBytes(bytes);
                    }
                })));
        try {
            HttpResponse<Void> response = tooLarge.applyToEither(exchange, Function.identity())
                    .get(patience.toMillis(), TimeUnit.MILLISECONDS);
            return tooLarge.isDone() ? tooLarge.get() : response;
        } catch (TimeoutException e) {
            timeouts.merge(uri.getAuthority(), 1, Integer::sum);
            throw new IOException("> " + patience.toSeconds() + " s", e);
        } catch (ExecutionException e) {
            timeouts.merge(uri.getAuthority(), e.getCause() instanceof HttpTimeoutException ? 1 : 0, Integer::sum);
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } finally {
            exchange.cancel(true);
        }
    }

    /** Everything that is not a host on the public internet. */
    static boolean isPrivate(InetAddress address) {
        byte[] bytes = address.getAddress();
        int first = bytes[0] & 0xFF;
        int second = bytes[1] & 0xFF;
        if (address instanceof Inet6Address) {
            // Only 2000::/3 is global, and 6to4 and Teredo within it can wrap any IPv4 address.
            return (first & 0xE0) != 0x20
                    || (first == 0x20 && (second == 0x02 || (second == 0x01 && bytes[2] == 0 && bytes[3] == 0)));
        }
        boolean shared = first == 100 && (second & 0xC0) == 64;
        boolean reserved = first == 0
                || first >= 224
                || (first == 192 && second == 0 && bytes[2] == 0)
                || (first == 198 && (second & 0xFE) == 18);
        return address.isLoopbackAddress()
                || address.isLinkLocalAddress()
                || address.isSiteLocalAddress()
                || shared
                || reserved;
    }
}
