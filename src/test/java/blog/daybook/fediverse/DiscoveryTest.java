package blog.daybook.fediverse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DiscoveryTest extends FederatedBlogTest {

    private static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

    @Test
    void theHandleLeadsToTheActor() {
        settings.change(Map.of(Setting.FEDIVERSE_HANDLE, "Notes", Setting.TITLE, "A & B", Setting.TAGLINE, "<tea>"));
        String host = URI.create(base).getAuthority();

        JsonNode finger = reader.get("/.well-known/webfinger?resource=acct:notes@" + host)
                .expect(200)
                .json();
        JsonNode actor =
                fetch(finger.at("/links/0/href").asString()).expect(200).json();

        assertThat(finger.get("subject").asString()).isEqualTo("acct:Notes@" + host);
        assertThat(Stream.of("id", "preferredUsername", "name", "summary")
                        .map(name -> actor.get(name).asString()))
                .containsExactly(blog, "Notes", "A & B", "&lt;tea&gt;");
        assertThat(fetch("/").json()).isEqualTo(actor);
        reader.get(actor.at("/icon/url").asString()).expect(200);
        reader.get("/.well-known/webfinger?resource=" + blog).expect(200);
        reader.get("/.well-known/webfinger?resource=acct:blog@" + host).expect(404);
        reader.get("/.well-known/webfinger").expect(400);
        assertThat(reader.get("/").texts(".follow b")).containsExactly("@Notes@" + host);
        String nodeInfo =
                reader.get("/.well-known/nodeinfo").json().at("/links/0/href").asString();
        assertThat(reader.get(nodeInfo).json().at("/software/name").asString()).isEqualTo("daybook");
    }

    @Test
    void aPermalinkAnswersServersAndBrowsersWhateverIsCached() {
        JsonNode post = publish("Café by the river");
        for (int round = 0; round < 2; round++) {
            for (String accept : List.of(
                    "application/activity+json, application/ld+json; profile=\"https://www.w3.org/ns/activitystreams\", text/html;q=0.1",
                    "text/html;q=0.5, application/ld+json",
                    "application/ld+json; profile=https://www.w3.org/ns/activitystreams")) {
                Reply article = reader.with("Accept", accept).get(path(post)).expect(200);
                assertThat(article.header("Content-Type")).startsWith("application/activity+json");
                assertThat(article.header("Cache-Control")).isEqualTo("no-store");
                assertThat(article.json().get("type").asString()).isEqualTo("Article");
            }
            for (String accept : List.of(BROWSER, "*/*", "text/html, application/activity+json;q=0.9")) {
                Reply page = reader.with("Accept", accept).get(path(post)).expect(200);
                assertThat(page.header("Vary")).endsWith(", Accept");
                assertThat(page.html()
                                .select("link[type=application/activity+json]")
                                .attr("href"))
                        .isEqualTo(articleId(post));
            }
        }
        assertThat(reader.with("Accept", BROWSER).get(articleId(post)).location())
                .isEqualTo(base + path(post));
        reader.get("/posts/" + id(post) + "/comments/new?parent_id=" + id(comment(post, "Hello")))
                .expect(200);
    }

    @Test
    void theOutboxHasOnlyPublicListedPosts() {
        IntStream.rangeClosed(1, 11).forEach(number -> publish("Post number " + number));
        JsonNode unlisted = publish("An unlisted post", "listed", false);
        publish("A draft of mine", "status", "draft");

        JsonNode outbox = fetch("/-/ap/outbox").json();
        JsonNode first = fetch(outbox.get("first").asString()).json();
        JsonNode second = fetch(first.get("next").asString()).json();

        assertThat(outbox.get("totalItems").asInt()).isEqualTo(11);
        assertThat(first.at("/orderedItems/0/object/name").asString()).isEqualTo("Post number 11");
        assertThat(second.get("orderedItems")).hasSize(1);
        assertThat(second.has("next")).isFalse();
        assertThat(fetch(path(unlisted)).header("Content-Type")).startsWith("text/html");
    }

    @Test
    void whileItIsOffNothingIsFoundAndNobodyIsContacted() {
        JsonNode post = publish("By the river");
        String article = articleId(post);
        follow(grace);
        runDeliveries();
        peer.inboxStatus = 503;
        edit(post, "title", "By the sea");
        runDeliveries();
        set(Setting.FEDIVERSE, "false");
        peer.received.clear();

        clock.advance(Duration.ofHours(1));
        publish("Written while it is off");
        edit(post, "status", "draft");
        pollAsAnotherNode();

        Stream.of(blog, article, "/-/ap/outbox", "/-/ap/inbox", "/.well-known/nodeinfo", "/.well-known/webfinger")
                .forEach(address -> fetch(address).expect(404));
        deliver(activity("Follow", otherPeer.account("alan"), blog)).expect(404);
        assertThat(fetch("/").expect(200).html().select(".follow, link[type*=activity]"))
                .isEmpty();
        assertThat(peer.received).isEmpty();
        assertThat(otherPeer.fetched).isEmpty();

        peer.inboxStatus = 202;
        set(Setting.FEDIVERSE, "true");
        runDeliveries();
        assertThat(peer.received).hasSize(1);
        assertThat(peer.activities("Delete")).hasSize(1);
    }

    @Test
    void theKeyIsMadeOnceAndIsInBackupsButInNoExport() throws IOException {
        write(() -> jdbc.sql("delete from fediverse_keys").update());
        publish("By the river");
        JsonNode key = fetch(blog).json().get("publicKey");
        write(() -> {});

        assertThat(fetch(blog).json().get("publicKey")).isEqualTo(key);
        assertThat(textOf(admin.get("/admin/backup.zip"))).contains("PRIVATE KEY");
        List<String> exports = admin.get("/admin/export")
                .html()
                .select("a[href^=/admin/export/]")
                .eachAttr("href");
        assertThat(exports).isNotEmpty();
        for (String export : exports) {
            assertThat(textOf(admin.get(export)))
                    .as(export)
                    .contains("By the river")
                    .doesNotContain("PRIVATE KEY");
        }
    }

    private static String textOf(Reply download) throws IOException {
        StringBuilder text = new StringBuilder(download.expect(200).text());
        try (var zip = new ZipInputStream(new ByteArrayInputStream(download.bytes()))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        return text.toString();
    }
}
