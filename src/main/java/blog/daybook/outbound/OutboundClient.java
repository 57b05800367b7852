package blog.daybook.outbound;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.HttpRoute;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.classic.methods.HttpPost;
import org.apache.hc.client5.http.classic.methods.HttpUriRequestBase;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.RequestConfig;
import org.apache.hc.client5.http.impl.DefaultRedirectStrategy;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.impl.classic.HttpClients;
import org.apache.hc.client5.http.impl.io.ManagedHttpClientConnectionFactory;
import org.apache.hc.client5.http.impl.io.PoolingHttpClientConnectionManagerBuilder;
import org.apache.hc.client5.http.impl.routing.DefaultRoutePlanner;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.http.config.Http1Config;
import org.apache.hc.core5.http.io.entity.ByteArrayEntity;
import org.apache.hc.core5.http.protocol.HttpContext;
import org.apache.hc.core5.util.TimeValue;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.util.unit.DataSize;
import org.springframework.web.util.UriUtils;

/**
 * Sends requests to addresses that strangers may have named. Every connection, including each one after a redirect,
 * passes the {@link AddressFilter}. A response is returned whatever its status. A refused host is reported as a
 * {@link PrivateAddressException}, and a timeout as an {@link InterruptedIOException}.
 */
@Component
public class OutboundClient implements AutoCloseable {

    private static final int MAX_REDIRECTS = 5;
    /** A full pool would make a request wait for those to other, slower servers. Callers limit their own threads. */
    private static final int MAX_CONNECTIONS = 100;

    private static final Http1Config HEADER_LIMITS =
            Http1Config.custom().setMaxHeaderCount(200).setMaxLineLength(16_384).build();

    private final boolean privateAddresses;

    // Each client has its own pool, so that a restricted request never reuses a connection to a private address.
    // They are built on first use, because loading the trusted certificates would slow down every start.
    private final Supplier<CloseableHttpClient> restricted;
    private final Supplier<CloseableHttpClient> unrestricted = SingletonSupplier.of(() -> build(address -> true));
    private final List<CloseableHttpClient> built = new CopyOnWriteArrayList<>();

    /**
     * The limits of one request.
     *
     * @param maxBody the largest response body, which is held in memory
     * @param timeout the time for the whole exchange, including its redirects
     * @param privateAddresses whether this request may reach private addresses even if the blog's setting forbids it
     */
    public record Limits(DataSize maxBody, Duration timeout, boolean privateAddresses) {}

    @Autowired
    OutboundClient(@Value("${daybook.allow-private-addresses:false}") boolean privateAddresses) {
        this(privateAddresses, AddressFilter::isPublic);
    }

    OutboundClient(boolean privateAddresses, Predicate<InetAddress> isPublic) {
        this.privateAddresses = privateAddresses;
        this.restricted = SingletonSupplier.of(() -> build(isPublic));
    }

    /** Follows redirects. */
    public ResponseEntity<byte[]> get(URI uri, Map<String, String> headers, Limits limits) throws IOException {
        return send(new HttpGet(uri), headers, limits, true);
    }

    /** For a request whose headers hold for one address only, or whose answer must come from that very server. */
    public ResponseEntity<byte[]> getWithoutRedirects(URI uri, Map<String, String> headers, Limits limits)
            throws IOException {
        return send(new HttpGet(uri), headers, limits, false);
    }

    /** Does not follow redirects, so that the body reaches only the server that it was meant for. */
    public ResponseEntity<byte[]> post(URI uri, Map<String, String> headers, byte[] body, Limits limits)
            throws IOException {
        HttpPost request = new HttpPost(uri);
        request.setEntity(new ByteArrayEntity(body, null));
        return send(request, headers, limits, false);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Cancelling shows as a failure of the request itself.
    private ResponseEntity<byte[]> send(
            HttpUriRequestBase request, Map<String, String> headers, Limits limits, boolean followRedirects)
            throws IOException {
        headers.forEach(request::setHeader);
        request.setConfig(RequestConfig.custom()
                .setRedirectsEnabled(followRedirects)
                .setMaxRedirects(MAX_REDIRECTS)
                .setAuthenticationEnabled(false)
                .setProtocolUpgradeEnabled(false)
                .build());
        CloseableHttpClient client = (privateAddresses || limits.privateAddresses() ? unrestricted : restricted).get();
        // A socket's timeout starts again with each byte, so it would not stop a server that sends very slowly.
        CompletableFuture<Boolean> timedOut = new CompletableFuture<Boolean>()
                .completeOnTimeout(true, limits.timeout().toMillis(), TimeUnit.MILLISECONDS);
        timedOut.thenApply(late -> late && request.cancel());
        try {
            return client.execute(request, response -> read(request, response, limits.maxBody()));
        } catch (IOException | IllegalStateException | IllegalArgumentException e) {
            if (timedOut.getNow(false)) {
                throw new SocketTimeoutException("> " + limits.timeout().toSeconds() + " s");
            }
            throw e instanceof IOException failure ? failure : new IOException(e.getMessage(), e);
        } finally {
            timedOut.complete(false);
        }
    }

    private static ResponseEntity<byte[]> read(HttpUriRequestBase request, ClassicHttpResponse response, DataSize max)
            throws IOException {
        byte[] body = response.getEntity() == null
                ? new byte[0]
                : response.getEntity().getContent().readNBytes(Math.toIntExact(max.toBytes() + 1));
        if (body.length > max.toBytes()) {
            // Without this, closing the response would read the rest of it in order to reuse the connection.
            request.cancel();
            throw new IOException("> " + (max.toMegabytes() > 0 ? max.toMegabytes() + " MB" : max.toBytes() + " B"));
        }
        HttpHeaders headers = new HttpHeaders();
        response.headerIterator().forEachRemaining(header -> headers.add(header.getName(), header.getValue()));
        return ResponseEntity.status(response.getCode()).headers(headers).body(body);
    }

    private CloseableHttpClient build(Predicate<InetAddress> allowed) {
        CloseableHttpClient client = HttpClients.custom()
                .setConnectionManager(PoolingHttpClientConnectionManagerBuilder.create()
                        .setMaxConnTotal(MAX_CONNECTIONS)
                        .setMaxConnPerRoute(MAX_CONNECTIONS)
                        .setDnsResolver(new AddressFilter(allowed))
                        .setConnectionFactory(new ManagedHttpClientConnectionFactory(HEADER_LIMITS, null, null))
                        .setDefaultConnectionConfig(ConnectionConfig.custom()
                                .setConnectTimeout(Timeout.ofSeconds(10))
                                .setValidateAfterInactivity(TimeValue.ZERO_MILLISECONDS)
                                .build())
                        .build())
                .setRoutePlanner(OutboundClient::directRoute)
                .setRedirectStrategy(new LenientRedirects())
                .setUserAgent("Daybook")
                .disableAutomaticRetries()
                .disableContentCompression()
                .disableCookieManagement()
                .build();
        built.add(client);
        return client;
    }

    /** No proxy is used, because a proxy would resolve the host itself and so bypass the address filter. */
    private static HttpRoute directRoute(@Nullable HttpHost target, HttpContext context) throws HttpException {
        if (target == null || !target.getSchemeName().matches("https?")) {
            throw new ProtocolException("Not an HTTP or HTTPS address");
        }
        return new DefaultRoutePlanner(null).determineRoute(target, context);
    }

    @Override
    public void close() throws IOException {
        for (CloseableHttpClient client : built) {
            client.close();
        }
    }

    /** Accepts a location with spaces or raw UTF-8 in it, as browsers do. Each character of a header is one byte. */
    private static final class LenientRedirects extends DefaultRedirectStrategy {

        private static final Pattern UNSAFE = Pattern.compile("[^\\w.~:/?#@!$&'()*+,;=%-]|%(?!\\p{XDigit}{2})");

        @Override
        protected URI createLocationURI(String location) throws ProtocolException {
            return super.createLocationURI(
                    UNSAFE.matcher(location).replaceAll(found -> UriUtils.encode(found.group(), "ISO-8859-1")));
        }
    }
}
