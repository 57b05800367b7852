package blog.daybook.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.media.Samples;
import blog.daybook.site.Setting;
import blog.daybook.transfer.model.OldAddress;
import blog.daybook.transfer.report.Report;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class ExportTest extends ImportTest {

    private static final List<String> PIECES = List.of(
            "Tea: time",
            "---",
            "\"",
            "'",
            "#1",
            "旅行",
            "🎉",
            "1.10",
            "true",
            "{{ x }}",
            "[[a]]",
            "\\",
            "]]>",
            "&amp;",
            "<b>",
            "%41",
            "- é",
            "\n",
            "\n\n");

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    @Tag("slow")
    void whateverIsExportedAsMarkdownComesBackTheSame(long seed) throws IOException {
        Random random = new Random(seed);
        String image = ada.upload("/media.json", "a.png", Samples.picture("png", 40, 30))
                .json()
                .get("url")
                .asString()
                .substring(base.length());
        for (int i = 0; i < 8; i++) {
            JsonNode post = publish(
                    "Title " + words(random),
                    "content",
                    words(random) + "\n\n![](" + image + ")",
                    "tags",
                    List.of(words(random), "C#", "C++"),
                    "kind",
                    i % 4 == 0 ? "page" : "post",
                    "status",
                    i == 7 ? "draft" : "published",
                    "published_at",
                    clock.instant()
                            .minusSeconds(1 + random.nextInt(100_000_000))
                            .toString());
            if (i < 7) {
                comment(post, "Reply " + i + words(random), "parent_id", id(comment(post, "Hi " + i + words(random))));
                ada.json("PATCH", "/posts/" + id(post) + ".json", "slug", "moved " + words(random))
                        .expect(200);
            }
        }
        List<Object> before = everything();
        Path export = file(
                "export.zip", admin.get("/admin/export/markdown").expect(200).bytes());
        assertThat(run(export).count(Report.Thing.POSTS, Report.Outcome.CREATED))
                .isZero();

        startAfresh();
        run(export);

        assertThat(everything()).isEqualTo(before);
    }

    @Test
    void theAltTextOfACoverComesFromWordPressAndGhostAndSurvivesAnExport() throws IOException {
        file("wp-content/uploads/a.png", Samples.picture("png", 40, 30));
        file("content/images/b.png", Samples.picture("png", 30, 40));
        String meta = "<wp:postmeta><wp:meta_key>%s</wp:meta_key><wp:meta_value>%s</wp:meta_value></wp:postmeta>";
        String attachment = "<wp:post_type>attachment</wp:post_type>"
                + "<wp:attachment_url>http://old.example/wp-content/uploads/a.png</wp:attachment_url>"
                + meta.formatted("_wp_attachment_image_alt", "A pot");
        run(file(
                "blog.xml",
                wxr(item(1, "tea", "Hot", meta.formatted("_thumbnail_id", 2)), item(2, "a", "", attachment))));
        run(file("ghost.json", """
                {"db": [{"data": {"posts": [{"id": "1", "title": "Milk", "slug": "milk", "status": "published",
                 "html": "Cold", "feature_image": "__GHOST_URL__/content/images/b.png"}],
                 "posts_meta": [{"post_id": "1", "feature_image_alt": "A jug"}]}}]}"""));
        assertThat(column("select alt from media")).containsExactlyInAnyOrder("A pot", "A jug");

        Path export = file("export.zip", admin.get("/admin/export/markdown").bytes());
        startAfresh();
        run(export);

        assertThat(column("select alt from media")).containsExactlyInAnyOrder("A pot", "A jug");
    }

    @Test
    void wxrIsWellFormedAndImportsAgain() throws Exception {
        JsonNode post = publish(
                "Tea & <cake>: ]]>", "content", "One\nline\n\n```\na < b\n\nc\n```", "tags", List.of("旅行", "Tea"));
        comment(post, "Nice");
        byte[] export = admin.get("/admin/export/wxr").expect(200).bytes();
        DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().parse(new ByteArrayInputStream(export));

        startAfresh();
        run(file("export.xml", export));

        assertThat(reader.get(path(post)).texts("h1, .p-category, .prose p"))
                .containsExactly("旅行", "Tea", "Tea & <cake>: ]]>", "One line", "Nice");
        assertThat(text(path(post)).selectFirst("code").wholeText()).isEqualTo("a < b\n\nc\n");
    }

    @Test
    void theStaticSiteHasNoDeadLinkNoFormAndNoDraft() throws IOException {
        set(Setting.POSTS_PER_PAGE, "1");
        comment(
                publish(
                        "旅行の話",
                        "tags",
                        List.of("Tea"),
                        "content",
                        "[gone](/nowhere/) [home](/) [odd](/100%//a%2Fb%FF?q=%) [desk](/admin/)"),
                "Nice");
        publish("Second post");
        publish("A secret draft", "status", "draft");
        Map<String, String> files = new HashMap<>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(
                admin.get("/admin/export/html").expect(200).bytes()))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put("/" + entry.getName().replace("index.html", ""), new String(zip.readAllBytes(), UTF_8));
            }
        }

        assertThat(files).containsKeys("/", "/page/2/", "/tags/tea/", "/feed.xml");
        files.forEach((name, content) -> {
            assertThat(content).as(name).doesNotContain("<form", "secret draft");
            Document page = Jsoup.parse(name.endsWith("/") ? content : "");
            page.select("[href^=/]")
                    .eachAttr("href")
                    .forEach(link ->
                            assertThat(files).as(name).containsKey(OldAddress.decode(link.replaceFirst("#.*", ""))));
        });
    }

    private static String words(Random random) {
        return random.ints(4, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining(" "));
    }

    private List<Object> everything() {
        return Stream.of(
                        """
                select p.uid, p.kind, p.name, p.title, p.slug, p.path, p.published, p.published_at, p.created_at, p.updated_at, p.comments_count, a.username, b.content, b.html
                from posts p join post_bodies b on b.post_id = p.id join authors a on a.id = p.author_id order by p.uid""",
                        "select p.uid, t.name, t.slug from taggings g join posts p on p.id = g.post_id join tags t on t.id = g.tag_id order by p.uid, g.place",
                        "select p.uid, c.body, c.status, c.commenter, c.created_at, c.thread_key from comments c join posts p on p.id = c.post_id order by p.uid, c.thread_key",
                        "select r.source, p.uid from redirects r left join posts p on p.id = r.post_id order by r.source",
                        "select name from media")
                .<Object>flatMap(
                        sql -> jdbc.sql(sql).query().listOfRows().stream().map(Object::toString))
                .toList();
    }
}
