package blog.daybook.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.platform.Failure;
import blog.daybook.posts.comments.CommentCounts;
import blog.daybook.testing.BlogTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class SamplePostsTest extends BlogTest {

    @Autowired
    SamplePosts samples;

    @Autowired
    CommentCounts counts;

    @Test
    void seededPostsAreLikeAnyOthers() {
        samples.seed(12, stored -> {});

        JsonNode posts = reader.get("/posts.json?per_page=100").json();
        assertThat(posts).hasSize(12).allSatisfy(post -> {
            assertThat(post.get("tags")).hasSize(3);
            assertThat(post.get("comments_count").asInt()).isEqualTo(5);
            assertThat(reader.get("/posts/" + id(post) + ".json")
                            .json()
                            .get("content")
                            .asString())
                    .hasSizeBetween(5500, 6600);
            assertThat(reader.get(path(post)).expect(200).texts("h1"))
                    .contains(post.get("title").asString());
        });
        comment(posts.get(0), "A sixth");
        admin.json("PATCH", "/posts/" + id(posts.get(0)) + ".json", "title", "Edited later")
                .expect(200);
        assertThat(counts.recount()).isZero();
    }

    @Test
    void aBlogWithPostsIsNotSeeded() {
        publish("My own post");

        assertThatThrownBy(() -> samples.seed(1, stored -> {}))
                .isInstanceOf(Failure.class)
                .hasMessageContaining("has posts");
    }

    @Test
    void recountingRepairsAWrongCount() {
        JsonNode post = publish("Miscounted");
        comment(post, "Hello");
        write(() -> jdbc.sql("update posts set comments_count = 7").update());

        assertThat(counts.recount()).isOne();
        assertThat(reader.get("/posts/" + id(post) + ".json")
                        .json()
                        .get("comments_count")
                        .asInt())
                .isOne();
    }
}
