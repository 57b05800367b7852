package blog.daybook.posts.publication;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.posts.publication.PublicationEvent.Published;
import blog.daybook.posts.publication.PublicationEvent.Updated;
import blog.daybook.posts.publication.PublicationEvent.Withdrawn;
import blog.daybook.samples.SamplePosts;
import blog.daybook.testing.BlogTest;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.util.ReflectionTestUtils;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class PublicationsTest extends BlogTest {

    private final HeardEvents heard = new HeardEvents();

    @Autowired
    private ConfigurableApplicationContext context;

    @BeforeEach
    void listen() {
        context.addApplicationListener(heard);
    }

    @AfterEach
    void stopListening() {
        context.removeApplicationListener(heard);
    }

    @Test
    void eachStepThatReadersCanSeeIsOneEvent() {
        long post = id(publish("Only a draft", "status", "draft"));
        change(post, "title", "Still a draft");
        assertThat(heard.committed).isEmpty();

        change(post, "status", "published");
        change(post, "title", "A better title");
        change(post, "status", "draft");
        change(post, "status", "published");
        ada.submit("/posts/" + post, "_method", "delete").expect(303);
        ada.submit("/admin/trash/" + post + "/restore").expect(303);
        ada.submit("/admin/trash/" + post + "/restore");

        assertThat(heard.committed)
                .containsExactly(
                        new Published(post),
                        new Updated(post),
                        new Withdrawn(post),
                        new Published(post),
                        new Withdrawn(post),
                        new Published(post));
    }

    @Test
    void aScheduledPostIsAnnouncedAtItsLastDateOnly() {
        long moved = id(publish("Put off", "published_at", inHours(1)));
        long trashed = id(publish("Called off", "published_at", inHours(1)));
        long early = id(publish("Brought forward", "published_at", inHours(1)));
        change(moved, "published_at", inHours(3));
        ada.submit("/posts/" + trashed, "_method", "delete").expect(303);
        change(early, "published_at", inHours(0));
        assertThat(heard.committed).containsExactly(new Published(early));

        clock.advance(Duration.ofHours(3));
        await().until(() -> heard.committed.size() == 2);
        change(moved, "published_at", inHours(1));

        assertThat(heard.committed).containsExactly(new Published(early), new Published(moved), new Withdrawn(moved));
        assertThat(scheduledJobs()).isOne();
    }

    @Test
    void aFailingListenerHidesNoPostAndHearsOfItLater() {
        JsonNode post = publish("On time", "published_at", inHours(1));
        heard.failing = true;
        clock.advance(Duration.ofHours(1));
        await().until(() -> !jdbc.sql("select 1 from jobs where last_error is not null")
                .query()
                .listOfRows()
                .isEmpty());
        reader.get(path(post)).expect(200);

        heard.failing = false;
        change(id(post), "title", "Edited before anybody heard");

        assertThat(heard.committed).containsExactly(new Published(id(post)));
        assertThat(scheduledJobs()).isZero();
    }

    @Test
    void aNodeWhoseClockIsBehindDoesNotAnnounceAPostAgain() {
        long post = id(publish("On time", "published_at", inHours(1)));
        clock.advance(Duration.ofHours(1));
        await().until(() -> heard.committed.size() == 1);

        clock.advance(Duration.ofSeconds(-5));
        change(post, "title", "Edited on the other node");

        assertThat(heard.committed).containsExactly(new Published(post), new Updated(post));
        assertThat(scheduledJobs()).isZero();
    }

    @Test
    void importingSeedingAndRenderingAgainCauseNone() {
        context.getBean(SamplePosts.class).seed(5, done -> {});
        importPost("old.md", "2020-01-01");
        importPost("future.md", "2099-01-01");
        long imported = jdbc.sql("select id from posts where title = 'From old.md'")
                .query(Long.class)
                .single();

        write(() -> jdbc.sql("update post_bodies set renderer_version = 0").update());
        ReflectionTestUtils.invokeMethod(context.getBean("rerendering"), "run");

        assertThat(jdbc.sql("select renderer_version from post_bodies")
                        .query(Integer.class)
                        .list())
                .hasSizeGreaterThanOrEqualTo(7)
                .doesNotContain(0);
        assertThat(heard.committed).isEmpty();
        assertThat(scheduledJobs()).isZero();

        admin.json("PATCH", "/posts/" + imported + ".json", "title", "Edited here")
                .expect(200);
        assertThat(heard.committed).containsExactly(new Updated(imported));
    }

    private void importPost(String name, String date) {
        byte[] file =
                "---\ntitle: From %s\ndate: %s\n---\nText".formatted(name, date).getBytes(UTF_8);
        String job = admin.upload("/admin/import", name, file).expect(303).location();
        await().atMost(Duration.ofSeconds(60)).until(() -> admin.get(job).header("Refresh") == null);
    }

    private void change(long post, Object... fields) {
        ada.json("PATCH", "/posts/" + post + ".json", fields).expect(200);
    }

    private String inHours(int hours) {
        return clock.instant().plus(Duration.ofHours(hours)).toString();
    }

    private int scheduledJobs() {
        return jdbc.sql("select count(*) from jobs where kind = 'scheduled-post'")
                .query(Integer.class)
                .single();
    }
}
