package blog.daybook.writing;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.accounts.Authors;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.transfer.importing.ImportedPosts;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class PostFormTest extends BlogTest {

    @Test
    void aFailedFormComesBackWithASummaryMessagesAndAllThatWasTyped() {
        String content = "\n  </textarea> & [[${1+1}]]";

        Document page = ada.submit(
                        "/posts",
                        "title",
                        "Hi",
                        "content",
                        content,
                        "tags",
                        "a, b",
                        "cover",
                        "nonsense",
                        "pinned",
                        true)
                .expect(422)
                .html();

        assertThat(page.select(".problems li")).hasSize(2);
        assertThat(page.select("#db-title-note.error, #db-cover-note.error")).hasSize(2);
        assertThat(page.selectFirst("[name=content]").wholeText()).endsWith(content);
        assertThat(page.select("[name=tags]").val()).isEqualTo("a, b");
        assertThat(page.select("[name=pinned][checked]")).hasSize(1);
    }

    @Test
    void textSurvivesARefusalThatHasNoForm() {
        String post = "/posts/" + id(publish("Deleted meanwhile"));
        ada.json("DELETE", post + ".json");

        assertThat(ada.submit(post, "_method", "put", "content", "<My> text")
                        .expect(404)
                        .texts("textarea"))
                .containsExactly("<My> text");
        assertThat(ada.post("/posts", "content", "No token").expect(403).texts("textarea"))
                .containsExactly("No token");
        assertThat(reader.submit(post + "/comments", "body", "Too late")
                        .expect(404)
                        .texts("textarea"))
                .containsExactly("Too late");
    }

    @Test
    void onlyAPlainRequestToPublishPublishesADraft() {
        String post = "/posts/" + id(publish("Still a draft", "status", "draft", "published_at", "2020-01-01"));

        ada.submit(post, "_method", "put", "status", "").expect(303);
        ada.submit(post, "_method", "put", "status", "scheduled").expect(422);
        ada.json("PATCH", post + ".json", "status", "scheduled").expect(422);

        reader.get(post + ".json").expect(404);
    }

    @Test
    void eachChangeIsConfirmedOnce() {
        Reply created = ada.submit("/posts", "title", "From the form", "content", "Line\r\nline");
        assertThat(ada.follow(created).texts(".notice")).containsExactly("The post is saved and published.");
        assertThat(ada.follow(created).texts(".notice")).isEmpty();
        String post = created.location().replace("/admin", "");

        assertThat(ada.follow(ada.submit(post, "_method", "patch", "status", "draft"))
                        .texts(".notice"))
                .containsExactly("The post is unpublished. It is a draft again, and readers no longer see it.");
        assertThat(ada.get(post + ".json").json().get("content").asString()).isEqualTo("Line\nline");
        assertThat(ada.follow(ada.submit(post, "_method", "delete")).texts(".notice"))
                .singleElement()
                .asString()
                .contains("deleted");
    }

    @Test
    void aDateIsInTheBlogsZoneAndAnUntouchedOneKeepsItsSeconds() {
        set(Setting.TIME_ZONE, "Asia/Tokyo");
        String post = "/posts/" + id(publish("Some post", "published_at", "2025-01-01T00:00:42Z", "pinned", true));

        ada.submit(
                post,
                "_method",
                "put",
                "published_at",
                ada.get(post + "/edit").html().select("[name=published_at]").val(),
                "_pinned",
                "on");
        assertThat(ada.get(post + ".json").json().get("published_at").asString())
                .isEqualTo("2025-01-01T00:00:42Z");
        assertThat(ada.get(post + ".json").json().get("pinned").asBoolean()).isFalse();
        ada.submit(post, "_method", "put", "published_at", "2030-01-01T09:00");
        assertThat(ada.get(post + ".json").json().get("published_at").asString())
                .isEqualTo("2030-01-01T00:00:00Z");
        assertThat(ada.get(post + ".json").json().get("status").asString()).isEqualTo("scheduled");
    }

    @Test
    void anImportedPostKeepsItsShortTitleAndStaysEditable(
            @Autowired ImportedPosts arrivals, @Autowired Authors authors, @Autowired ContentWriteTemplate writes) {
        var text = arrivals.check(new PostEdit().title("Hi").content("Old").published(true));
        var author = authors.findByUsername("ada").orElseThrow();
        Post imported = new Post(author, clock.instant());
        writes.executeWithoutResult(changes -> arrivals.add(imported, text, List.of(), clock.instant(), changes));

        ada.submit("/posts/" + imported.id(), "_method", "put", "title", "Hi", "content", "New")
                .expect(303);
        ada.submit("/posts/" + imported.id(), "_method", "put", "title", "Ho").expect(422);
        assertThat(jdbc.sql("select content from revisions order by id")
                        .query(String.class)
                        .list())
                .containsExactly("Old", "New");
    }

    @Test
    void theTrashHidesAPostAtOnceAndGivesItBackWhole() {
        JsonNode post = publish("Second thoughts", "tags", List.of("Tea"));
        comment(post, "Worth keeping");
        reader.get(path(post)).expect(200);

        ada.json("DELETE", "/posts/" + id(post) + ".json").expect(204);
        Stream.of(path(post), "/tags/tea/", "/posts/" + id(post) + "/comments.json")
                .forEach(address -> reader.get(address).expect(404));
        assertThat(ada.get("/admin/posts?status=TRASHED").texts(".rows .name")).containsExactly("Second thoughts");
        bob.submit("/admin/trash", "_method", "delete");
        ada.submit("/admin/trash/" + id(post) + "/restore").expect(303);

        assertThat(reader.get(path(post)).texts(".comment .prose, .post .tags a"))
                .containsExactly("Tea", "Worth keeping");
    }

    @Test
    void emptyingTheTrashDeletesCommentsAndTaggings() {
        JsonNode post = publish("Second thoughts", "tags", List.of("Tea"));
        comment(post, "Reply", "parent_id", id(comment(post, "Parent")));
        ada.json("DELETE", "/posts/" + id(post) + ".json");

        ada.submit("/admin/trash", "_method", "delete").expect(303);

        assertThat(List.of("posts", "post_bodies", "comments", "taggings", "tags", "revisions"))
                .allSatisfy(table -> assertThat(jdbc.sql("select count(*) from " + table)
                                .query(Long.class)
                                .single())
                        .isZero());
    }

    @Test
    void aPreviewLinkShowsADraftUntilItIsRevoked() {
        String overview = "/admin/posts/" + id(publish("Not yet public", "status", "draft"));
        String link = ada.follow(ada.submit(overview + "/preview-link"))
                .html()
                .select("#db-preview-link")
                .attr("href");

        Reply preview = reader.get(link).expect(200);
        assertThat(preview.texts("h1")).containsExactly("Not yet public");
        assertThat(preview.header("Cache-Control")).isEqualTo("no-store");
        assertThat(preview.header("X-Robots-Tag")).contains("noindex");
        ada.submit(overview + "/preview-link", "_method", "delete");
        reader.get(link).expect(404);
    }

    @Test
    void theDashboardCountsAndFiltersOnlyWhatOneManages() {
        comment(publish("Tea in May", "published_at", "2025-05-01"), "Hello");
        publish("Tea 100% later", "status", "draft");
        bob.json("POST", "/posts.json", "title", "Tea by Bob", "content", "Words");

        assertThat(ada.get("/admin/").texts(".figures b")).startsWith("1", "0", "1", "0");
        assertThat(admin.get("/admin/").texts(".chart li")).contains("May 2025: 1M", "June 2025: 1J");
        assertThat(ada.get("/admin/posts?q=TEA").texts(".rows .name")).containsExactly("Tea 100% later", "Tea in May");
        assertThat(admin.get("/admin/posts?q=%25").texts(".rows .name")).containsExactly("Tea 100% later");
    }
}
