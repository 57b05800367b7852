package blog.daybook.fediverse;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.fediverse.signatures.Pem;
import blog.daybook.text.Secrets;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Another server on loopback, whose documents and answers a test decides. It signs with code of its own. */
public final class Peer implements AutoCloseable {

    public static final KeyPair KEYS = newKeys();
    public static final KeyPair OTHER_KEYS = newKeys();

    private static final Set<Integer> USED_PORTS = ConcurrentHashMap.newKeySet();

    final Map<String, Object> documents = new ConcurrentHashMap<>();
    final Map<String, String> redirects = new ConcurrentHashMap<>();
    final List<String> fetched = new CopyOnWriteArrayList<>();
    final List<Received> received = new CopyOnWriteArrayList<>();
    volatile int inboxStatus = 202;
    volatile String contentType = "application/activity+json";

    /** Requests wait while this is above zero. */
    volatile CountDownLatch gate = new CountDownLatch(0);

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server;

    Peer() {
        try {
            server = onUnusedPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    String host() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    String url(String path) {
        return "http://" + host() + path;
    }

    /** Adds an account as Mastodon describes one, and returns its id. */
    String account(String name) {
        String id = url("/users/" + name);
        documents.put(
                id,
                object(
                        "id",
                        id,
                        "type",
                        "Person",
                        "preferredUsername",
                        name,
                        "name",
                        StringUtils.capitalize(name),
                        "url",
                        url("/@" + name),
                        "inbox",
                        id + "/inbox",
                        "endpoints",
                        object("sharedInbox", url("/inbox")),
                        "publicKey",
                        key(id + "#main-key", id, KEYS)));
        return id;
    }

    @SuppressWarnings("unchecked")
    Map<String, Object> document(String id) {
        return (Map<String, Object>) documents.get(id);
    }

    List<JsonNode> activities(String type) {
        return received.stream()
                .map(Received::activity)
                .filter(activity -> activity.get("type").asString().equals(type))
                .toList();
    }

    static Map<String, Object> key(String id, String owner, KeyPair keys) {
        return object("id", id, "owner", owner, "publicKeyPem", Pem.of(keys.getPublic()));
    }

    /** A JSON object of names and values, in which a later name wins. */
    public static Map<String, Object> object(Object... fields) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int index = 0; index < fields.length; index += 2) {
            object.put((String) fields[index], fields[index + 1]);
        }
        return object;
    }

    public static String sign(String algorithm, PrivateKey key, String text) {
        try {
            Signature signer = Signature.getInstance(algorithm);
            signer.initSign(key);
            signer.update(text.getBytes(UTF_8));
            return Base64.getEncoder().encodeToString(signer.sign());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String sha256(byte[] body) {
        return Base64.getEncoder().encodeToString(Secrets.newSha256().digest(body));
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().toString();
            boolean delivery = exchange.getRequestMethod().equals("POST");
            if (delivery) {
                received.add(new Received(path, JsonMapper.shared().readTree(exchange.getRequestBody())));
            } else {
                fetched.add(path);
            }
            gate.await();
            Object document = documents.get(url(path));
            if (!exchange.getRequestHeaders().containsKey("Signature")) {
                exchange.sendResponseHeaders(401, -1);
            } else if (delivery) {
                exchange.sendResponseHeaders(inboxStatus, -1);
            } else if (redirects.containsKey(path)) {
                exchange.getResponseHeaders().add("Location", redirects.get(path));
                exchange.sendResponseHeaders(302, -1);
            } else {
                byte[] body = JsonMapper.shared().writeValueAsBytes(document);
                exchange.getResponseHeaders().add("Content-Type", contentType);
                exchange.getResponseHeaders().add("Connection", "close");
                exchange.sendResponseHeaders(document == null ? 404 : 200, body.length);
                exchange.getResponseBody().write(body);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The blog remembers accounts and their limits from test to test, and the system may offer a port again. */
    private static HttpServer onUnusedPort() throws IOException {
        while (true) {
            HttpServer bound = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
            if (USED_PORTS.add(bound.getAddress().getPort())) {
                return bound;
            }
            // Only a server that has started lets go of its port when it stops.
            bound.start();
            bound.stop(0);
        }
    }

    private static KeyPair newKeys() {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
            generator.initialize(2048);
            return generator.generateKeyPair();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        gate.countDown();
        server.stop(0);
        threads.shutdown();
    }

    record Received(String path, JsonNode activity) {}
}
