package blog.daybook.pagecache;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.changes.Change;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.ApplicationEventPublisher;
import tools.jackson.databind.JsonNode;

/** Applies random writes and clock steps. After each, every page must equal one rendered with nothing remembered. */
@Tag("slow")
class PageCachePropertyTest extends BlogTest {

    private static final int STEPS = 40;
    private static final List<String> TAGS = List.of("Tea", "Rain", "Sea");

    @Autowired
    private ApplicationEventPublisher events;

    private final Random random = new Random(20_250_615);
    private final List<JsonNode> posts = new ArrayList<>();
    private final Set<String> pages =
            new TreeSet<>(List.of("/", "/?page=2", "/2025/06/", "/tags/", "/tags/tea/", "/archive/", "/authors/ada/"));

    @Test
    void everyCachedPageEqualsAFreshOne() {
        set(Setting.POSTS_PER_PAGE, "2");
        addPost();
        for (int step = 0; step < STEPS; step++) {
            Map<String, String> before = snapshot();
            assertThat(before).isNotEmpty();
            doSomething(step);
            Map<String, String> cached = snapshot();
            events.publishEvent(new Change(0, Change.Subject.POST, 0));
            assertThat(cached).as("after step %d", step).isEqualTo(snapshot());
        }
    }

    private void doSomething(int step) {
        String post = "/posts/" + id(posts.get(random.nextInt(posts.size())));
        switch (random.nextInt(10)) {
            case 0 -> addPost();
            case 1 ->
                ada.json(
                        "PATCH",
                        post + ".json",
                        "title",
                        "Title of step " + step,
                        "tags",
                        List.of(TAGS.get(random.nextInt(3))));
            case 2 ->
                ada.json(
                        "PATCH",
                        post + ".json",
                        "status",
                        random.nextBoolean() ? "draft" : "published",
                        "pinned",
                        random.nextBoolean());
            case 3 ->
                ada.submit(
                        random.nextBoolean() ? post : "/admin/trash" + post.substring("/posts".length()) + "/restore",
                        "_method",
                        random.nextBoolean() ? "delete" : "post");
            case 4, 5 -> stranger().submit(post + "/comments", "commenter", "Grace", "body", "Step " + step);
            case 6 ->
                jdbc.sql("select max(id) from comments")
                        .query(Long.class)
                        .optional()
                        .ifPresent(id -> ada.submit("/admin/comments", "verdict", "DELETE", "ids", id));
            case 7 -> ada.submit("/admin/profile", "_method", "put", "display_name", "Ada " + step);
            default -> clock.advance(Duration.ofMinutes(random.nextInt(900)));
        }
    }

    private void addPost() {
        Instant date = clock.instant().plus(Duration.ofHours(posts.isEmpty() ? 0 : random.nextInt(20) - 8));
        JsonNode post = publish(
                "Post number " + posts.size(),
                "published_at",
                date.toString(),
                "content",
                "[[Post number 0]] [[recent_posts]]",
                "tags",
                List.of(TAGS.get(random.nextInt(3))));
        posts.add(post);
        pages.add(path(post));
    }

    /** Pages alternate between two languages, and the home page is read in both. */
    private Map<String, String> snapshot() {
        Map<String, String> bodies = new TreeMap<>();
        pages.forEach(page -> bodies.put(
                page,
                reader.with("Accept-Language", page.length() % 2 == 0 ? "de" : "en")
                        .get(page)
                        .text()));
        bodies.put("/ in German", reader.with("Accept-Language", "de").get("/").text());
        return bodies;
    }
}
