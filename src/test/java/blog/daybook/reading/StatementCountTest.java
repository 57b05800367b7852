package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.accounts.SignedIn;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.editing.PostService;
import blog.daybook.testing.BlogTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

/** Counts with nothing remembered: each page is asked for right after a post has changed. */
class StatementCountTest extends BlogTest {

    private static final Map<String, Integer> STATEMENTS = Map.of(
            "/", 5,
            "/2025/", 5,
            "/2025/06/", 5,
            "/2025/06/15/", 5,
            "/2025/06/15/post-number-1/", 6,
            "/tags/", 3,
            "/tags/tag-1/", 5,
            "/authors/ada/", 6,
            "/archive/", 5,
            "/about-us/", 4);

    @Autowired
    private PostService publishing;

    @Autowired
    private AccountDetailsService accounts;

    @Test
    @Tag("slow")
    void eachReaderPageCostsTheSameWithThreePostsAsWithThreeHundred() {
        long page = id(publish("About us", "kind", "page"));
        addPosts(0, 3, 1);
        assertThat(counts(page)).isEqualTo(STATEMENTS);

        addPosts(3, 300, 20);
        assertThat(counts(page)).isEqualTo(STATEMENTS);
    }

    @Test
    void coversCostAListOneStatementHoweverManyThereAre() {
        IntStream.range(0, 5).forEach(number -> publish("With a cover", "cover", "/media/" + number + ".jpg"));

        assertThat(statements.during(() -> reader.get("/")))
                .filteredOn(sql -> sql.contains("from media"))
                .hasSize(1);
    }

    private void addPosts(int from, int until, int comments) {
        SignedIn author = accounts.loadUserByUsername("ada").signedIn();
        write(() -> IntStream.range(from, until)
                .forEach(number -> publishing.create(
                        author,
                        EditBasis.NONE,
                        new PostEdit()
                                .title("Post number " + number)
                                .content("Words")
                                .tags(List.of("tag-" + number % 7, "all"))
                                .published(true))));
        JsonNode post = reader.with("Accept", "application/json")
                .get("/posts.json?per_page=1&page=" + (until - 1))
                .json()
                .get(0);
        IntStream.range(0, comments).forEach(number -> comment(post, "Comment " + number));
    }

    private Map<String, Integer> counts(long changed) {
        return STATEMENTS.keySet().stream().collect(Collectors.toMap(path -> path, path -> {
            ada.json("PATCH", "/posts/" + changed + ".json").expect(200);
            List<String> sql = statements.during(() -> reader.get(path).expect(200));
            assertThat(sql.stream().anyMatch(statement -> statement.contains("post_bodies")))
                    .as(path)
                    .isEqualTo(path.matches(".*(post-number|about).*"));
            return sql.size();
        }));
    }
}
