package blog.daybook.outbound;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.outbound.OutboundClient.Limits;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.unit.DataSize;

/** Every request goes to a server that the test starts on the loopback address. */
class OutboundClientTest {

    private static final Limits PUBLIC = new Limits(DataSize.ofMegabytes(1), Duration.ofSeconds(20), false);
    private static final Limits PRIVATE = new Limits(DataSize.ofMegabytes(1), Duration.ofSeconds(20), true);

    private final OutboundClient client = new OutboundClient(false);
    private final List<HttpServer> servers = new ArrayList<>();
    private final List<String> received = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() throws IOException {
        client.close();
        servers.forEach(server -> server.stop(0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0", "10.1.2.3", "100.64.0.1", "127.0.0.1", "169.254.1.1", "172.31.0.1", "192.0.0.8",
                "192.168.1.1", "198.19.0.1", "224.0.0.1", "255.255.255.255", "::", "::1", "::ffff:10.0.0.1",
                "64:ff9b::a00:1", "2001::1", "2002:a00:1::", "fc00::1", "fe80::1", "ff02::1"
            })
    void addressIsNotPublic(String literal) throws IOException {
        assertThat(AddressFilter.isPublic(InetAddress.getByName(literal))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"11.0.0.1", "100.128.0.1", "172.32.0.1", "198.20.0.1", "2a00::1"})
    void addressIsPublic(String literal) throws IOException {
        assertThat(AddressFilter.isPublic(InetAddress.getByName(literal))).isTrue();
    }

    @Test
    void privateAddressIsRefusedByNumberAndByNameEvenAfterAnAllowedRequest() throws IOException {
        URI site = echo();
        client.get(site, Map.of(), PRIVATE);

        for (URI uri : List.of(site, URI.create("http://localhost:" + site.getPort()))) {
            assertThatThrownBy(() -> client.get(uri, Map.of(), PUBLIC)).isInstanceOf(PrivateAddressException.class);
            assertThatThrownBy(() -> client.post(uri, Map.of(), new byte[1], PUBLIC))
                    .isInstanceOf(PrivateAddressException.class);
        }
        assertThat(received).hasSize(1);
    }

    @Test
    void redirectIsCheckedAgain() throws IOException {
        URI site = redirectTo(echo().toString());
        AtomicInteger checks = new AtomicInteger();

        try (OutboundClient firstIsPublic = new OutboundClient(false, address -> checks.incrementAndGet() == 1)) {
            assertThatThrownBy(() -> firstIsPublic.get(site, Map.of(), PUBLIC))
                    .isInstanceOf(PrivateAddressException.class);
        }
        assertThat(checks).hasValue(2);
        assertThat(received).containsExactly("GET /");
    }

    @Test
    void settingAllowsPrivateAddressesAndPostCarriesHeadersAndBody() throws IOException {
        try (OutboundClient allowing = new OutboundClient(true)) {
            var response = allowing.post(echo(), Map.of("Content-Type", "text/plain"), "hello".getBytes(UTF_8), PUBLIC);

            assertThat(response.getStatusCode().value()).isEqualTo(202);
            assertThat(response.getHeaders().getFirst("Received-Type")).isEqualTo("text/plain");
            assertThat(response.getBody()).asString().isEqualTo("hello");
        }
    }

    @Test
    void getFollowsAnUnescapedRedirectAndPostDoesNot() throws IOException {
        URI site = redirectTo(echo() + "a b\u00C3\u00A9.jpg");

        client.get(site, Map.of(), PRIVATE);
        client.post(site, Map.of(), new byte[1], PRIVATE);

        assertThat(received).containsExactly("GET /", "GET /a%20b%C3%A9.jpg", "POST /");
    }

    @Test
    void redirectLoopAndOtherSchemeFail() throws IOException {
        URI loop = redirectTo("again/");
        URI otherScheme = redirectTo(echo().toString().replace("http:", "ftp:"));

        assertThatIOException().isThrownBy(() -> client.get(otherScheme, Map.of(), PRIVATE));
        assertThat(received).hasSize(1);
        assertThatIOException().isThrownBy(() -> client.get(loop, Map.of(), PRIVATE));
        assertThat(received).hasSize(7);
    }

    @Test
    void endlessBodyStopsAtTheSizeLimit() throws IOException {
        URI site = serve(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(new byte[8192]);
            }
        });

        assertThatThrownBy(() -> client.get(site, Map.of(), PRIVATE)).hasMessage("> 1 MB");
    }

    @Test
    void slowBodyAfterARedirectStopsAtTheTimeLimit() throws IOException {
        URI slow = serve(exchange -> {
            exchange.sendResponseHeaders(200, 0);
            while (true) {
                exchange.getResponseBody().write(0);
                exchange.getResponseBody().flush();
                LockSupport.parkNanos(20_000_000);
            }
        });
        URI site = redirectTo(slow.toString());

        assertThatThrownBy(() -> client.get(site, Map.of(), new Limits(PRIVATE.maxBody(), Duration.ofSeconds(1), true)))
                .isInstanceOf(SocketTimeoutException.class)
                .hasMessage("> 1 s");
    }

    private URI echo() throws IOException {
        return serve(exchange -> {
            byte[] body = exchange.getRequestBody().readAllBytes();
            String type = exchange.getRequestHeaders().getFirst("Content-Type");
            exchange.getResponseHeaders().add("Received-Type", String.valueOf(type));
            exchange.sendResponseHeaders(202, 0);
            exchange.getResponseBody().write(body);
        });
    }

    private URI redirectTo(String location) throws IOException {
        return serve(exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            exchange.sendResponseHeaders(307, -1);
        });
    }

    private URI serve(HttpHandler handler) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            received.add(exchange.getRequestMethod() + " " + exchange.getRequestURI());
            try (exchange) {
                handler.handle(exchange);
            }
        });
        server.start();
        servers.add(server);
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }
}
