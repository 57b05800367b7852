package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.net.http.HttpRequest.BodyPublishers;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import tools.jackson.databind.JsonNode;

/** A request, and what a release answered to it. Today's answer may hold more, but nothing less or different. */
record RecordedAnswer(JsonNode recorded) {

    static Visitor signIn(Visitor visitor, String loginAndPassword) {
        String[] parts = loginAndPassword.split(":", 2);
        return visitor.as(parts[0], parts[1]);
    }

    String request() {
        return recorded.get("request").toString();
    }

    void isGivenTo(Visitor visitor) throws NoSuchAlgorithmException {
        Reply reply = send(visitor, recorded.get("request"))
                .expect(recorded.get("status").asInt());
        String whole = headersOf(reply) + reply.text();
        Stream.of("shows", "ids")
                .flatMap(field -> texts(field).stream())
                .forEach(text -> assertThat(whole).contains(text));
        texts("hides").forEach(text -> assertThat(whole).doesNotContain(text));
        texts("fields")
                .forEach(field -> assertThat(reply.json().propertyNames()).contains(field));
        if (recorded.has("type")) {
            assertThat(reply.header("Content-Type"))
                    .startsWith(recorded.get("type").asString());
        }
        if (recorded.has("location")) {
            assertThat(reply.location()).isEqualTo(recorded.get("location").asString());
        }
        if (recorded.has("json")) {
            assertHolds(reply.json(), recorded.get("json"), "");
        }
        if (recorded.has("sha256")) {
            assertThat(HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(reply.bytes())))
                    .isEqualTo(recorded.get("sha256").asString());
        }
    }

    private static Reply send(Visitor anybody, JsonNode request) {
        Visitor visitor = request.has("as") ? signIn(anybody, request.get("as").asString()) : anybody;
        for (Map.Entry<String, JsonNode> header : request.path("headers").properties()) {
            visitor = visitor.with(header.getKey(), header.getValue().asString());
        }
        String path = request.get("path").asString();
        if (request.has("form")) {
            return visitor.submit(
                    path,
                    request.get("form").properties().stream()
                            .flatMap(field ->
                                    Stream.of(field.getKey(), field.getValue().asString()))
                            .toArray());
        }
        if (request.has("json")) {
            return visitor.send(
                    request.path("method").asString("POST"),
                    path,
                    "application/json",
                    BodyPublishers.ofString(request.get("json").toString()));
        }
        return visitor.send(request.path("method").asString("GET"), path, null, BodyPublishers.noBody());
    }

    /** An upgrade may render text anew, so of HTML only the words must stay. */
    private static void assertHolds(JsonNode today, JsonNode released, String pointer) {
        if (released.isObject()) {
            released.forEachEntry((name, value) -> assertHolds(today.path(name), value, pointer + "/" + name));
        } else if (released.isArray()) {
            assertThat(today.isArray() ? today.size() : null).as(pointer).isEqualTo(released.size());
            for (int index = 0; index < released.size(); index++) {
                assertHolds(today.get(index), released.get(index), pointer + "/" + index);
            }
        } else if (pointer.endsWith("html")) {
            assertThat(Jsoup.parse(today.asString()).text())
                    .as(pointer)
                    .isEqualTo(Jsoup.parse(released.asString()).text());
        } else {
            assertThat((Object) today).as(pointer).isEqualTo(released);
        }
    }

    private List<String> texts(String field) {
        return recorded.path(field).valueStream().map(JsonNode::asString).toList();
    }

    private static String headersOf(Reply reply) {
        return reply.response().headers().map().keySet().stream()
                .map(name -> name.toLowerCase(Locale.ROOT) + ": " + reply.header(name) + "\n")
                .collect(Collectors.joining());
    }
}
