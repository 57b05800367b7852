package blog.daybook.posts;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class SimultaneousWritesTest extends BlogTest {

    @Test
    void fiftyReadersCommentOnOnePost() {
        JsonNode post = publish("A popular post");

        List<JsonNode> comments = atOnce(50, number -> comment(post, "Remark " + number));

        assertThat(reader.get("/posts/" + id(post) + "/comments.json?per_page=100")
                        .json())
                .extracting(BlogTest::id)
                .containsExactlyInAnyOrderElementsOf(
                        comments.stream().map(BlogTest::id).toList());
        assertThat(reader.get("/posts/" + id(post) + ".json")
                        .json()
                        .get("comments_count")
                        .asInt())
                .isEqualTo(50);
    }

    @Test
    void twoAuthorsCreateTheSameTagAndSlug() {
        List<JsonNode> posts = atOnce(
                10,
                number -> (number % 2 == 0 ? ada : bob)
                        .json(
                                "POST",
                                "/posts.json",
                                "title",
                                "The same title",
                                "content",
                                "Text",
                                "tags",
                                List.of("New"))
                        .expect(201)
                        .json());

        assertThat(posts)
                .extracting(BlogTest::path)
                .doesNotHaveDuplicates()
                .allSatisfy(path -> reader.get(path).expect(200));
        assertThat(reader.get("/tags.json").json())
                .extracting(tag -> tag.get("posts_count").asInt())
                .containsExactly(10);
    }

    @Test
    void changesToDifferentFieldsOfOnePostAreAllKept() {
        String post = "/posts/" + id(publish("A shared post")) + ".json";
        List<String> fields = List.of("title", "content", "excerpt", "name");

        atOnce(
                fields.size(),
                number -> ada.json("PATCH", post, fields.get(number), "Changed")
                        .expect(200)
                        .json());

        JsonNode saved = ada.get(post).json();
        assertThat(fields)
                .allSatisfy(field -> assertThat(saved.get(field).asString()).isEqualTo("Changed"));
        assertThat(saved.get("html").asString()).contains("Changed");
    }

    private static List<JsonNode> atOnce(int count, IntFunction<JsonNode> request) {
        var go = new CompletableFuture<Void>();
        var answers = IntStream.range(0, count)
                .mapToObj(
                        number -> go.thenApplyAsync(started -> request.apply(number), work -> new Thread(work).start()))
                .toList();
        go.complete(null);
        return answers.stream().map(CompletableFuture::join).toList();
    }
}
