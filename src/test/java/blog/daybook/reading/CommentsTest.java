package blog.daybook.reading;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.posts.queries.PublicComments;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import java.net.URI;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class CommentsTest extends BlogTest {

    private JsonNode post;
    private String form;

    @BeforeEach
    void publishAPost() {
        post = publish("Talk to me");
        form = "/posts/" + id(post) + "/comments";
    }

    @Test
    void aReaderLandsOnTheirCommentWithoutACookie() {
        Reply sent = reader.submit(
                form,
                "commenter",
                "<i>Grace</i>",
                "body",
                "**Hi** <script>x</script> https://example.org",
                "email",
                "g@example.org",
                "url",
                "example.net");

        Reply page = reader.follow(sent.expect(303));
        Element comment = page.html().getElementById(URI.create(sent.location()).getFragment());
        assertThat(comment.select("b").text()).isEqualTo("<i>Grace</i>");
        assertThat(comment.select(".prose").text()).contains("<script>x</script>");
        assertThat(comment.select("a[href^=https]").eachAttr("rel")).containsExactly("nofollow ugc", "nofollow ugc");
        assertThat(page.text() + reader.get(form + ".json").text()).doesNotContain("g@example.org");
        assertThat(sent.header("Set-Cookie")).isNull();
        assertThat(page.header("Set-Cookie")).isNull();
    }

    @Test
    void aRefusedCommentComesBackWithAllThatWasTyped() {
        String tooLong = "🌊".repeat(10_001);

        Document page = reader.submit(form, "commenter", " ", "body", tooLong, "url", "javascript:alert(1)")
                .expect(422)
                .html();

        assertThat(page.select("[aria-invalid=true]").eachAttr("name")).containsExactly("body", "commenter", "url");
        assertThat(page.select("#db-body-note").text()).contains("10000");
        assertThat(page.select("textarea").text()).isEqualTo(tooLong);
        reader.submit(form, "commenter", "Grace", "body", "🌊".repeat(10_000)).expect(303);
    }

    @Test
    void repliesNestAndOutliveTheirParent() {
        long first = id(comment(post, "First"));
        comment(post, "Second");
        long reply = id(comment(post, "Reply", "parent_id", first));
        comment(post, "Deeper", "parent_id", reply);

        assertThat(reader.get(path(post)).texts(".comment .prose"))
                .containsExactly("First", "Reply", "Deeper", "Second");
        assertThat(reader.get(path(post)).texts(".thread .thread .thread .prose"))
                .containsExactly("Deeper");
        ada.json("DELETE", form + "/" + reply + ".json").expect(204);
        assertThat(reader.get(path(post)).texts(".thread .thread .prose")).containsExactly("Deeper");
        assertThat(count()).isEqualTo(3);
    }

    @Test
    void aReplyMustBeToAVisibleCommentOfTheSamePost() {
        long elsewhere = id(comment(publish("Another post"), "There"));

        Reply refused = reader.submit(form, "commenter", "Grace", "body", "My reply", "parent_id", elsewhere)
                .expect(422);

        assertThat(refused.html().select("[name=parent_id]")).isEmpty();
        assertThat(refused.texts("textarea")).containsExactly("My reply");
    }

    @Test
    void manyCommentsArePagedAndALateOneIsFoundOnItsPage() {
        IntStream.range(0, PublicComments.PER_PAGE).forEach(number -> comment(post, "Number " + number));

        Reply sent = reader.submit(form, "commenter", "Late", "body", "At last");

        assertThat(sent.location()).contains("?page=2#comment-");
        assertThat(reader.follow(sent).texts(".comment .prose")).containsExactly("At last");
        reader.get(path(post) + "?page=3").expect(404);
    }

    @Test
    void whatLooksLikeSpamIsHeldAndTheReaderIsTold() {
        set(Setting.BLOCK_LIST, "Casino");
        String pasted = "What a wonderful article, I will share it with all my friends.";
        comment(publish("Another post"), pasted);

        for (List<String> fields : List.of(
                List.of("body", "Hi", "subject", "Offer"),
                List.of("body", "Best ＣＡＳＩＮＯ"),
                List.of("body", pasted),
                List.of("body", "http://a.example http://b.example http://c.example"))) {
            Reply sent = reader.submit(
                    form,
                    Stream.concat(Stream.of("commenter", "Bot"), fields.stream())
                            .toArray());
            assertThat(reader.follow(sent).texts("#db-respond .notice"))
                    .singleElement()
                    .asString()
                    .contains("waiting for approval");
        }

        assertThat(count()).isZero();
        assertThat(ada.get("/admin/comments").html().select("[name=ids]")).hasSize(2);
        assertThat(ada.get("/admin/comments?status=SPAM").html().select("[name=ids]"))
                .hasSize(2);
        assertThat(bob.get("/admin/comments").html().select("[name=ids]")).isEmpty();
    }

    @Test
    void sendingTwiceAddsOnce() {
        assertThat(id(comment(post, "Double click"))).isEqualTo(id(comment(post, "Double click")));
        assertThat(count()).isOne();
    }

    @Test
    void theQueueApprovesAndDeletesInBulkAndCountsStayRight() {
        set(Setting.COMMENT_POLICY, "moderated");
        List<Long> ids = Stream.of("One", "Two", "Three")
                .map(body -> id(comment(post, body)))
                .toList();
        reader.get(form + "/" + ids.get(0) + ".json").expect(404);

        ada.submit(
                "/admin/comments",
                "verdict",
                "APPROVE",
                "all",
                ada.get("/admin/comments").html().select("[name=all]").val());
        assertThat(count()).isEqualTo(3);
        ada.submit("/admin/comments", "verdict", "SPAM", "ids", ids.get(0));
        Reply deleted = ada.submit("/admin/comments", "verdict", "DELETE", "ids", ids.get(0), "ids", ids.get(1));

        assertThat(ada.follow(deleted).texts(".notice"))
                .singleElement()
                .asString()
                .startsWith("2 comments are deleted.");
        assertThat(reader.get(path(post)).texts(".comment .prose")).containsExactly("Three");
        assertThat(count()).isOne();
    }

    @Test
    void closedCommentsAndHiddenPostsTakeNone() {
        reader.submit(
                        "/posts/" + id(publish("Quiet post", "comments_open", false)) + "/comments",
                        "commenter",
                        "G",
                        "body",
                        "Hi")
                .expect(422);
        reader.submit(
                        "/posts/" + id(publish("Draft post", "status", "draft")) + "/comments",
                        "commenter",
                        "G",
                        "body",
                        "Hi")
                .expect(404);
        set(Setting.COMMENT_POLICY, "closed");

        reader.submit(form, "commenter", "G", "body", "Hi").expect(422);
        assertThat(reader.get(path(post)).html().select(".comment-form")).isEmpty();
    }

    @Test
    void theEleventhCommentInAMinuteWaitsAndKeepsItsText() {
        IntStream.range(0, 10)
                .forEach(number -> reader.submit(form, "commenter", "Keen", "body", "Number " + number)
                        .expect(303));

        Reply refused =
                reader.submit(form, "commenter", "Keen", "body", "One more").expect(429);

        assertThat(refused.texts(".problems")).singleElement().asString().contains("10 a minute");
        assertThat(refused.texts("textarea")).containsExactly("One more");
        stranger().submit(form, "commenter", "Other", "body", "Hello").expect(303);
    }

    @Test
    void onlyASignedInAuthorsReplyIsMarked() {
        reader.submit(form, "commenter", "Ada Lovelace", "body", "Imitation");
        ada.submit("/admin/posts/" + id(post) + "/comments", "body", "The real one")
                .expect(303);

        assertThat(reader.get(path(post)).texts(".comment:has(.badge) .prose")).containsExactly("The real one");
    }

    private int count() {
        return reader.get("/posts/" + id(post) + ".json")
                .json()
                .get("comments_count")
                .asInt();
    }
}
