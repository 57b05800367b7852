package blog.daybook.fediverse;

import static blog.daybook.fediverse.Peer.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.site.Setting;
import java.net.URI;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class RepliesTest extends FederatedBlogTest {

    private JsonNode post;
    private String article;

    @BeforeEach
    void publishAPost() {
        post = publish("By the river");
        article = articleId(post);
    }

    @Test
    void aReplyIsSanitisedAndLinksToWhereItCameFrom() {
        Map<String, Object> note = reply(note(
                grace,
                article,
                """
                <p><span class="h-card"><a href="%s/" class="u-url mention">@<span>blog</span></a></span> \
                Nice <a href="%s" class="mention hashtag">#<span>tea</span></a><script>alert(1)</script> \
                <img src="%s" alt="cat" onerror="x()"> <a href="/admin">here</a> <a href="javascript:x()">there</a></p>""".formatted(base, peer.url("/tags/tea"), peer.url("/cat.png")),
                "url",
                peer.url("/@grace/1"),
                "summary",
                "food & <drink",
                "attachment",
                object("type", "Document", "url", "data:x", "name", "Nothing")));
        deliver(activity("Create", grace, note)).expect(202);
        approveAll();

        Element comment = reader.get(path(post)).html().expectFirst(".comment");
        assertThat(count("comments")).isOne();
        assertThat(comment.select("b a").text()).isEqualTo("Grace (@grace@" + peer.host() + ")");
        assertThat(comment.select("b a").attr("href")).isEqualTo(peer.url("/@grace/1"));
        assertThat(comment.select(".prose p").eachText())
                .containsExactly("Content warning: food & <drink", "Nice #tea cat here there");
        assertThat(comment.select(".prose a[href]").eachAttr("href"))
                .containsExactly(peer.url("/cat.png"), peer.url("/admin"));
        assertThat(comment.select("img, script")).isEmpty();
        assertThat(reader.get("/posts/" + id(post) + "/comments.json").text())
                .doesNotContain("script", "onerror", "<img");
    }

    @Test
    void theBlogsLeadingMentionIsLeftOutInEverySpelling() {
        String handle = "@blog@" + URI.create(base).getAuthority();
        Map<String, String> expected = new LinkedHashMap<>();
        expected.put("<p><a href=\"" + blog + "\">" + handle + "</a><br>One</p>", "<p>One</p>");
        expected.put("<p>" + handle + "</p><p>Two</p>", "<p>Two</p>");
        expected.put("@Blog, three", "three");
        expected.put(
                "<a href=\"" + peer.url("/@alan") + "\">@alan</a> <a href=\"" + blog + "\">@blog</a> four",
                "@alan@" + peer.host() + " four");
        expected.put("@blogger five " + handle, "@blogger five " + handle);
        expected.put("<p>" + "長".repeat(20_000) + "</p>", "長".repeat(9_999) + "…");

        expected.keySet().forEach(content -> reply(note(grace, article, content)));
        reply(note(grace, article, handle));

        assertThat(jdbc.sql("select html from comments order by id")
                        .query(String.class)
                        .list())
                .containsExactlyElementsOf(expected.values());
    }

    @Test
    void onlyPublicRepliesToSharedPostsAreKept() {
        reply(note(grace, article, "short", "to", "as:Public"));
        reply(note(grace, article, "bare", "to", "Public", "type", List.of("Note")));
        reply(note(grace, article, "quiet", "to", grace + "/followers", "cc", List.of(blog, object("id", PUBLIC))));
        reply(note(grace, base + path(post), "", "contentMap", object("en", "by its permalink")));
        Map<String, Object> fetched = note(grace, article, "by its id");
        peer.documents.put((String) fetched.get("id"), fetched);
        deliver(activity("Create", grace, fetched.get("id"))).expect(202);

        reply(note(grace, article, "direct", "to", blog));
        Map<String, Object> followersOnly =
                activity("Create", grace, note(grace, article, "few", "to", grace + "/followers"));
        followersOnly.put("to", PUBLIC);
        deliver(followersOnly).expect(202);
        reply(note(grace, otherPeer.url("/notes/1"), "elsewhere"));
        reply(note(grace, base + path(publish("An unlisted post", "listed", false)), "unlisted"));

        assertThat(shown()).containsExactly("short", "bare", "quiet", "by its permalink", "by its id");
        assertThat(count("comments")).isEqualTo(5);
        assertThat(otherPeer.fetched).isEmpty();
    }

    @Test
    void nobodyWritesEditsOrDeletesForAnother() {
        Map<String, Object> note = reply(note(grace, article, "Mine"));
        String stranger = otherPeer.account("mallory");
        String neighbour = peer.account("mallory");

        deliver(activity("Create", stranger, note(grace, article, "Forged", "attributedTo", stranger)))
                .expect(403);
        deliver(activity("Create", neighbour, note(grace, article, "Forged"))).expect(403);
        for (String other : List.of(stranger, neighbour)) {
            deliver(activity("Update", other, note(other, article, "Forged", "id", note.get("id"))));
            deliver(activity("Delete", other, note.get("id")));
            deliver(activity("Delete", other, grace));
        }

        assertThat(shown()).containsExactly("Mine");
    }

    @Test
    void editsAndDeletionsFollowInAnyOrder() {
        Map<String, Object> note = reply(note(grace, article, "First"));
        Map<String, Object> child = reply(note(otherPeer.account("alan"), (String) note.get("id"), "Child"));
        assertThat(reader.get(path(post)).texts(".thread .thread .prose")).containsExactly("Child");

        update(note, "content", "Third", "updated", "2025-06-15T14:02:00+02:00");
        update(note, "content", "Second", "updated", "2025-06-15T12:01:00Z");
        assertThat(shown()).containsExactly("Third", "Child");

        deliver(activity("Delete", grace, object("id", note.get("id"), "type", "Tombstone")))
                .expect(202);
        reply(note);
        Map<String, Object> overtaken = note(grace, article, "Overtaken");
        deliver(activity("Delete", grace, overtaken.get("id"))).expect(202);
        reply(overtaken);
        assertThat(shown()).containsExactly("Child");

        update(child, "to", blog);
        assertThat(count("comments")).isZero();
        assertThat(reader.get(path(post)).texts("#db-comments h2")).containsExactly("Comments");
    }

    @Test
    void anEditThatOvertakesItsReplyIsKeptButRevivesNothing() {
        Map<String, Object> note = note(grace, article, "Frist");

        update(note, "content", "First", "updated", "2025-06-15T12:01:00Z");
        reply(note);
        assertThat(shown()).containsExactly("First");

        deliver(activity("Delete", grace, note.get("id"))).expect(202);
        update(note, "content", "Late", "updated", "2025-06-15T12:02:00Z");
        update(note(grace, article, "Private", "to", blog));
        assertThat(count("comments")).isZero();
    }

    @Test
    void aBlockedWriterCanOnlyDelete() {
        Map<String, Object> note = reply(note(grace, article, "Rude"));
        admin.submit("/admin/fediverse/blocks", "target", grace).expect(303);
        Map<String, Object> disguised = activity("Create", grace, note(grace, article, "Ruder"));

        deliver(disguised).expect(403);
        disguised.put("type", List.of("Delete", "Create"));
        deliver(disguised).expect(202);
        assertThat(shown()).containsExactly("Rude");

        deliver(activity("Delete", grace, note.get("id"))).expect(202);
        assertThat(shown()).isEmpty();
    }

    @Test
    void thePolicyHoldsForRepliesAndTheirEdits() {
        set(Setting.COMMENT_POLICY, "moderated");
        Map<String, Object> note = reply(note(grace, article, "Kind words"));
        assertThat(shown()).isEmpty();
        approveAll();
        update(note, "sensitive", true);
        assertThat(shown()).containsExactly("Kind words");
        update(note, "content", "Unkind words");
        assertThat(shown()).isEmpty();

        settings.change(Map.of(Setting.COMMENT_POLICY, "open", Setting.BLOCK_LIST, "casino"));
        reply(note(grace, article, "Casino!"));
        set(Setting.COMMENT_POLICY, "closed");
        reply(note(grace, article, "Too late"));

        assertThat(jdbc.sql("select status from comments order by id")
                        .query(String.class)
                        .list())
                .containsExactly("PENDING", "SPAM");
    }

    @Test
    void aDeletedAccountTakesEverythingWithIt() {
        follow(grace);
        Map<String, Object> first = reply(note(grace, article, "First"));
        Map<String, Object> second = reply(note(grace, (String) first.get("id"), "Second"));
        reply(note(peer.account("alan"), (String) second.get("id"), "Third"));
        deliver(activity("Like", grace, article)).expect(202);
        ada.json("DELETE", "/posts/" + id(post) + "/comments/" + commentId("Second") + ".json")
                .expect(204);
        peer.documents.remove(grace);

        deliver(activity("Delete", grace, grace)).expect(202);

        assertThat(shown()).containsExactly("Third");
        assertThat(reader.get(path(post)).texts("#db-comments h2, .reactions")).containsExactly("1 comment");
        assertThat(count("comments")).isOne();
        assertThat(followers()).isZero();
    }

    @Test
    void anAuthorsAnswerGoesToTheWriterAndCanBeAnsweredAndWithdrawn() {
        Map<String, Object> note = reply(note(grace, article, "Which river?"));
        comment(post, "A reader's guess", "parent_id", commentId("Which river?"));

        JsonNode answer = ada.json(
                        "POST",
                        "/posts/" + id(post) + "/comments.json",
                        "body",
                        "The *Elbe*.",
                        "parent_id",
                        commentId("Which river?"))
                .expect(201)
                .json();
        runDeliveries();

        assertThat(peer.received).extracting(Peer.Received::path).containsExactly("/users/grace/inbox");
        JsonNode sent = peer.activities("Create").get(0).get("object");
        String id = sent.get("id").asString();
        assertThat(sent.get("inReplyTo").asString()).isEqualTo(note.get("id"));
        assertThat(sent.at("/tag/0/href").asString()).isEqualTo(grace);
        assertThat(sent.get("content").asString()).endsWith("</span> The <em>Elbe</em>.</p>");
        assertThat(fetch(id).expect(200).json().get("content")).isEqualTo(sent.get("content"));

        reply(note(grace, id, "Thanks"));
        assertThat(reader.get(path(post)).texts(".thread .thread .thread .prose"))
                .containsExactly("Thanks");

        ada.json("DELETE", "/posts/" + id(post) + "/comments/" + id(answer) + ".json")
                .expect(204);
        edit(post, "status", "draft");
        runDeliveries();
        assertThat(peer.activities("Delete").stream()
                        .map(delete -> delete.at("/object/id").asString()))
                .containsExactlyInAnyOrder(id, article);
        fetch(id).expect(410);
    }

    @Test
    void theCleanupForgetsOnlyWhatIsNoLongerUsed() {
        reply(note(grace, article, "Stays"));
        String alan = peer.account("alan");
        deliver(activity("Undo", alan, follow(alan))).expect(202);
        runDeliveries();
        clock.advance(Duration.ofDays(15));

        poll("fediverse-cleanup");

        await().until(() -> count("fediverse_received") == 0);
        assertThat(jdbc.sql("select uri from fediverse_actors")
                        .query(String.class)
                        .list())
                .containsExactly(grace);
    }

    private Map<String, Object> reply(Map<String, Object> note) {
        deliver(activity("Create", (String) note.get("attributedTo"), note)).expect(202);
        return note;
    }

    private void update(Map<String, Object> note, Object... fields) {
        Map<String, Object> edited = new LinkedHashMap<>(note);
        edited.putAll(object(fields));
        deliver(activity("Update", (String) note.get("attributedTo"), edited)).expect(202);
    }

    private void approveAll() {
        jdbc.sql("select id from comments")
                .query(Long.class)
                .list()
                .forEach(id -> ada.submit("/admin/comments/" + id, "verdict", "APPROVE")
                        .expect(303));
    }

    private long commentId(String body) {
        return jdbc.sql("select id from comments where body = ?")
                .param(body)
                .query(Long.class)
                .single();
    }

    private List<String> shown() {
        return reader.get(path(post)).texts(".comment .prose");
    }
}
