package blog.daybook.fediverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.jobs.JobQueue;
import blog.daybook.site.Setting;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class DeliveryTest extends FederatedBlogTest {

    @Test
    void aPostIsCreatedUpdatedAndDeletedOnceForEachSharedInbox() {
        Map<String, Object> follow = follow(grace);
        follow(peer.account("alan"));
        String edsger = otherPeer.account("edsger");
        otherPeer.document(edsger).remove("endpoints");
        follow(edsger);

        JsonNode post = publish(
                "Tea & cake",
                "content",
                "See [us](/about/) <3",
                "tags",
                List.of("green tea", "旅行"),
                "language",
                "de",
                "cover",
                "/media/tea.jpg");
        runDeliveries();
        clock.advance(Duration.ofMinutes(5));
        edit(post, "slug", "coffee", "title", "Coffee & cake");
        runDeliveries();
        ada.json("DELETE", "/posts/" + id(post) + ".json");
        runDeliveries();

        assertThat(peer.activities("Accept").stream()
                        .map(accept -> accept.at("/object/id").asString()))
                .hasSize(2)
                .contains((String) follow.get("id"));
        assertThat(peer.received.stream().filter(each -> each.path().equals("/inbox")))
                .hasSize(3);
        assertThat(otherPeer.received)
                .extracting(Peer.Received::path)
                .hasSize(4)
                .containsOnly("/users/edsger/inbox");
        JsonNode article = peer.activities("Create").get(0).get("object");
        String id = article.get("id").asString();
        assertThat(Stream.of("/type", "/name", "/summary", "/url", "/to/0", "/tag/0/name", "/tag/1/name", "/image/url")
                        .map(pointer -> article.at(pointer).asString()))
                .containsExactly(
                        "Article",
                        "Tea & cake",
                        "See us &lt;3",
                        base + path(post),
                        PUBLIC,
                        "#greenTea",
                        "#旅行",
                        base + "/media/tea.jpg");
        assertThat(article.at("/contentMap/de").asString()).contains("href=\"" + base + "/about/\"");
        assertThat(article.has("updated")).isFalse();
        JsonNode updated = peer.activities("Update").get(0).get("object");
        assertThat(updated.get("id").asString()).isEqualTo(id);
        assertThat(updated.get("updated").asString()).isEqualTo(clock.instant().toString());
        assertThat(updated.get("url").asString()).endsWith("/coffee/");
        assertThat(peer.activities("Delete").get(0).at("/object/id").asString()).isEqualTo(id);
        fetch(id).expect(410);
    }

    @Test
    void onlyAPublicListedPostIsDelivered() {
        follow(grace);
        runDeliveries();
        peer.received.clear();
        edit(publish("A draft of mine", "status", "draft"), "title", "Still a draft");
        edit(publish("About", "kind", "page"), "title", "About us");
        JsonNode post = publish("An unlisted post", "listed", false);
        edit(post, "title", "Still unlisted");
        edit(post, "status", "draft");
        edit(post, "status", "published");
        publish(
                "A scheduled post",
                "published_at",
                clock.instant().plusSeconds(60).toString());
        runDeliveries();
        assertThat(peer.received).isEmpty();

        for (boolean listed : List.of(true, false, true)) {
            edit(post, "listed", listed);
            runDeliveries();
        }

        assertThat(peer.received)
                .extracting(each -> each.activity().get("type").asString())
                .containsExactly("Create", "Delete", "Create");
        fetch(peer.activities("Create").get(0).at("/object/id").asString()).expect(410);
        fetch(peer.activities("Create").get(1).at("/object/id").asString()).expect(200);

        clock.advance(Duration.ofSeconds(61));
        poll("scheduled-post");
        await().until(() -> count("jobs where kind = 'scheduled-post'") == 0);
        runDeliveries();
        assertThat(peer.activities("Create").get(2).at("/object/name").asString())
                .isEqualTo("A scheduled post");
    }

    @Test
    void anImportDeliversNothing() {
        follow(grace);
        runDeliveries();
        byte[] file = "---\ntitle: Imported\ndate: 2025-06-01\n---\nText".getBytes(StandardCharsets.UTF_8);

        String job = admin.upload("/admin/import", "old.md", file).expect(303).location();
        await().atMost(Duration.ofMinutes(1)).until(() -> admin.get(job).header("Refresh") == null);
        publish("Written here");
        runDeliveries();

        assertThat(fetch("/-/ap/outbox").json().get("totalItems").asInt()).isEqualTo(2);
        assertThat(peer.received)
                .extracting(each -> each.activity().at("/object/name").asString(""))
                .containsExactly("", "Written here");
    }

    @Test
    void aRestoreDropsTheDeliveriesThatWaitedInTheBackup(@Autowired DataSource database) {
        follow(grace);
        runDeliveries();
        peer.inboxStatus = 500;
        JsonNode withdrawn = publish("Withdrawn");
        publish("Held up");
        runDeliveries();
        clock.advance(Duration.ofSeconds(2));
        runDeliveries();
        set(Setting.FEDIVERSE, "false");
        edit(withdrawn, "status", "draft");
        assertThat(count("jobs where kind = 'fediverse-retry'")).isEqualTo(2);
        assertThat(count("jobs where kind = 'fediverse-fan-out'")).isOne();
        peer.received.clear();
        peer.inboxStatus = 202;

        write(() -> JobQueue.dropOverdueAfterRestore(database, clock.instant()));
        set(Setting.FEDIVERSE, "true");
        clock.advance(Duration.ofHours(1));
        runDeliveries();

        assertThat(peer.received).isEmpty();
        assertThat(followers()).isOne();
    }

    @Test
    void aDeliveryThatWasHeldUpNeverBringsWhatWasWithdrawn() {
        follow(grace);
        runDeliveries();
        peer.inboxStatus = 500;
        JsonNode post = publish("Sent too soon");
        runDeliveries();
        edit(post, "status", "draft");
        runDeliveries();
        peer.received.clear();

        peer.inboxStatus = 202;
        clock.advance(Duration.ofMinutes(1));
        runDeliveries();

        assertThat(peer.received).hasSize(1);
        assertThat(peer.activities("Delete")).hasSize(1);
        assertThat(admin.get("/admin/fediverse").texts("#db-failing .name")).isEmpty();
    }

    @Test
    void aDeadServerIsTriedLessAndLessAndGivenUpUntilItIsHeardFrom() {
        follow(grace);
        runDeliveries();
        peer.inboxStatus = 503;
        publish("By the river");
        runDeliveries();
        assertThat(admin.get("/admin/fediverse").texts("#db-failing li"))
                .singleElement()
                .asString()
                .contains(peer.host(), "HTTP 503");

        List<Duration> delays = new ArrayList<>();
        while (count("jobs where kind = 'fediverse-retry'") > 0) {
            Instant due = jdbc.sql("select due_at from jobs where kind = 'fediverse-retry'")
                    .query(OffsetDateTime.class)
                    .single()
                    .toInstant();
            delays.add(Duration.between(clock.instant(), due));
            clock.set(due);
            runDeliveries();
        }

        assertThat(delays)
                .isSorted()
                .startsWith(Duration.ofSeconds(2), Duration.ofSeconds(4))
                .endsWith(Duration.ofHours(12));
        assertThat(followers()).isZero();
        assertThat(admin.get("/admin/fediverse").texts("#db-failing .badge")).containsExactly("Given up");
        peer.received.clear();
        JsonNode post = publish("By the sea");
        runDeliveries();
        assertThat(peer.received).isEmpty();

        deliver(activity("Like", grace, articleId(post))).expect(202);
        assertThat(followers()).isOne();
    }

    @Test
    void aRefusalIsNotRepeatedAndAnInboxThatIsGoneLosesItsFollowers() {
        follow(grace);
        follow(otherPeer.account("alan"));
        runDeliveries();
        peer.inboxStatus = 410;
        otherPeer.inboxStatus = 400;

        publish("By the river");
        runDeliveries();

        assertThat(count("jobs where kind = 'fediverse-retry'")).isZero();
        assertThat(admin.get("/admin/fediverse").texts("#db-followers .name")).containsExactly("Alan");
    }

    @Test
    void aServerThatHangsWithManyInboxesHoldsUpNoOther() {
        for (int number = 0; number < 40; number++) {
            String slow = peer.account("slow" + number);
            peer.document(slow).remove("endpoints");
            follow(slow);
        }
        follow(otherPeer.account("alan"));
        runDeliveries();
        peer.gate = new CountDownLatch(1);

        publish("By the river");

        await().atMost(Duration.ofMinutes(1))
                .until(() -> otherPeer.activities("Create").size() == 1);
        peer.gate.countDown();
        await().atMost(Duration.ofMinutes(1)).until(() -> {
            clock.advance(Duration.ofSeconds(1));
            runDeliveries();
            return count("jobs where kind = 'fediverse-retry'") == 0;
        });
        assertThat(peer.received.stream()
                        .filter(each -> each.activity().get("type").asString().equals("Create"))
                        .map(Peer.Received::path)
                        .distinct())
                .hasSize(40);
    }

    @Test
    void aBlockRemovesAndRefusesAnAccountOrADomain() {
        JsonNode post = publish("By the river");
        String alan = peer.account("alan");
        Stream.of(grace, alan, otherPeer.account("edsger")).forEach(this::follow);
        deliver(activity("Like", grace, articleId(post))).expect(202);
        runDeliveries();
        otherPeer.inboxStatus = 503;
        edit(post, "title", "By the sea");
        runDeliveries();
        otherPeer.received.clear();

        admin.submit("/admin/fediverse/blocks", "target", " @Grace@" + peer.host())
                .expect(303);
        admin.submit("/admin/fediverse/blocks", "target", otherPeer.url("/")).expect(303);
        admin.submit("/admin/fediverse/blocks", "target", "not a domain").expect(422);
        clock.advance(Duration.ofMinutes(2));
        runDeliveries();

        assertThat(admin.get("/admin/fediverse").texts("#db-followers .name")).containsExactly("Alan");
        assertThat(reader.get(path(post)).texts(".reactions")).isEmpty();
        deliver(activity("Follow", grace, blog)).expect(403);
        deliver(activity("Follow", otherPeer.account("barbara"), blog)).expect(403);
        assertThat(otherPeer.fetched).containsExactly("/users/edsger");
        assertThat(otherPeer.received).isEmpty();

        admin.get("/admin/fediverse")
                .html()
                .select("#db-blocks li form")
                .eachAttr("action")
                .forEach(action -> admin.submit(action, "_method", "delete").expect(303));
        follow(grace);
        assertThat(followers()).isEqualTo(2);
    }

    @Test
    void aBlockEndsDeliveriesToASharedInboxOnlyIfNobodyElseUsesIt() {
        JsonNode post = publish("By the river");
        String mallory = otherPeer.account("mallory");
        otherPeer.document(mallory).put("inbox", peer.url("/inbox"));
        follow(grace);
        deliver(activity("Create", mallory, note(mallory, articleId(post), "Spam")))
                .expect(202);
        admin.submit("/admin/fediverse/blocks", "target", mallory).expect(303);

        edit(post, "title", "By the sea");
        runDeliveries();

        assertThat(peer.activities("Update")).hasSize(1);
        assertThat(otherPeer.received).isEmpty();
    }
}
