package blog.daybook.fediverse;

import static blog.daybook.fediverse.Peer.object;
import static org.awaitility.Awaitility.await;

import blog.daybook.fediverse.signatures.Pem;
import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.TestNode;
import blog.daybook.outbound.OutboundClient;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.security.KeyPair;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.util.ReflectionTestUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The shared blog with the fediverse on, and two other servers on loopback. */
@Tag("slow")
abstract class FederatedBlogTest extends BlogTest {

    static final String PUBLIC = "https://www.w3.org/ns/activitystreams#Public";

    /** The inbox's limits outlast a test, so no two tests may share an account or an id. */
    private static final AtomicInteger NUMBERS = new AtomicInteger();

    final Peer peer = new Peer();
    final Peer otherPeer = new Peer();
    String blog;
    String grace;

    @Autowired
    OutboundClient outbound;

    @Autowired
    private List<JobHandler<?>> handlers;

    @Autowired
    private DataSource database;

    @BeforeEach
    void turnOn() {
        ReflectionTestUtils.setField(outbound, "privateAddresses", true);
        write(() -> jdbc.sql("insert into fediverse_keys (public_key, private_key) values (?, ?)")
                .params(Pem.of(Peer.OTHER_KEYS.getPublic()), Pem.of(Peer.OTHER_KEYS.getPrivate()))
                .update());
        set(Setting.FEDIVERSE, "true");
        blog = base + "/-/ap/actor";
        grace = peer.account("grace");
    }

    @AfterEach
    void turnOff() {
        set(Setting.FEDIVERSE, "false");
        peer.close();
        otherPeer.close();
        await().atMost(Duration.ofMinutes(1)).until(() -> count("jobs where running and kind like 'fediverse-%'") == 0);
        ReflectionTestUtils.setField(outbound, "privateAddresses", false);
    }

    Reply fetch(String address) {
        return reader.with("Accept", "application/activity+json").get(address);
    }

    String articleId(JsonNode post) {
        return fetch(path(post)).expect(200).json().get("id").asString();
    }

    void edit(JsonNode post, Object... fields) {
        ada.json("PATCH", "/posts/" + id(post) + ".json", fields).expect(200);
    }

    static Map<String, Object> activity(String type, String actor, Object object) {
        return object(
                "id",
                actor + "/activities/" + NUMBERS.incrementAndGet(),
                "type",
                type,
                "actor",
                actor,
                "object",
                object);
    }

    static Map<String, Object> note(String actor, String inReplyTo, String content, Object... more) {
        String id = actor + "/notes/" + NUMBERS.incrementAndGet();
        Map<String, Object> note = object(
                "id",
                id,
                "type",
                "Note",
                "attributedTo",
                actor,
                "inReplyTo",
                inReplyTo,
                "content",
                content,
                "to",
                List.of(PUBLIC));
        note.putAll(object(more));
        return note;
    }

    Map<String, Object> follow(String actor) {
        Map<String, Object> follow = activity("Follow", actor, blog);
        deliver(follow).expect(202);
        return follow;
    }

    Reply deliver(Map<String, Object> activity) {
        return deliver(stranger(), activity, activity.get("actor") + "#main-key", Peer.KEYS);
    }

    Reply deliver(Visitor from, Map<String, Object> activity, String keyId, KeyPair keys) {
        byte[] body = JsonMapper.shared().writeValueAsBytes(activity);
        return post(signed(from, body, keyId, keys), body);
    }

    Visitor signed(Visitor from, byte[] body, String keyId, KeyPair keys) {
        String date =
                DateTimeFormatter.RFC_1123_DATE_TIME.format(clock.instant().atOffset(ZoneOffset.UTC));
        String digest = "SHA-256=" + Peer.sha256(body);
        String text = "(request-target): post /-/ap/inbox\nhost: %s\ndate: %s\ndigest: %s"
                .formatted(URI.create(base).getAuthority(), date, digest);
        return from.with("Date", date)
                .with("Digest", digest)
                .with(
                        "Signature",
                        "keyId=\"%s\",algorithm=\"hs2019\",headers=\"(request-target) host date digest\",signature=\"%s\""
                                .formatted(keyId, Peer.sign("SHA256withRSA", keys.getPrivate(), text)));
    }

    static Reply post(Visitor from, byte[] body) {
        return from.send("POST", "/-/ap/inbox", "application/activity+json", BodyPublishers.ofByteArray(body));
    }

    /** A second node works beside the blog's own, until no delivery is due or running. */
    void runDeliveries() {
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> {
                    pollAsAnotherNode();
                    return jdbc.sql("""
                            select count(*) from jobs where kind like 'fediverse-%' and kind <> 'fediverse-cleanup'
                            and (running or due_at <= ?)""")
                                    .param(clock.instant().atOffset(ZoneOffset.UTC))
                                    .query(Long.class)
                                    .single()
                            == 0;
                });
    }

    void pollAsAnotherNode() {
        Stream.of("fediverse-fan-out", "fediverse-delivery", "fediverse-retry").forEach(this::poll);
    }

    void poll(String kind) {
        handlers.stream()
                .filter(handler -> handler.kind().name().equals(kind))
                .forEach(handler -> new TestNode(handler, database, clock).poll());
    }

    int followers() {
        return fetch("/-/ap/followers").expect(200).json().get("totalItems").asInt();
    }

    long count(String rows) {
        return jdbc.sql("select count(*) from " + rows).query(Long.class).single();
    }
}
