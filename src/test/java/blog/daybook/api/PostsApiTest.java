package blog.daybook.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class PostsApiTest extends BlogTest {

    @Test
    void aTitleAndContentMakeAPublishedPost() {
        Reply created = ada.json("POST", "/posts.json", "title", "Hello, world", "content", "Some *words*.")
                .expect(201);

        JsonNode post = reader.get(created.location()).expect(200).json();
        assertThat(post.propertyNames())
                .contains(
                        "id",
                        "kind",
                        "name",
                        "title",
                        "slug",
                        "url",
                        "content",
                        "format",
                        "html",
                        "tags",
                        "status",
                        "published_at",
                        "created_at",
                        "updated_at",
                        "comments_count",
                        "version");
        assertThat(post.get("name").asString()).isEqualTo("Ada Lovelace");
        assertThat(post.get("status").asString()).isEqualTo("published");
        assertThat(post.get("url").asString()).isEqualTo(base + "/2025/06/15/hello-world/");
        assertThat(post.get("published_at").asString()).isEqualTo("2025-06-15T12:00:00Z");
        assertThat(post.get("html").asString()).contains("<em>words</em>");
        assertThat(created.json()).isEqualTo(post);
    }

    @Test
    void theAcceptHeaderGivesTheSameAsTheSuffix() {
        long id = id(publish("Hello, world", "tags", List.of("Tea")));
        Visitor script = reader.with("Accept", "application/json");

        for (String path : List.of("/posts", "/posts/" + id, "/posts/" + id + "/comments", "/tags")) {
            reader.get(path);
            assertThat(script.get(path).expect(200).json())
                    .isEqualTo(reader.get(path + ".json").json());
        }
        ada.json("PATCH", "/posts/" + id, "title", "Hello again").expect(200);
    }

    @Test
    void anUpdateKeepsWhatItDoesNotMentionAndRefusesAStaleVersion() {
        JsonNode post = publish("Hello, world", "tags", List.of("Tea"));
        String address = "/posts/" + id(post) + ".json";
        comment(post, "A comment is no edit.");

        JsonNode updated = ada.json("PATCH", address, "title", "A better title", "version", post.get("version"))
                .expect(200)
                .json();

        assertThat(List.of("content", "tags", "url", "published_at"))
                .allSatisfy(field -> assertThat(updated.get(field)).isEqualTo(post.get(field)));
        ada.json("PUT", address, "content", "Late", "version", post.get("version"))
                .expect(409);
        assertThat(reader.get(address).json().get("content").asString()).isEqualTo("Some words.");
    }

    @Test
    void invalidInputIsAProblemDocumentWithMessagesByField() {
        Reply reply =
                ada.json("POST", "/posts.json", "title", "Hi", "content", " ").expect(422);

        assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
        assertThat(reply.json().get("status").asInt()).isEqualTo(422);
        assertThat(reply.json().get("errors").propertyNames()).containsExactly("content", "title");
        assertThat(reply.json().at("/errors/title/0").asString()).contains("5 characters");
    }

    @Test
    void eachLimitIsNamedWhenItIsPassed() {
        Map.of(
                        List.of("title", "x".repeat(301)), "300",
                        List.of("content", "é".repeat(524_289)), "1 MB",
                        List.of("content", "> ".repeat(101) + "deep"), "100",
                        List.of("tags", List.of("x".repeat(101))), "100",
                        List.of(
                                        "tags",
                                        IntStream.range(0, 201)
                                                .mapToObj(String::valueOf)
                                                .toList()),
                                "200",
                        List.of("status", "hidden"), "draft, scheduled, published",
                        List.of("published_at", "2023-02-29"), "2025-03-31T14:30",
                        List.of("published_at", "+99999-01-01T00:00Z"), "9999")
                .forEach((field, named) -> assertThat(ada.json(
                                        "POST",
                                        "/posts.json",
                                        "title",
                                        "Fine title",
                                        "content",
                                        "Fine",
                                        field.get(0),
                                        field.get(1))
                                .expect(422)
                                .json()
                                .at("/errors/" + field.get(0) + "/0")
                                .asString())
                        .contains(named));
    }

    @Test
    void shortTitlesAreFineInHanAndInDrafts() {
        assertThat(publish("雨").get("slug").asString()).isEqualTo("雨");
        JsonNode draft =
                ada.json("POST", "/posts.json", "status", "draft").expect(201).json();

        ada.json("PATCH", "/posts/" + id(draft) + ".json", "status", "published")
                .expect(422);
    }

    @Test
    void emojiCountAsOneCharacterAndNulIsDropped() {
        JsonNode post = publish(
                "🌊".repeat(300), "content", "a\u0000b " + "👩‍👩‍👧".repeat(400), "tags", List.of("🌊".repeat(100)));

        assertThat(post.get("content").asString()).startsWith("ab ");
        assertThat(reader.get("/").texts(".card h2")).containsExactly("🌊".repeat(300));
        assertThat(reader.get("/").texts(".card .prose").get(0)).matches("ab( (👩‍👩‍👧)+)?…");
    }

    @Test
    void listsArePagedAndHoldEachPostOnce() {
        IntStream.range(0, 25).forEach(number -> publish("Post number " + number));
        List<String> titles = new ArrayList<>();
        List<String> onPages = new ArrayList<>();

        for (int page = 1; page <= 3; page++) {
            Reply reply = reader.get("/posts.json?per_page=10&page=" + page).expect(200);
            assertThat(reply.header("X-Total-Count")).isEqualTo("25");
            assertThat(reply.header("Link").contains("rel=\"next\"")).isEqualTo(page < 3);
            reply.json().forEach(post -> titles.add(post.get("title").asString()));
            onPages.addAll(reader.get("/?page=" + page).texts(".card h2"));
        }

        assertThat(titles)
                .isEqualTo(IntStream.range(0, 25)
                        .mapToObj(number -> "Post number " + (24 - number))
                        .toList())
                .isEqualTo(onPages);
        assertThat(reader.get("/posts.json?page=4&per_page=10").expect(200).json())
                .isEmpty();
        assertThat(reader.get("/posts.json?per_page=1000").header("Link")).contains("per_page=100>");
    }

    @Test
    void onlyThoseWhoManageADraftSeeIt() {
        long draft = id(publish("A draft of Ada", "status", "draft"));
        publish("Coming soon", "published_at", "2030-01-01");
        publish("About me", "kind", "page");
        publish("Public post");

        assertThat(titles(reader, "")).containsExactly("Public post");
        assertThat(titles(reader, "?kind=page")).containsExactly("About me");
        assertThat(titles(ada, "?status=draft")).containsExactly("A draft of Ada");
        assertThat(titles(admin, "?status=scheduled")).containsExactly("Coming soon");
        assertThat(titles(ada, "?status=all")).containsExactly("A draft of Ada", "Coming soon", "Public post");
        assertThat(titles(bob, "?status=all")).containsExactly("Public post");
        ada.get("/posts/" + draft + ".json").expect(200);
        bob.get("/posts/" + draft + ".json").expect(404);
        reader.get("/posts/" + draft + ".json").expect(404);
    }

    @Test
    void aScheduledPostCanBePublishedAtOnce() {
        long id = id(publish("Coming soon", "status", "scheduled", "published_at", "2030-01-01 09:00:00 +0100"));

        JsonNode post = ada.json("PATCH", "/posts/" + id + ".json", "status", "published")
                .json();

        assertThat(path(post)).isEqualTo("/2025/06/15/coming-soon/");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{", "[]", "null", "{\"title\": {}}", "{\"tags\": [[]]}", "{\"version\": \"x\"}"})
    void malformedJsonIsABadRequest(String body) {
        Reply reply = ada.send("POST", "/posts.json", "application/json", BodyPublishers.ofString(body))
                .expect(400);

        assertThat(reply.json().get("detail").asString()).isNotBlank();
    }

    @Test
    void aBodyFarPastTheLimitIsRefusedEvenInChunks() {
        byte[] json = ("{\"content\": \"" + "x".repeat(9 << 20) + "\"}").getBytes(UTF_8);

        for (var body : List.of(
                BodyPublishers.ofByteArray(json), BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(json)))) {
            assertThat(ada.send("POST", "/posts.json", "application/json", body)
                            .expect(413)
                            .text())
                    .contains("1 MB");
            assertThat(ada.send("POST", "/posts", "application/x-www-form-urlencoded", body)
                            .expect(413)
                            .text())
                    .contains("1 MB");
        }
    }

    private static List<String> titles(Visitor visitor, String query) {
        return visitor.get("/posts.json" + query)
                .expect(200)
                .json()
                .valueStream()
                .map(post -> post.get("title").asString())
                .toList();
    }
}
