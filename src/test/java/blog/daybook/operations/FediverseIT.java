package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.Ports;
import blog.daybook.testing.Programs;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The packaged jar under a sub-path, with two servers that run Fedify, an independent implementation of ActivityPub. */
class FediverseIT {

    @TempDir
    Path folder;

    private Visitor reader;
    private Visitor admin;
    private JsonNode post;
    private String article;

    @Test
    void theBlogIsFollowedAndAnswered() throws Exception {
        Fedify.install();
        try (Server server = Server.installed(folder.resolve("blog"));
                Fedify open = new Fedify(folder, "cavage");
                Fedify secure = new Fedify(folder, "rfc9421")) {
            String base = "http://127.0.0.1:" + server.port() + "/blog";
            server.with("DAYBOOK_BASE_URL", base)
                    .with("DAYBOOK_FEDIVERSE", true)
                    .with("DAYBOOK_ALLOW_PRIVATE_ADDRESSES", true)
                    .start();
            reader = new Visitor(base);
            admin = reader.as("admin", Server.PASSWORD);
            String actor = actorThroughTheDocumentedNginxLine(server.port());

            String follow = bothFollow(open, secure, actor);
            aPostIsPublishedWhileOneIsDown(open, secure);
            thePostIsEdited(open, secure);
            aReplyIsEditedAnsweredAndDeleted(secure);
            aLikeAndABoostAreCountedAndUndone(open, secure);
            open.run("undo", follow);
            assertThat(followers()).isOne();
            thePostIsDeleted(secure);

            assertThat(open.run("sent").valueStream().map(JsonNode::asString)).containsOnly("cavage 202");
            assertThat(secure.run("sent").valueStream().map(JsonNode::asString)).containsOnly("rfc9421 202");
            assertThat(open.run("received").findValuesAsString("type")).doesNotContain("Delete");
            assertThat(server.log()).doesNotContain("ERROR");
        }
    }

    private String actorThroughTheDocumentedNginxLine(int daybook) throws IOException {
        Programs.require("nginx");
        int port = Ports.free();
        String line = Nginx.documentedIn("fediverse.md").replace("8080", Integer.toString(daybook));
        try (Nginx nginx = new Nginx(folder, "server { listen 127.0.0.1:%d; %s }".formatted(port, line))) {
            Visitor root = new Visitor("http://127.0.0.1:" + port);
            root.get("/.well-known/nodeinfo").expect(200);
            Reply finger = root.get("/.well-known/webfinger?resource=acct:blog@127.0.0.1:" + daybook);
            assertThat(finger.status()).as(nginx.log()).isEqualTo(200);
            return finger.json().at("/links/0/href").asString();
        }
    }

    private String bothFollow(Fedify open, Fedify secure, String actor) throws IOException {
        open.run("up");
        secure.run("up");
        reader.with("Accept", "application/activity+json")
                .get(secure.url("/users/grace"))
                .expect(401);

        String follow = open.run("follow", actor).asString();
        String secureFollow = secure.run("follow", actor).asString();

        assertThat(open.awaitObject("Accept", "Follow").get("id").asString()).isEqualTo(follow);
        assertThat(secure.awaitObject("Accept", "Follow").get("id").asString()).isEqualTo(secureFollow);
        assertThat(followers()).isEqualTo(2);
        return follow;
    }

    private void aPostIsPublishedWhileOneIsDown(Fedify down, Fedify up) throws IOException {
        down.run("down");
        post = admin.json(
                        "POST",
                        "/posts.json",
                        "title",
                        "By the river",
                        "content",
                        "Grüße *aus* 東京",
                        "tags",
                        List.of("Tea"))
                .expect(201)
                .json();

        JsonNode created = up.awaitObject("Create", "Article");
        article = created.get("id").asString();
        assertThat(created.get("content").asString()).contains("Grüße <em>aus</em> 東京");
        assertThat(created.at("/tags/0").asString()).isEqualTo("Hashtag #Tea");
        await().atMost(Duration.ofMinutes(1)).until(() -> failingServers().contains(down.host()));

        down.run("up");
        assertThat(down.awaitObject("Create", "Article").get("id").asString()).isEqualTo(article);
        await().atMost(Duration.ofMinutes(1)).until(() -> failingServers().isEmpty());
    }

    private void thePostIsEdited(Fedify open, Fedify secure) throws IOException {
        post = admin.json("PATCH", resource(), "title", "By the sea", "slug", "sea")
                .expect(200)
                .json();

        for (Fedify peer : List.of(open, secure)) {
            JsonNode updated = peer.awaitObject("Update", "Article");
            assertThat(updated.get("id").asString()).isEqualTo(article);
            assertThat(updated.get("name").asString()).isEqualTo("By the sea");
            assertThat(updated.has("updated")).isTrue();
        }
        assertThat(page().header("Content-Type")).startsWith("text/html");
        assertThat(open.run("lookUp", post.get("url").asString()).get("id").asString())
                .isEqualTo(article);
    }

    private void aReplyIsEditedAnsweredAndDeleted(Fedify peer) throws IOException {
        String note = peer.url("/notes/1");
        peer.run("note", "Create", note, article, "<p>Which see?</p>");
        assertThat(page().texts(".comment .prose")).containsExactly("Which see?");
        peer.run("note", "Update", note, article, "<p>Which sea?</p>");
        assertThat(page().texts(".comment .prose")).containsExactly("Which sea?");

        String comment = page().html().expectFirst(".comment").id().replace("comment-", "");
        admin.submit("/admin/comments/" + comment + "/reply", "body", "The Baltic.")
                .expect(303);
        JsonNode answer = peer.awaitObject("Create", "Note");
        assertThat(answer.get("inReplyTo").asString()).isEqualTo(note);
        assertThat(answer.get("content").asString()).contains("The Baltic.");
        assertThat(answer.at("/tags/0").asString()).isEqualTo("Mention @grace@" + peer.host());

        peer.run("send", "Delete", note);
        assertThat(page().texts(".comment .prose")).containsExactly("The Baltic.");
    }

    private void aLikeAndABoostAreCountedAndUndone(Fedify open, Fedify secure) throws IOException {
        String like = open.run("send", "Like", article).asString();
        String boost = secure.run("send", "Announce", article).asString();
        assertThat(page().texts(".reactions span")).containsExactly("1 like", "1 boost");

        open.run("undo", like);
        secure.run("undo", boost);
        assertThat(page().texts(".reactions")).isEmpty();
    }

    private void thePostIsDeleted(Fedify follower) {
        admin.json("DELETE", resource()).expect(204);

        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(follower.run("received"))
                        .anyMatch(activity -> activity.get("type").asString().equals("Delete")
                                && activity.at("/object/id").asString().equals(article)));
        reader.get(article).expect(410);
    }

    private String resource() {
        return "/posts/" + post.get("id").asLong() + ".json";
    }

    private Reply page() {
        return reader.get(post.get("url").asString()).expect(200);
    }

    private int followers() {
        return reader.get("/-/ap/followers").json().get("totalItems").asInt();
    }

    private List<String> failingServers() {
        return admin.get("/admin/fediverse").expect(200).texts("#db-failing .name");
    }
}
