package blog.daybook.newsletter.sending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.database.backup.RestoreStep;
import blog.daybook.newsletter.issues.Issue.Problem;
import blog.daybook.newsletter.issues.Issue.State;
import blog.daybook.site.Setting;
import blog.daybook.testing.RecordingSmtp;
import blog.daybook.testing.Reply;
import blog.daybook.testing.TestClock;
import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.support.SpringFactoriesLoader;
import tools.jackson.databind.JsonNode;

/** Which posts are mailed, and when. */
class PublishingTest extends IssueTest {

    private RecordingSmtp server;

    @BeforeEach
    void startServer() throws IOException {
        server = new RecordingSmtp(SMTP_PORT);
        subscribe(2);
    }

    @AfterEach
    void stopServer() throws IOException {
        server.close();
    }

    @Test
    void throughTheApiAPostIsSentAtOnceAndNeverAgain() {
        assertThat(publish("Not asked for").get("newsletter").asBoolean()).isFalse();
        long post = publishAndSend("Asked for");
        assertThat(issue(post).dueAt()).isIn(TestClock.START, null);
        sendUntil(post, State.SENT);

        String address = "/posts/" + post + ".json";
        ada.json("PATCH", address, "content", "Other words.", "newsletter", true)
                .expect(200);
        ada.json("PATCH", address, "status", "draft", "newsletter", false).expect(200);
        ada.json("PATCH", address, "status", "published", "newsletter", true).expect(200);
        ada.submit("/admin/posts/" + post + "/newsletter", "_method", "delete").expect(303);
        ada.submit("/admin/posts/" + post + "/newsletter").expect(303);
        ada.submit("/admin/posts/" + post + "/newsletter/resume").expect(303);

        assertThat(issue(post).state()).isEqualTo(State.SENT);
        assertThat(server.received()).hasSize(2);
        assertThat(reader.get("/posts.json").json().findValuesAsString("newsletter"))
                .containsExactly("true", "false");
    }

    @Test
    void whatCannotBeMailedIsSavedWithAWarning() {
        JsonNode page = publish("About", "kind", "page", "newsletter", true);
        JsonNode old = ada.json("PATCH", "/posts/" + id(publish("An old post")) + ".json", "newsletter", true)
                .json();
        long turned = publishAndSend("Turns into a page", "status", "draft");
        ada.json("PATCH", "/posts/" + turned + ".json", "kind", "page", "status", "published")
                .expect(200);
        set(Setting.NEWSLETTER, "false");
        JsonNode off = publish("While it is off", "newsletter", true);

        assertThat(page.get("warnings").toString()).contains("page is never mailed");
        assertThat(old.get("warnings").toString()).contains("public already");
        assertThat(off.get("warnings").toString()).contains("newsletter is off");
        assertThat(jdbc.sql("select post_id from newsletter_issues")
                        .query(Long.class)
                        .list())
                .isEmpty();
        assertThat(ada.get("/posts/new").text()).doesNotContain("newsletter");
    }

    @Test
    void fromTheEditorItWaitsAndCanBeCancelled() {
        Document editor = ada.get("/posts/new").html();
        assertThat(editor.select("#db-issue-offer label").text()).isEqualTo("Also send to 2 subscribers");
        assertThat(editor.select("#db-newsletter[checked]")).isEmpty();

        long post = saveInEditor("published");
        assertThat(issue(post).dueAt()).isEqualTo(TestClock.START.plus(Duration.ofMinutes(1)));
        assertThat(ada.get("/admin/posts/" + post).texts("#db-issue button")).containsExactly("Cancel sending");
        assertThat(ada.get("/posts/" + post + "/edit").html().select("#db-newsletter"))
                .isEmpty();

        Reply cancelled = ada.follow(ada.submit("/admin/posts/" + post + "/newsletter", "_method", "delete"));
        assertThat(cancelled.texts("#db-issue button")).containsExactly("Send to 2 subscribers");
        assertThat(issues.find(post)).isEmpty();

        ada.submit("/admin/posts/" + post + "/newsletter").expect(303);
        clock.advance(Duration.ofMinutes(1));
        sendUntil(post, State.SENT);
        assertThat(server.received()).hasSize(2);
    }

    @Test
    void aDraftKeepsItsTickUntilItIsTakenAway() {
        long post = saveInEditor("draft");
        assertThat(ada.get("/posts/" + post + "/edit").html().select("#db-newsletter[checked]"))
                .hasSize(1);

        ada.submit("/posts/" + post, "_method", "put", "_newsletter", "on", "status", "published")
                .expect(303);

        assertThat(issues.find(post)).isEmpty();
    }

    @Test
    void aPostThatIsMovedAheadInItsDelayIsSentWhenItFallsDue() {
        long post = saveInEditor("published");
        ada.json("PATCH", "/posts/" + post + ".json", "published_at", "2025-06-16T12:00:00Z")
                .expect(200);
        assertThat(issue(post).state()).isEqualTo(State.WANTED);

        clock.advance(Duration.ofDays(1));
        await().until(() -> issue(post).state() == State.SENT);

        assertThat(server.received()).hasSize(2);
    }

    @Test
    void aRestorePausesWhateverMayHaveGoneOutSince() {
        long sent = publishAndSend("Long gone");
        sendUntil(sent, State.SENT);
        long delayed = saveInEditor("published");
        long scheduled = publishAndSend("Scheduled", "published_at", "2025-06-16T12:00:00Z");
        long draft = publishAndSend("A draft", "status", "draft");

        write(() -> SpringFactoriesLoader.loadFactories(RestoreStep.class, null).forEach(step -> step.apply(database)));
        clock.advance(Duration.ofDays(2));
        ada.json("PATCH", "/posts/" + draft + ".json", "status", "published", "newsletter", true)
                .expect(200);
        ada.json("PATCH", "/posts/" + scheduled + ".json", "content", "Saved again.")
                .expect(200);

        assertThat(issue(sent).state()).isEqualTo(State.SENT);
        assertThat(Stream.of(delayed, scheduled, draft).map(this::issue))
                .allMatch(issue -> issue.state() == State.PAUSED && issue.problem() == Problem.RESTORED);
        assertThat(admin.get("/admin/").texts(".problems li"))
                .filteredOn(line -> line.contains("restored"))
                .hasSize(3);

        ada.submit("/admin/posts/" + scheduled + "/newsletter/resume").expect(303);
        sendUntil(scheduled, State.SENT);
        assertThat(server.received()).hasSize(4);
    }

    @Test
    void anAuthorPreviewsADraftAndGetsATestOfIt() {
        String page = "/admin/posts/" + id(publish("A draft", "status", "draft")) + "/newsletter";
        assertThat(ada.get(page).html().select("iframe").attr("srcdoc")).contains("Some words.", "Unsubscribe");
        assertThat(ada.follow(ada.submit(page + "/test")).texts(".notice").get(0))
                .contains("in your profile");

        write(() -> jdbc.sql("update authors set email = 'tests@example.org' where username = 'ada'")
                .update());
        ada.submit(page + "/test").expect(303);
        server.answer(command -> command.startsWith("MAIL") ? "550 5.7.1 Who are you?" : null);

        assertThat(ada.follow(ada.submit(page + "/test")).texts(".notice").get(0))
                .contains("Who are you?");
        assertThat(server.recipients()).containsExactly("tests@example.org");
        assertThat(server.received().get(0).header("Subject")).isEqualTo("[Test] A draft");
    }

    private long saveInEditor(String status) {
        String next = ada.submit(
                        "/posts", "title", "From the editor", "content", "Words.", "newsletter", true, "status", status)
                .expect(303)
                .location();
        return Long.parseLong(next.replaceAll(".*/posts/(\\d+).*", "$1"));
    }
}
