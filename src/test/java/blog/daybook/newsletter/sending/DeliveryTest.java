package blog.daybook.newsletter.sending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.mail.Mailer;
import blog.daybook.mail.PlainMail;
import blog.daybook.newsletter.issues.Issue.Problem;
import blog.daybook.newsletter.issues.Issue.State;
import blog.daybook.newsletter.subscribers.MailingList;
import blog.daybook.newsletter.subscribers.SubscriberStatus;
import blog.daybook.testing.RecordingSmtp;
import blog.daybook.testing.RecordingSmtp.Received;
import blog.daybook.testing.TestClock;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.mail.javamail.JavaMailSenderImpl;

/** What the sender makes of a mail server that is slow, away or unwilling. */
class DeliveryTest extends IssueTest {

    @Autowired
    private Mailer mailer;

    private RecordingSmtp server;

    @BeforeEach
    void startServer() throws IOException {
        server = new RecordingSmtp(SMTP_PORT);
    }

    @AfterEach
    void stopServer() throws IOException {
        server.close();
    }

    @Test
    void twoNodesSendEachMessageOnceOverAFewConnections() {
        List<String> all = subscribe(230);
        long post = publishAndSend("To everybody");

        Stream.generate(() -> inThread(anotherNode()::poll)).limit(2).toList().forEach(CompletableFuture::join);
        sendUntil(post, State.SENT);

        assertThat(server.recipients()).containsExactlyInAnyOrderElementsOf(all);
        assertThat(server.connectionsMade()).isBetween(1, 4);
        assertThat(counts(post)).containsExactly("230 sent", "0 failed", "0 left the list");
    }

    @Test
    void aNodeThatHasLostItsJobRepeatsOnlyTheMessageOnItsWire() {
        limit(0, 0, 1);
        List<String> all = subscribe(6);
        onFirst(
                "RCPT TO:<reader3@",
                () -> await().until(() -> {
                    // The server's own worker may be the node that takes over, and must then keep its lease.
                    if (jdbc.sql("select id from jobs where kind = 'newsletter' and running and attempts > 1")
                            .query()
                            .listOfRows()
                            .isEmpty()) {
                        clock.advance(Duration.ofMinutes(2));
                        anotherNode().poll();
                    }
                    return server.recipients().contains("reader6@example.org");
                }));

        sendUntil(publishAndSend("Taken over"), State.SENT);

        await().untilAsserted(() -> assertThat(server.recipients()).hasSize(7).hasSameElementsAs(all));
    }

    @Test
    void nobodyIsMissedWhileTheServerIsAway() throws IOException {
        List<String> all = subscribe(8);
        server.close();
        long post = publishAndSend("Patience");
        sendUntil(() -> issue(post).problem() == Problem.SERVER_AWAY);
        assertThat(admin.get("/admin/").texts(".problems li")).anyMatch(line -> line.startsWith("Patience"));

        clock.advance(Duration.ofDays(9));
        server = new RecordingSmtp(SMTP_PORT);
        sendUntil(post, State.SENT);

        assertThat(server.recipients()).containsExactlyInAnyOrderElementsOf(all);
        assertThat(admin.get("/admin/").text()).doesNotContain("is not going out");
    }

    @Test
    void aDeadAddressIsStoppedAndADeferredOneIsTriedAgain() {
        limit(0, 0, 1);
        subscribe(6);
        AtomicInteger deferrals = new AtomicInteger();
        server.answer(command -> switch (command.replaceAll(".*<|@.*", "")) {
            case "reader1", "reader6" -> "550 5.1.1 User unknown";
            case "reader2" -> deferrals.incrementAndGet() < 3 ? "450 4.2.0 Greylisted" : null;
            case "reader3" -> "554 5.7.1 Not wanted here";
            default -> null;
        });
        long post = publishAndSend("Mixed answers");
        sendUntil(post, State.SENT);

        assertThat(server.recipients())
                .containsExactly("reader4@example.org", "reader5@example.org", "reader2@example.org");
        assertThat(stoppedAddresses()).containsExactlyInAnyOrder("reader1@example.org", "reader6@example.org");
        assertThat(counts(post)).containsExactly("3 sent", "3 failed", "0 left the list");
    }

    @ParameterizedTest
    @CsvSource({
        "MAIL, 553 5.7.1 Sender address rejected, 9, REFUSED",
        "MAIL, 530 5.7.0 Authentication required, 1, REFUSED",
        "RCPT, 554 5.7.1 Relay access denied, 9, REFUSED",
        "DATA, 554 Message rejected, 2, REFUSED",
        "RCPT, 550 Administrative prohibition, 3, ALL_REFUSED",
        "RCPT, 550 5.1.1 User unknown, 60, ALL_REFUSED"
    })
    void aRefusalOfEverybodyPausesTheIssueAndStopsNobody(String refused, String reply, int count, Problem problem) {
        List<String> all = subscribe(count);
        server.answer(command -> command.startsWith(refused) ? reply : null);
        long post = publishAndSend("Refused");
        sendUntil(post, State.PAUSED);

        assertThat(issue(post).problem()).isEqualTo(problem);
        assertThat(stoppedAddresses()).isEmpty();
        assertThat(ada.get("/admin/posts/" + post).texts("#db-issue .error"))
                .singleElement()
                .asString()
                .contains(reply);

        server.answer(command -> null);
        ada.submit("/admin/posts/" + post + "/newsletter/resume").expect(303);
        sendUntil(post, State.SENT);
        assertThat(server.recipients()).containsExactlyInAnyOrderElementsOf(all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"554 Too many messages in this session", "421 Come back on a new connection"})
    void aConnectionThatTakesNoMoreIsReplacedAtOnce(String reply) {
        limit(0, 0, 1);
        List<String> all = subscribe(5);
        AtomicInteger inSession = new AtomicInteger();
        server.answer(command -> {
            if (command.equals("CONNECT")) {
                inSession.set(0);
            }
            return command.startsWith("MAIL") && inSession.incrementAndGet() > 2 ? reply : null;
        });

        sendUntil(publishAndSend("Two at a time"), State.SENT);

        assertThat(server.recipients()).containsExactlyElementsOf(all);
    }

    @ParameterizedTest
    @ValueSource(strings = {"RCPT", "."})
    void aRefusedLastMessageDoesNotHoldUpADeferredOne(String refused) {
        limit(0, 0, 1);
        subscribe(3);
        AtomicInteger named = new AtomicInteger();
        server.answer(command -> {
            if (command.startsWith("RCPT") && named.incrementAndGet() == 2) {
                return "450 4.2.0 Greylisted";
            }
            return command.startsWith(refused) && named.get() == 3 ? "554 5.7.1 Not wanted here" : null;
        });

        long post = publishAndSend("The last one");
        sendUntil(post, State.SENT);

        assertThat(named).hasValue(4);
        assertThat(stoppedAddresses()).isEmpty();
        assertThat(counts(post)).containsExactly("2 sent", "1 failed", "0 left the list");
    }

    @Test
    void unconfirmedMessagesAreNotRepeatedAndSeveralPauseTheIssue() {
        limit(0, 0, 1);
        List<String> all = subscribe(7);
        server.answer(".", RecordingSmtp.HANG_UP);
        long post = publishAndSend("No answer");

        sendUntil(post, State.PAUSED);

        assertThat(issue(post).problemDetail()).contains("did not confirm");
        server.answer(".", "250 taken");
        ada.submit("/admin/posts/" + post + "/newsletter/resume").expect(303);
        sendUntil(post, State.SENT);
        assertThat(server.recipients()).containsExactlyElementsOf(all);
        assertThat(stoppedAddresses()).isEmpty();
        assertThat(counts(post)).containsExactly("2 sent", "5 failed", "0 left the list");
    }

    @Test
    void aLastRefusalThatBlamesUsPausesOnceAndShowsNoAddress() {
        subscribe(2);
        server.answer(command ->
                command.contains("<reader2@") ? "554 5.7.1 <Reader2@example.org>: Relay access denied" : null);
        long post = publishAndSend("Not there");
        sendUntil(post, State.PAUSED);

        assertThat(ada.get("/admin/posts/" + post).text())
                .contains("Relay access denied")
                .doesNotContainIgnoringCase("reader2");

        ada.submit("/admin/posts/" + post + "/newsletter/resume").expect(303);
        sendUntil(post, State.SENT);
        assertThat(counts(post)).containsExactly("1 sent", "1 failed", "0 left the list");
    }

    @Test
    void aRefusedLoginIsTriedOnceAndTheAdminIsTold(@Autowired JavaMailSenderImpl account) {
        subscribe(9);
        write(() -> jdbc.sql("update authors set email = 'admin@example.org' where username = 'admin'")
                .update());
        AtomicInteger logins = new AtomicInteger();
        server.answer(command -> switch (command.substring(0, Math.min(4, command.length()))) {
            case "EHLO" -> "250-hello\r\n250 AUTH PLAIN";
            case "AUTH" -> logins.incrementAndGet() == 1 ? "535 5.7.8 Wrong password" : "235 welcome";
            default -> null;
        });
        account.setUsername("blog");
        account.setPassword("wrong");
        try {
            long post = publishAndSend("Locked out");
            sendUntil(post, State.PAUSED);
            await().until(() -> !server.received().isEmpty());
        } finally {
            account.setUsername(null);
            account.setPassword(null);
        }

        assertThat(server.recipients()).containsExactly("admin@example.org");
        assertThat(logins).hasValue(2);
        assertThat(admin.get("/admin/").texts(".problems li")).anyMatch(line -> line.startsWith("Locked out"));
        assertThat(stoppedAddresses()).isEmpty();
    }

    @Test
    void aServerThatAllowsOneConnectionGetsEverything() {
        List<String> all = subscribe(12);
        server.answer(command ->
                command.equals("CONNECT") && server.connectionsOpen() > 1 ? "421 Too many connections" : null);

        sendUntil(publishAndSend("One at a time"), State.SENT);

        assertThat(server.recipients()).containsExactlyInAnyOrderElementsOf(all);
    }

    @Test
    void leavingTakesEffectForQueuedMailAndIsCounted(@Autowired MailingList list) {
        limit(0, 0, 1);
        subscribe(3);
        onFirst("RCPT TO:<reader2@", () -> {
            list.stop(list.activeAfter(0, 3).get(2).id(), SubscriberStatus.UNSUBSCRIBED);
            list.unsubscribe(server.received().get(0).header("List-Unsubscribe").replaceAll(".*/|>", ""));
        });
        long post = publishAndSend("Goodbye");
        sendUntil(post, State.SENT);

        assertThat(server.recipients()).containsExactly("reader1@example.org", "reader2@example.org");
        assertThat(counts(post)).containsExactly("2 sent", "0 failed", "1 left the list");
    }

    @Test
    void unpublishingStopsTheRestUntilTheAuthorResumes() {
        limit(0, 0, 1);
        List<String> all = subscribe(5);
        long post = id(publish("Too soon", "status", "draft", "newsletter", true));
        onFirst("RCPT TO:<reader2@", () -> ada.json("PATCH", "/posts/" + post + ".json", "status", "draft"));
        ada.json("PATCH", "/posts/" + post + ".json", "status", "published").expect(200);
        sendUntil(post, State.STOPPED);
        ada.json("PATCH", "/posts/" + post + ".json", "status", "published", "newsletter", true)
                .expect(200);

        assertThat(issue(post).state()).isEqualTo(State.STOPPED);
        assertThat(counts(post)).containsExactly("2 sent", "0 failed", "3 still to go", "0 left the list");

        ada.submit("/admin/posts/" + post + "/newsletter/resume").expect(303);
        sendUntil(post, State.SENT);
        assertThat(server.recipients()).containsExactlyElementsOf(all);
    }

    @Test
    void theHourlyCapHoldsForAllIssuesTogether() {
        limit(0, 4, 4);
        subscribe(3);
        sendUntil(publishAndSend("The first"), State.SENT);
        long second = publishAndSend("The second");
        sendUntil(() -> issue(second).problem() == Problem.HOURLY_CAP);

        assertThat(server.received()).hasSize(4);
        assertThat(issue(second).dueAt()).isAfterOrEqualTo(TestClock.START.plus(Duration.ofHours(1)));

        clock.advance(Duration.ofMinutes(62));
        sendUntil(second, State.SENT);
        assertThat(server.received()).hasSize(6);
    }

    @Test
    void messagesGoNoFasterThanTheRate() {
        limit(20, 0, 4);
        subscribe(11);
        long start = System.nanoTime();

        sendUntil(publishAndSend("Gently"), State.SENT);

        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThanOrEqualTo(Duration.ofMillis(500));
    }

    @Test
    void aPasswordMailGoesFirstAndGetsTheConnection() {
        limit(0, 0, 1);
        subscribe(3);
        AtomicBoolean begun = new AtomicBoolean();
        server.answer(command -> {
            if (command.contains("<reader1@")) {
                inThread(() -> mailer.send(new PlainMail("ada@example.org", "Your password", "A link")));
                await().untilTrue(begun);
            } else if (command.contains("<ada@")) {
                begun.set(true);
                await().until(() -> server.connectionsOpen() == 1);
            }
            return null;
        });

        sendUntil(publishAndSend("Not so urgent"), State.SENT);

        assertThat(server.received())
                .extracting(Received::recipient)
                .containsExactly(
                        "reader1@example.org", "ada@example.org", "reader2@example.org", "reader3@example.org");
    }

    /** The server does this before it answers the command. */
    private void onFirst(String commandStart, Runnable action) {
        AtomicBoolean done = new AtomicBoolean();
        server.answer(command -> {
            if (command.startsWith(commandStart) && !done.getAndSet(true)) {
                action.run();
            }
            return null;
        });
    }

    private static CompletableFuture<Void> inThread(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }
}
