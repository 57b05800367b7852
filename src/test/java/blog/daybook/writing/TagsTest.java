package blog.daybook.writing;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TagsTest extends BlogTest {

    @Test
    void signsTellTagsApartButCaseSpacesAndCompositionDoNot() {
        ada.submit("/posts", "title", "First post", "content", "x", "tags", "C, C#, C++, Java, , café, 旅行，美食")
                .expect(303);
        ada.submit("/posts", "title", "Second post", "content", "x", "tags", " java , cafe\u0301, JAVA")
                .expect(303);

        JsonNode tags = reader.get("/tags.json").json();

        assertThat(tags.valueStream().map(tag -> tag.get("name").asString() + " " + tag.get("posts_count")))
                .containsExactlyInAnyOrder("C 1", "C# 1", "C++ 1", "Java 2", "café 2", "旅行 1", "美食 1");
        tags.forEach(tag -> assertThat(reader.get(path(tag)).texts("h1"))
                .containsExactly(tag.get("name").asString()));
        assertThat(reader.get("/tags/").texts("main .counted li")).contains("Java 2");
    }

    @Test
    void theFormAddsSeveralAndRemovesTheTicked() {
        String post = "/posts/" + id(publish("Tagged post", "tags", List.of("Keep", "Drop")));

        ada.submit(
                        post,
                        "_method",
                        "put",
                        "kept_tags",
                        "",
                        "kept_tags",
                        "Keep",
                        "kept_tags",
                        "Drop",
                        "remove_tags",
                        "Drop",
                        "tags",
                        "New,,Newer")
                .expect(303);

        assertThat(reader.get(post + ".json").json().get("tags").valueStream().map(JsonNode::asString))
                .containsExactly("Keep", "New", "Newer");
        assertThat(admin.get("/admin/tags").texts(".counted a")).doesNotContain("Drop");
    }

    @Test
    void anAdminRenamesMergesAndDeletesAndOldAddressesFollow() {
        publish("Both tags", "tags", List.of("Tee", "Drinks"));
        publish("One tag", "tags", List.of("Tee", "Spare"));

        admin.submit(page("Tee"), "_method", "put", "name", "Tea").expect(303);
        admin.submit(page("Tea"), "_method", "put", "name", "drinks").expect(303);
        admin.submit(page("Spare"), "_method", "delete").expect(303);

        assertThat(reader.get("/tags/").texts("main .counted li")).containsExactly("Drinks 2");
        assertThat(reader.get("/tags/tee/").expect(301).location()).isEqualTo("/tags/drinks/");
        assertThat(reader.get("/tags/drinks/").texts(".card h2")).containsExactly("One tag", "Both tags");
    }

    private String page(String tag) {
        return admin.get("/admin/tags")
                .html()
                .select(".counted a:matches(^" + tag + "$)")
                .attr("href");
    }
}
