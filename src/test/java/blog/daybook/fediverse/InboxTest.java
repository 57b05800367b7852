package blog.daybook.fediverse;

import static blog.daybook.fediverse.Peer.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.util.ReflectionTestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class InboxTest extends FederatedBlogTest {

    @Test
    void aRequestThatIsUnsignedAlteredOrOldIsRefusedWithoutFetching() {
        byte[] body = JsonMapper.shared().writeValueAsBytes(activity("Follow", grace, blog));
        Visitor signed = signed(stranger(), body, grace + "#main-key", Peer.KEYS);

        assertThat(post(stranger(), body).expect(401).json().get("detail").asString())
                .contains("not signed");
        post(signed, JsonMapper.shared().writeValueAsBytes(activity("Follow", grace, blog)))
                .expect(401);
        clock.advance(Duration.ofHours(13));
        post(signed, body).expect(401);

        assertThat(peer.fetched).isEmpty();
        assertThat(followers()).isZero();
    }

    @Test
    void theKeyMustBeTheActorsOwn() {
        String neighbour = peer.account("mallory");
        peer.document(neighbour).put("publicKey", Peer.key(neighbour + "#main-key", grace, Peer.OTHER_KEYS));
        Map<String, Object> follow = activity("Follow", grace, blog);

        deliver(stranger(), follow, grace + "#main-key", Peer.OTHER_KEYS).expect(401);
        deliver(stranger(), follow, neighbour + "#main-key", Peer.OTHER_KEYS).expect(401);
        deliver(stranger(), follow, otherPeer.account("forwarder") + "#main-key", Peer.KEYS)
                .expect(401);
        deliver(stranger(), activity("Follow", neighbour, blog), neighbour + "#main-key", Peer.OTHER_KEYS)
                .expect(401);

        assertThat(otherPeer.fetched).isEmpty();
        assertThat(followers()).isZero();
    }

    @Test
    void anActorMustComeFromItsOwnAddressAsActivityPub() {
        String moved = peer.account("moved");
        peer.redirects.put("/users/moved", otherPeer.url("/copy"));
        otherPeer.documents.put(otherPeer.url("/copy"), peer.document(moved));
        String alias = peer.url("/users/alias");
        peer.documents.put(alias, peer.document(grace));
        String near = peer.account("near");
        peer.redirects.put("/users/near", "/actors/1");
        peer.documents.put(peer.url("/actors/1"), peer.document(near));

        deliver(activity("Follow", moved, blog)).expect(401);
        deliver(activity("Follow", alias, blog)).expect(401);
        follow(near);
        peer.contentType = "text/plain";
        deliver(activity("Follow", grace, blog)).expect(401);

        assertThat(otherPeer.fetched).isEmpty();
    }

    @Test
    void anActorOnAPrivateAddressIsNotContacted() {
        ReflectionTestUtils.setField(outbound, "privateAddresses", false);

        deliver(activity("Follow", grace, blog)).expect(401);

        assertThat(peer.fetched).isEmpty();
    }

    @Test
    void aKeyMayBeOneOfSeveralOrHaveADocumentOfItsOwn() {
        peer.document(grace)
                .put(
                        "publicKey",
                        List.of(
                                Peer.key(grace + "#old", grace, Peer.OTHER_KEYS),
                                Peer.key(grace + "/main-key", grace, Peer.KEYS)));
        String alan = peer.account("alan");
        peer.document(alan).put("publicKey", peer.url("/keys/1"));
        peer.documents.put(peer.url("/keys/1"), Peer.key(peer.url("/keys/1"), alan, Peer.KEYS));

        deliver(stranger(), activity("Follow", grace, blog), grace + "/main-key", Peer.KEYS)
                .expect(202);
        deliver(stranger(), activity("Follow", alan, object("id", blog)), peer.url("/keys/1"), Peer.KEYS)
                .expect(202);

        assertThat(followers()).isEqualTo(2);
    }

    @Test
    void aNewKeyIsLearntAndTheOldOneStopsWorking() {
        follow(grace);
        follow(grace);
        assertThat(peer.fetched).hasSize(1);
        peer.document(grace).put("publicKey", Peer.key(grace + "#main-key", grace, Peer.OTHER_KEYS));

        deliver(stranger(), activity("Follow", grace, blog), grace + "#main-key", Peer.OTHER_KEYS)
                .expect(202);
        deliver(activity("Follow", grace, blog)).expect(401);

        peer.account("grace");
        clock.advance(Duration.ofDays(2));
        deliver(stranger(), activity("Follow", grace, blog), grace + "#main-key", Peer.OTHER_KEYS)
                .expect(401);
        peer.document(grace).put("name", "Grace Hopper");
        deliver(activity("Update", grace, peer.document(grace))).expect(202);
        assertThat(admin.get("/admin/fediverse").texts("#db-followers .name")).containsExactly("Grace Hopper");
    }

    @Test
    void aRepeatedUpdateOfAnAccountDoesNotBringItsOldNameBack() {
        follow(grace);
        Map<String, Object> renamed = new HashMap<>(peer.document(grace));
        renamed.put("name", "Grace Hopper");
        Map<String, Object> earlier = activity("Update", grace, peer.document(grace));

        Stream.of(earlier, activity("Update", grace, renamed), earlier)
                .forEach(update -> deliver(update).expect(202));

        assertThat(admin.get("/admin/fediverse").texts("#db-followers .name")).containsExactly("Grace Hopper");
    }

    @Test
    void everyFormOfUndoEndsAFollowAndRepeatsChangeNothing() {
        List<Function<Map<String, Object>, Object>> forms = List.of(
                follow -> follow,
                follow -> follow.get("id"),
                follow -> object("type", "Follow", "actor", grace, "object", blog),
                follow -> List.of(activity("Follow", grace, blog)));
        List<Map<String, Object>> undos = new ArrayList<>();
        for (Function<Map<String, Object>, Object> form : forms) {
            Map<String, Object> follow = follow(grace);
            deliver(follow).expect(202);
            undos.forEach(earlier -> deliver(earlier).expect(202));
            deliver(activity("Undo", peer.account("mallory"), follow.get("id"))).expect(202);
            assertThat(followers()).isOne();

            undos.add(activity("Undo", grace, form.apply(follow)));
            deliver(undos.get(undos.size() - 1)).expect(202);
            deliver(follow).expect(202);
            assertThat(followers()).isZero();
        }
        runDeliveries();
        assertThat(peer.activities("Accept")).hasSize(forms.size());
    }

    @Test
    void aServerThatReusesAnIdCanFollowAgainButARecordedRequestCannot() {
        Map<String, Object> follow = follow(grace);
        byte[] body = JsonMapper.shared().writeValueAsBytes(follow);
        Visitor recorded = signed(stranger(), body, grace + "#main-key", Peer.KEYS);
        deliver(activity("Undo", grace, follow)).expect(202);
        clock.advance(Duration.ofHours(1));

        post(recorded, body).expect(202);
        assertThat(followers()).isZero();
        deliver(follow).expect(202);
        assertThat(followers()).isOne();
    }

    @Test
    void likesAndBoostsAreCountedOnceForEachAccount() {
        JsonNode post = publish("By the river");
        String article = articleId(post);
        Map<String, Object> boost = activity("Announce", grace, article);
        Map<String, Object> like = activity("Like", peer.account("alan"), base + path(post));
        assertThat(reader.get(path(post)).texts(".reactions")).isEmpty();

        Stream.of(boost, boost, like, activity("Like", grace, article), activity("EmojiReact", grace, article))
                .forEach(activity -> deliver(activity).expect(202));
        assertThat(reader.get(path(post)).texts(".reactions span")).containsExactly("2 likes", "1 boost");
        assertThat(fetch(article).json().at("/likes/totalItems").asInt()).isEqualTo(2);

        deliver(activity("Undo", grace, like)).expect(403);
        deliver(activity("Undo", grace, boost.get("id"))).expect(202);
        deliver(activity("Undo", peer.account("alan"), like)).expect(202);
        assertThat(reader.get(path(post)).texts(".reactions span")).containsExactly("1 like");
    }

    @Test
    void aDomainAddsOnlySoManyAccountsAndReactions() {
        JsonNode liked = publish("By the river");
        follow(grace);
        write(() -> {
            inventAccounts(2, "127.0.0.1:1");
            jdbc.sql("insert into fediverse_reactions select ?, 'LIKE', id, '' from fediverse_actors where inbox = ''")
                    .param(id(liked))
                    .update();
        });

        deliver(activity("Announce", grace, articleId(liked))).expect(403);
        deliver(activity("Like", grace, articleId(publish("By the sea")))).expect(202);
        write(() -> inventAccounts(18, "127.0.0.1:2"));

        assertThat(deliver(activity("Follow", peer.account("alan"), blog))
                        .expect(403)
                        .text())
                .contains("20000 accounts");
        follow(grace);
        assertThat(followers()).isOne();
    }

    private void inventAccounts(int thousands, String host) {
        String digits = "(values (0), (1), (2), (3), (4), (5), (6), (7), (8), (9))";
        IntStream.range(0, thousands)
                .forEach(thousand ->
                        jdbc.sql("""
                insert into fediverse_actors (uri, handle, name, url, inbox, shared_inbox, public_key, fetched_at)
                select concat('http://%1$s/%2$d/', a.n, b.n, c.n), '@invented@%1$s', '', '', '', '', '', current_timestamp
                from %3$s a (n), %3$s b (n), %3$s c (n)""".formatted(host, thousand, digits)).update());
    }

    @ParameterizedTest
    @CsvSource({
        "https://a.b.Example.org.:8443/users/ada, example.org",
        "https://social.example.co.uk/users/ada, example.co.uk",
        "https://a.xn--bcher-kva.de/users/ada, xn--bcher-kva.de",
        "http://127.0.0.1:8080/users/ada, 127.0.0.1"
    })
    void aDomainIsTheNameThatSomebodyHasRegistered(String address, String domain) {
        assertThat(WebAddresses.domain(address)).isEqualTo(domain);
    }

    @Test
    void sizeAndNestingAreLimited() {
        Object nested = "x";
        for (int depth = 0; depth < 40; depth++) {
            nested = List.of(nested);
        }

        deliver(activity("Like", grace, nested)).expect(400);
        deliver(activity("Like", grace, "x".repeat(300_000))).expect(413);
        deliver(object("actor", grace)).expect(400);

        assertThat(peer.fetched).isEmpty();
    }

    @Test
    void aStrangerCausesLittleFetchingAndAFloodIsTurnedAway() {
        Visitor flooder = stranger();
        for (int number = 0; number < 20; number++) {
            String unknown = peer.url("/users/gone" + number);
            deliver(flooder, activity("Delete", unknown, unknown), unknown + "#main-key", Peer.KEYS)
                    .expect(202);
        }
        assertThat(peer.fetched).isEmpty();

        // The allowances fill up again as time passes, so only their end is certain, and not its exact place.
        assertThat(IntStream.range(0, 200)
                        .mapToObj(number -> peer.url("/users/nobody" + number))
                        .map(nobody -> deliver(flooder, activity("Follow", nobody, blog), nobody, Peer.KEYS)))
                .anyMatch(reply -> reply.status() == 429 && reply.header("Retry-After") != null);
        assertThat(peer.fetched).hasSizeLessThan(100);
        follow(otherPeer.account("alan"));
        assertThat(IntStream.range(0, 5000)
                        .anyMatch(number -> post(flooder, new byte[] {'{', '}'}).status() == 429))
                .isTrue();
        follow(grace);
    }

    @Test
    void readersAreServedWhileKeysAreSlowToCome() {
        JsonNode post = publish("By the river");
        peer.gate = new CountDownLatch(1);
        List<CompletableFuture<Reply>> waiting = IntStream.range(0, 12)
                .mapToObj(number -> activity("Follow", peer.account("slow" + number), blog))
                .map(follow -> CompletableFuture.supplyAsync(() -> deliver(follow), work -> new Thread(work).start()))
                .toList();
        await().atMost(Duration.ofMinutes(1)).until(() -> peer.fetched.size() > READER_THREADS);

        reader.get(path(post)).expect(200);
        comment(post, "Hello");

        peer.gate.countDown();
        assertThat(waiting)
                .allSatisfy(reply -> assertThat(reply.join().status()).isIn(202, 401, 429));
    }
}
