package blog.daybook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.routes.Route;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;

/** Somebody at the other end of real HTTP, with their own cookies. It follows no redirect by itself. */
public final class Visitor {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String base;
    private final HttpClient http;
    private final Map<String, String> headers;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();
    private String token;

    public Visitor(String base) {
        this(base, HTTP);
    }

    public Visitor(String base, HttpClient http) {
        this(base, http, Map.of());
    }

    private Visitor(String base, HttpClient http, Map<String, String> headers) {
        this.http = http;
        this.base = base;
        this.headers = headers;
    }

    /** Another visitor, who sends this header as well. */
    public Visitor with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Visitor(base, http, more);
    }

    public Visitor as(String username, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8)));
    }

    /** Sends the form of the sign-in page. */
    public Reply signIn(String username, String password) {
        return submit("/admin/sign-in", "username", username, "password", password);
    }

    /** The cookie's value, or null. */
    public String cookie(String name) {
        return cookies.get(name);
    }

    public Reply get(String address) {
        return send("GET", address, null, BodyPublishers.noBody());
    }

    public Reply follow(Reply redirect) {
        assertThat(redirect.status()).as(redirect.html().text()).isBetween(301, 303);
        return get(URI.create(base).resolve(redirect.location()).toString());
    }

    /** Posts a form of names and values, with a CSRF token if this visitor is signed in or is on the way to it. */
    public Reply submit(String address, Object... fields) {
        boolean needsToken = headers.containsKey("Authorization")
                || token != null
                || (address.startsWith("/") && Route.of("POST", address) == Route.SIGN_IN);
        return post(
                address,
                needsToken
                        ? Stream.concat(Stream.of(fields), Stream.of("_csrf", token()))
                                .toArray()
                        : fields);
    }

    /** Posts exactly these names and values. */
    public Reply post(String address, Object... fields) {
        String body = IntStream.range(0, fields.length / 2)
                .mapToObj(pair ->
                        fields[2 * pair] + "=" + URLEncoder.encode(String.valueOf(fields[2 * pair + 1]), UTF_8))
                .collect(Collectors.joining("&"));
        return send("POST", address, "application/x-www-form-urlencoded", BodyPublishers.ofString(body));
    }

    /** Sends a JSON object of names and values. */
    public Reply json(String method, String address, Object... fields) {
        Map<Object, Object> object = new LinkedHashMap<>();
        for (int index = 0; index < fields.length; index += 2) {
            object.put(fields[index], fields[index + 1]);
        }
        return send(
                method,
                address,
                "application/json",
                BodyPublishers.ofString(JsonMapper.shared().writeValueAsString(object)));
    }

    /** Posts one file as the multipart field {@code file}, with a CSRF token unless it goes to the API. */
    public Reply upload(String address, String filename, byte[] content, Object... fields) {
        StringBuilder head = new StringBuilder();
        Object[] all = address.endsWith(".json")
                ? fields
                : Stream.concat(Stream.of(fields), Stream.of("_csrf", token())).toArray();
        for (int index = 0; index < all.length; index += 2) {
            head.append("--part\r\nContent-Disposition: form-data; name=\"%s\"\r\n\r\n%s\r\n"
                    .formatted(all[index], all[index + 1]));
        }
        head.append(
                "--part\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n".formatted(filename));
        return send(
                "POST",
                address,
                "multipart/form-data; boundary=part",
                BodyPublishers.concat(
                        BodyPublishers.ofString(head.toString()),
                        BodyPublishers.ofByteArray(content),
                        BodyPublishers.ofString("\r\n--part--\r\n")));
    }

    public Reply send(String method, String address, String contentType, HttpRequest.BodyPublisher body) {
        URI uri = URI.create(URI.create(address.startsWith("http") ? address : base + address)
                .toASCIIString());
        HttpRequest.Builder request =
                HttpRequest.newBuilder(uri).method(method, body).timeout(Duration.ofSeconds(60));
        headers.forEach(request::header);
        if (contentType != null) {
            request.header("Content-Type", contentType);
        }
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(Collectors.joining("; ")));
        }
        try {
            Reply reply = new Reply(http.send(request.build(), BodyHandlers.ofByteArray()));
            reply.response().headers().allValues("Set-Cookie").forEach(this::keep);
            return reply;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void keep(String setCookie) {
        String[] cookie = setCookie.split(";")[0].split("=", 2);
        cookies.compute(cookie[0], (name, old) -> cookie[1].isEmpty() ? null : cookie[1]);
    }

    private String token() {
        if (token == null) {
            String page = headers.containsKey("Authorization") ? "/posts/new" : "/admin/sign-in";
            token = get(page).html().select("[name=_csrf]").attr("value");
        }
        return token;
    }
}
