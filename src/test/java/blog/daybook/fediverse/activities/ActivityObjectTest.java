package blog.daybook.fediverse.activities;

import static blog.daybook.fediverse.Peer.object;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.fediverse.actors.RemoteActor;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class ActivityObjectTest {

    private static final List<String> NAMES = List.of(
            "id",
            "@id",
            "type",
            "actor",
            "object",
            "to",
            "cc",
            "url",
            "href",
            "content",
            "contentMap",
            "@value",
            "updated",
            "inbox",
            "endpoints",
            "publicKey",
            "publicKeyPem",
            "owner");
    private static final List<Object> SCALARS = Arrays.asList(
            null,
            true,
            1,
            1e300,
            "",
            "Public",
            "Note",
            "\u0000",
            "\ud800",
            "https://a.example/1",
            "http://[",
            "+999999999-01-01T00:00Z");

    private final Random random = new Random(16);

    @Test
    void everyCompactedFormReadsAlike() {
        for (int round = 0; round < 500; round++) {
            String everybody = oneOf("Public", "as:Public", "https://www.w3.org/ns/activitystreams#Public");
            boolean isPublic = random.nextBoolean();
            Object content = oneOf("Grüße", List.of("Grüße"), object("@value", "Grüße", "@language", "de"));
            Map<String, Object> note = object(
                    oneOf("id", "@id"),
                    "https://a.example/note",
                    oneOf("type", "@type"),
                    oneOf("Note", "as:Note", List.of("Other", "Note")),
                    oneOf("inReplyTo", "as:inReplyTo"),
                    reference("https://b.example/post"),
                    "url",
                    oneOf(
                            "https://a.example/page",
                            List.of(
                                    object("href", "https://a.example/film", "mediaType", "video/mp4"),
                                    object("href", "https://a.example/page", "mediaType", "text/html"))),
                    oneOf("to", "cc"),
                    reference(isPublic ? everybody : "https://a.example/Public"));
            note.putAll(
                    oneOf(object("content", content), object("content", null, "contentMap", object("de", "Grüße"))));
            Map<String, Object> json = object(
                    "type",
                    "Create",
                    "actor",
                    reference("https://a.example/ada"),
                    "object",
                    oneOf(note, List.of(note)));

            ActivityObject activity = parse(json).orElseThrow();

            ActivityObject read = activity.first("object");
            assertThat(List.of(
                            activity.ids("actor"),
                            read.id(),
                            read.is("Note"),
                            read.is("Create"),
                            read.isPublic(),
                            read.first("inReplyTo").id(),
                            read.text("content"),
                            read.url()))
                    .as(json.toString())
                    .containsExactly(
                            List.of("https://a.example/ada"),
                            "https://a.example/note",
                            true,
                            false,
                            isPublic,
                            "https://b.example/post",
                            "Grüße",
                            "https://a.example/page");
        }
    }

    @Test
    void anyJsonReadsAsStorableTextWithoutFailing() {
        for (int round = 0; round < 1000; round++) {
            ActivityObject activity = parse(anyObject(3)).orElseThrow();
            for (ActivityObject part : List.of(activity, activity.first("object"))) {
                assertThat(part.id() + part.url() + part.text("content")).doesNotContain("\u0000", "\ud800");
                assertThat(part.instant("updated")).isEmpty();
                assertThat(!part.isPublic() || part.has("to") || part.has("cc")).isTrue();
                assertThat(RemoteActor.of(part, RemoteActor.keyIn(part, ""), Instant.EPOCH))
                        .isEmpty();
            }
        }
    }

    @Test
    void damagedBytesAreRefusedOrReadButNeverFail() {
        int refused = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] bytes = JsonMapper.shared().writeValueAsBytes(anyObject(2));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            refused += ActivityObject.parse(bytes).isEmpty() ? 1 : 0;
        }
        assertThat(refused).isBetween(1000, 1999);
    }

    @Test
    void whatIsNotOneObjectWithinTheLimitsIsRefused() {
        assertThat(List.of(
                        "",
                        "[]",
                        "null",
                        "{} {}",
                        "{\"a\":".repeat(33) + "1" + "}".repeat(33),
                        "{\"a\":[" + "1,".repeat(30_000) + "1]}"))
                .allSatisfy(json ->
                        assertThat(ActivityObject.parse(json.getBytes(UTF_8))).isEmpty());
    }

    private Object reference(String id) {
        Object one = oneOf(id, object("id", id), object("type", "Link", "href", id));
        return oneOf(one, List.of(one));
    }

    private Map<String, Object> anyObject(int depth) {
        Map<String, Object> object = new LinkedHashMap<>();
        random.ints(random.nextInt(8), 0, NAMES.size()).forEach(index -> object.put(NAMES.get(index), any(depth)));
        return object;
    }

    private Object any(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(3)) {
            case 0 -> SCALARS.get(random.nextInt(SCALARS.size()));
            case 1 -> anyObject(depth - 1);
            default ->
                Stream.generate(() -> any(depth - 1)).limit(random.nextInt(3)).toList();
        };
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Optional<ActivityObject> parse(Object json) {
        return ActivityObject.parse(JsonMapper.shared().writeValueAsBytes(json));
    }
}
