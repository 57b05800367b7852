package blog.daybook.newsletter.sending;

import static org.awaitility.Awaitility.await;

import blog.daybook.jobs.TestNode;
import blog.daybook.newsletter.issues.Issue;
import blog.daybook.newsletter.issues.Issue.State;
import blog.daybook.newsletter.issues.Issues;
import blog.daybook.newsletter.issues.SendingSettings;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.test.util.ReflectionTestUtils;

/** A blog whose newsletter is on, with no limit on the rate. */
@Tag("slow")
public abstract class IssueTest extends BlogTest {

    @Autowired
    protected Issues issues;

    @Autowired
    protected DataSource database;

    @Autowired
    private IssueSender sender;

    @Autowired
    private HourlyCap cap;

    @Autowired
    private SendingSettings usualSettings;

    @BeforeEach
    void switchOn() {
        set(Setting.NEWSLETTER, "true");
        limit(0, 0, 4);
    }

    @AfterEach
    void switchOff() {
        set(Setting.NEWSLETTER, "false");
        await().pollDelay(Duration.ZERO).until(() -> !isSenderRunning());
        use(usualSettings);
    }

    protected void limit(int rate, int hourlyCap, int connections) {
        use(new SendingSettings(usualSettings.newsletterDelay(), rate, hourlyCap, connections, "bounces@example.org"));
    }

    private void use(SendingSettings chosen) {
        ReflectionTestUtils.setField(sender, "settings", chosen);
        ReflectionTestUtils.setField(cap, "settings", chosen);
    }

    /** Adds reader1@example.org and so on. */
    protected List<String> subscribe(int count) {
        List<String> addresses = IntStream.rangeClosed(1, count)
                .mapToObj(number -> "reader" + number + "@example.org")
                .toList();
        write(() -> addresses.forEach(address -> jdbc.sql("""
                insert into subscribers (email, status, source, unsubscribe_secret, created_at)
                values (?, 'ACTIVE', 'IMPORT', 'secret', current_timestamp)""").param(address).update()));
        return addresses;
    }

    protected List<String> stoppedAddresses() {
        return jdbc.sql("select email from subscribers where status <> 'ACTIVE'")
                .query(String.class)
                .list();
    }

    protected long publishAndSend(String title, Object... fields) {
        return id(publish(
                title,
                Stream.concat(Stream.of("newsletter", true), Stream.of(fields)).toArray()));
    }

    protected Issue issue(long postId) {
        return issues.find(postId).orElseThrow();
    }

    protected void sendUntil(long postId, State state) {
        sendUntil(() -> issue(postId).state() == state);
    }

    /** Time stands still while the sender runs, or its lease would end. */
    protected void sendUntil(BooleanSupplier done) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(10))
                .until(() -> {
                    if (isSenderRunning()) {
                        return false;
                    }
                    if (done.getAsBoolean()) {
                        return true;
                    }
                    clock.advance(Duration.ofSeconds(1));
                    anotherNode().poll();
                    return false;
                });
    }

    protected TestNode anotherNode() {
        return new TestNode(sender, database, clock);
    }

    protected List<String> counts(long postId) {
        return ada.get("/admin/posts/" + postId).expect(200).texts("#db-issue .counts li");
    }

    private boolean isSenderRunning() {
        return !jdbc.sql("select id from jobs where kind = 'newsletter' and running")
                .query(Long.class)
                .list()
                .isEmpty();
    }
}
