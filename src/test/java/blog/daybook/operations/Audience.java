package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.RecordingSmtp;
import blog.daybook.testing.RecordingSmtp.Received;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The newsletter's side of a blog that is killed: its mail server, a list, and readers who join meanwhile. */
final class Audience implements AutoCloseable {

    private static final int LISTED = 120;
    private static final int JOINING = 5;
    private static final int CONNECTIONS = 4;
    private static final Pattern CONFIRMATION = Pattern.compile("/-/confirm/[\\w-]+");

    private final RecordingSmtp smtp = new RecordingSmtp(0);
    private final List<String> listed = IntStream.range(0, LISTED)
            .mapToObj(number -> "listed" + number + "@example.org")
            .toList();
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final Set<String> confirmed = ConcurrentHashMap.newKeySet();
    private final AtomicInteger offered = new AtomicInteger();

    private volatile boolean killed;
    private int joined;
    private int repeated;
    private int subscriptionsChecked;
    private int confirmationsChecked;

    Audience() throws IOException {
        smtp.answer(command -> {
            if (command.startsWith("RCPT TO:<listed")) {
                slowDown(offered.incrementAndGet());
            }
            return null;
        });
    }

    /** Until the kill the server is slow, and never takes the last messages, so that the kill finds the issue under way. */
    private void slowDown(int message) {
        do {
            LockSupport.parkNanos(killed ? 0 : Duration.ofMillis(40).toNanos());
        } while (!killed && message > LISTED - 10);
    }

    Server setUp(Server server) {
        return server.with("DAYBOOK_NEWSLETTER", true)
                .with("DAYBOOK_NEWSLETTER_RATE", 0)
                .with("DAYBOOK_NEWSLETTER_CONNECTIONS", CONNECTIONS)
                .with("DAYBOOK_TRUSTED_PROXIES", "127.0.0.1")
                .with("SPRING_MAIL_HOST", "127.0.0.1")
                .with("SPRING_MAIL_PORT", smtp.port());
    }

    void importList(Visitor admin) {
        byte[] list = String.join("\n", listed).getBytes(StandardCharsets.UTF_8);
        admin.upload("/admin/subscribers/import", "list.csv", list).expect(200);
    }

    void beginRound() {
        smtp.forget();
        asked.clear();
        confirmed.clear();
        offered.set(0);
        killed = false;
    }

    /** Readers subscribe, and follow the links that they get. It ends with an exception once the blog is dead. */
    void subscribeAndConfirm(Server server) {
        while (true) {
            if (asked.size() < JOINING) {
                String address = "joined" + ++joined + "@example.org";
                server.reader()
                        .with("X-Forwarded-For", "2001:db8:0:" + Integer.toHexString(joined) + "::1")
                        .post("/-/subscribe", "email", address)
                        .expect(200);
                asked.add(address);
            }
            for (Received mail : smtp.received()) {
                Matcher link = CONFIRMATION.matcher(mail.source().replace("=\r\n", ""));
                if (asked.contains(mail.recipient()) && !confirmed.contains(mail.recipient()) && link.find()) {
                    server.reader().post(link.group()).expect(200);
                    confirmed.add(mail.recipient());
                }
            }
            server.reader().get("/robots.txt");
            LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
        }
    }

    boolean isUnderWay() {
        return offered.get() > CONNECTIONS && !asked.isEmpty();
    }

    void noteKill() {
        killed = true;
    }

    /** Afterwards those who have joined are erased, so that every round has a list of the same size. */
    void check(Visitor admin, long postId) {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(200))
                .until(() -> admin.get("/admin/posts/" + postId + "/newsletter/progress")
                        .text()
                        .contains("data-phase=\"SENT\""));
        List<String> got = smtp.received().stream()
                .filter(mail -> mail.header("Message-ID").startsWith("<issue." + postId + "."))
                .map(Received::recipient)
                .toList();
        int again = got.size() - Set.copyOf(got).size();
        assertThat(got).containsAll(listed);
        assertThat(again).as("messages repeated").isLessThanOrEqualTo(CONNECTIONS);
        repeated += again;

        Map<String, String> statuses = new HashMap<>();
        for (JsonNode subscriber :
                admin.get("/admin/subscribers.json?q=joined&per_page=100").json()) {
            statuses.put(
                    subscriber.get("email").asString(), subscriber.get("status").asString());
            admin.submit("/admin/subscribers/" + subscriber.required("id").asLong(), "_method", "delete")
                    .expect(303);
        }
        assertThat(statuses.keySet()).containsAll(asked);
        assertThat(confirmed).allSatisfy(address -> assertThat(statuses).containsEntry(address, "active"));
        subscriptionsChecked += asked.size();
        confirmationsChecked += confirmed.size();
    }

    String summary() {
        return "%d messages were repeated; %d subscriptions and %d confirmations were found again"
                .formatted(repeated, subscriptionsChecked, confirmationsChecked);
    }

    @Override
    public void close() throws IOException {
        killed = true;
        smtp.close();
    }
}
