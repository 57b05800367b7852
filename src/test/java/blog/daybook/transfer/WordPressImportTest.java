package blog.daybook.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.media.Samples;
import blog.daybook.platform.Failure;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordPressImportTest extends ImportTest {

    private static final String COMMENT =
            "<wp:comment><wp:comment_id>%d</wp:comment_id><wp:comment_parent>%d</wp:comment_parent><wp:comment_author>Li</wp:comment_author>"
                    + "<wp:comment_approved>%s</wp:comment_approved><wp:comment_content>%s</wp:comment_content></wp:comment>";

    @Test
    void classicTextGetsParagraphsCodeCaptionsAndGalleries() throws IOException {
        Report report = run(
                file(
                        "blog.xml",
                        wxr(
                                item(1, "text", """
                One
                line.

                Two [poll id="3"] [sic].
                [code lang="cpp"]
                if (a < b && c) {

                }
                [/code]
                [caption align="alignleft" caption="Old"]<img src="http://x.example/a.png">[/caption]
                [caption align="alignright"]<img src="http://x.example/b.png"> New[/caption]
                [gallery]
                [audio src="http://x.example/a.mp3"]
                [embed]https://youtu.be/abcdefghijk[/embed]""", ""),
                                item(
                                        2,
                                        "picture",
                                        "",
                                        "<wp:post_type>attachment</wp:post_type><wp:post_parent>1</wp:post_parent><wp:attachment_url>http://old.example/c.png</wp:attachment_url>"))));

        Element text = text("/2010/05/04/text/");
        assertThat(text.select("> p").eachText()).containsExactly("One line.", "Two [poll id=\"3\"] [sic].");
        assertThat(text.selectFirst("pre code.language-cpp").wholeText()).isEqualTo("if (a < b && c) {\n\n}");
        assertThat(text.select("figure.wp-caption:has(img) figcaption").eachText())
                .containsExactly("Old", "New");
        assertThat(text.select(".gallery img, audio, iframe").eachAttr("src"))
                .containsExactly(
                        "http://old.example/c.png",
                        "http://x.example/a.mp3",
                        "https://www.youtube-nocookie.com/embed/abcdefghijk");
        assertThat(notes(report, Reason.UNKNOWN_SHORTCODE)).containsExactly("blog.xml:4 “Post 1” [poll]");
    }

    @ParameterizedTest
    @CsvSource({
        "2010-05-04 15:30:00, UTC+05:30",
        "2010-05-04 06:30:00, UTC-03:30",
        "2010-05-04 18:59:59, UTC+09:00",
        "2010-05-04 10:00:00, UTC",
        "2011-01-01 00:00:00, UTC"
    })
    void aNewBlogTakesTheOffsetOfTheOldOnesClock(String local, String zone) throws IOException {
        run(file("blog.xml", wxr(item(1, "text", "Text", "<wp:post_date>" + local + "</wp:post_date>"))));

        assertThat(admin.get("/admin/settings")
                        .html()
                        .select("[name=time_zone]")
                        .val())
                .isEqualTo(zone);
    }

    @Test
    void linksToOldCategoryAndAuthorPagesLeadToTheNewOnes() throws IOException {
        String links =
                "<a href='http://old.example/category/tea/'>Tea</a> <a href='http://old.example/author/mei/'>Mei</a>";
        run(file("blog.xml", wxr(item(1, "a", "Text", "<category>Tea</category>"), item(2, "b", links, ""))));

        assertThat(text("/2010/05/04/b/").select("a").eachAttr("href"))
                .map(this::leadsTo)
                .containsExactly("/tags/tea/", "/authors/mei/");
    }

    @Test
    void whatOldPlugInsAndChineseTypingLeftKeepsItsText() throws IOException {
        Report report = run(file(
                "blog.xml",
                wxr(
                        item(1, "text", """
        　　第一段

        　　第二段

        <pre lang="cpp" line="1">#include <windows.h></pre>
        [youtube=http://youtu.be/aaaaaaa]

        http://example.com/不错，推荐。

        [youtube]bbbbbbb[/youtube]""", COMMENT.formatted(1, 0, "1", "&lt;img src='http://x.example/a.png'>")),
                        item(2, "hidden", "[secret key=\"1234\"]Secret[/secret]", ""))));

        Element text = text("/2010/05/04/text/");
        assertThat(text.select("> p"))
                .map(Element::wholeText)
                .containsExactly("　　第一段", "　　第二段", "http://example.com/不错，推荐。");
        assertThat(text.select("code.language-cpp").text()).isEqualTo("#include <windows.h>");
        assertThat(text.select("iframe")).hasSize(2);
        assertThat(reader.get("/2010/05/04/text/").texts(".comment .prose a"))
                .containsExactly("http://x.example/a.png");
        assertThat(notes(report, Reason.MEMBERS_ONLY)).hasSize(1);
    }

    @Test
    void aPermalinkWithADoubledSlashAnswersAndOpensNoOtherDoor() throws IOException {
        run(file("blog.xml", wxr(item(1, "old", "Text", "<link>http://old.example//notes/old/</link>"))));

        assertThat(Stream.of("//notes/old/", "/notes/old/").map(this::leadsTo)).containsOnly("/2010/05/04/old/");
        reader.get("//admin/").expect(401);
        ada.get("//admin//import").expect(403);
    }

    @Test
    void anOldPermalinkComesBeforeTheBlogsOwnIds() throws IOException {
        long taken = publish("Written here").get("id").asLong();

        run(file(
                "blog.xml",
                wxr(item(
                        1,
                        "old",
                        "Text",
                        "<link>http://old.example/posts/" + taken
                                + "</link><category domain=\"category\" nicename=\"tea\">Tea</category>"))));

        assertThat(Stream.of("/posts/" + taken, "/posts/category/tea/page/2").map(this::leadsTo))
                .containsExactly("/2010/05/04/old/", "/tags/tea/");
    }

    @Test
    void everyOldAddressAnswersAndLinksLeadIntoTheNewBlog() throws IOException {
        run(file(
                "blog.xml",
                wxr(
                        item(
                                1,
                                "caf%c3%a9",
                                "<a href=\"https://www.old.example/?p=2#end\">on</a>",
                                "<category domain=\"category\" nicename=\"tea\">Tea</category>"),
                        item(2, "%e4%b8%ad%e6%9", "Cut", "<title>Cafe\u0301</title>"),
                        item(3, "caf%c3%a9", "Twin", ""))));

        assertThat(Stream.of("/archives/1.html", "/?p=1", "/caf%C3%A9.html").map(this::leadsTo))
                .containsOnly("/2010/05/04/caf%C3%A9/");
        assertThat(column("select title from posts")).contains("Café");
        assertThat(text("/2010/05/04/café/").select("a").attr("href")).isEqualTo("/2010/05/04/%E4%B8%AD/#end");
        assertThat(Stream.of("/?p=3", "/category/tea/", "/category/tea/feed/", "/feed/", "/author/mei/")
                        .map(this::leadsTo))
                .containsExactly(
                        "/2010/05/04/caf%C3%A9-2/", "/tags/tea/", "/tags/tea/feed.xml", "/rss.xml", "/authors/mei/");
    }

    @Test
    void nothingPrivateBecomesPublic() throws IOException {
        Report report = run(file(
                "blog.xml",
                wxr(
                        item(1, "locked", "Secret", "<wp:post_password>sesame</wp:post_password>"),
                        item(2, "mine", "Secret", "<wp:status>private</wp:status>"),
                        item(
                                3,
                                "",
                                "Secret",
                                "<wp:status>draft</wp:status><wp:post_date_gmt>0000-00-00 00:00:00</wp:post_date_gmt>"),
                        item(
                                4,
                                "open",
                                "Open",
                                COMMENT.formatted(9, 8, "1", "Reply")
                                        + COMMENT.formatted(8, 0, "1", "First")
                                        + COMMENT.formatted(7, 0, "0", "Held")))));

        assertThat(report.states()).containsEntry("POSTS.DRAFT", 3L).containsEntry("COMMENTS.PENDING", 1L);
        assertThat(notes(report, Reason.PASSWORD)).hasSize(1);
        assertThat(reader.get("/posts.json").json()).hasSize(1);
        reader.get("/?p=1").text().lines().forEach(line -> assertThat(line).doesNotContain("Secret"));
        assertThat(reader.get("/2010/05/04/open/").texts(".comment .prose")).containsExactly("First", "Reply");
        assertThat(column("select username from authors where password_hash is null"))
                .containsExactly("mei");
        assertThat(column("select 1 from comments where parent_id is not null")).hasSize(1);
    }

    @Test
    void aSecondImportUpdatesOnlyWhatNobodyEditedAndADryRunSaysSoFirst() throws IOException {
        run(file(
                "blog.xml",
                wxr(
                        item(1, "one", "Old", ""),
                        item(2, "two", "Old", ""),
                        item(3, "three", "Old", COMMENT.formatted(1, 0, "1", "Hi")))));
        admin.json(
                        "PATCH",
                        "/posts/"
                                + column("select id from posts where slug = 'one'")
                                        .get(0) + ".json",
                        "content",
                        "Edited")
                .expect(200);
        Path later = file(
                "later.xml",
                wxr(
                        item(1, "one", "New", ""),
                        item(2, "two", "New", ""),
                        item(
                                3,
                                "three",
                                "Old",
                                COMMENT.formatted(1, 0, "1", "Hi") + COMMENT.formatted(2, 1, "1", "Ho")),
                        item(4, "four", "New", "")));

        List<String> before = column("select last_number from change_counter");
        Report dry = run(later, DRY_RUN);
        assertThat(column("select last_number from change_counter")).isEqualTo(before);
        Report real = run(later);

        assertThat(dry).usingRecursiveComparison().ignoringFields("dryRun").isEqualTo(real);
        assertThat(real.rows().get(0).counts()).containsExactly(1L, 1L, 1L, 1L, 0L);
        assertThat(column("select content from post_bodies order by post_id"))
                .containsExactly("Edited", "<p>New</p>", "<p>Old</p>", "<p>New</p>");
        assertThat(column("select comments_count from posts where slug = 'three'"))
                .containsExactly("2");
    }

    @Test
    void aFileGivesTheSameResultHoweverItWasSaved() throws IOException {
        String words = "今天的天气很好，我们一起去公园里散步，然后在湖边喝茶。";
        String clean = wxr(item(1, "one", words + "\n\nMore", ""));
        run(file("clean.xml", clean));
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (var gzip = new GZIPOutputStream(packed)) {
            gzip.write(clean.getBytes(UTF_8));
        }

        for (byte[] saved : List.of(
                ("\uFEFF\n\n" + clean.replace("\n", "\r\n")).getBytes(UTF_8),
                clean.getBytes(StandardCharsets.UTF_16),
                packed.toByteArray(),
                clean.replace("UTF-8", "gb2312").getBytes("GBK"),
                clean.getBytes("GBK"),
                ("<br />\n<b>Warning</b>: oops\n" + clean + "<!-- 0.3 s").getBytes(UTF_8))) {
            assertThat(run(file("saved.bin", saved)).count(Report.Thing.POSTS, Report.Outcome.UNCHANGED))
                    .isOne();
        }
        Report controls = run(file("bell.xml", clean.replace("More", "Mo\u0007re")));
        assertThat(controls.count(Report.Thing.POSTS, Report.Outcome.UNCHANGED)).isOne();
        assertThat(notes(controls, Reason.CONTROL_CHARACTERS)).containsExactly("bell.xml:7 U+0007");
    }

    @Test
    void looseXmlIsReadAndEntitiesAreNeverFetched() throws IOException {
        String doctype = "<!DOCTYPE rss [<!ENTITY x SYSTEM \""
                + file("secret.txt", "sesame").toUri() + "\">]>\n<rss";
        run(file(
                "blog.xml",
                wxr(item(1, "one", "a <![CDATA[ b ]]> c", "<title>Tom & <em>Jerry</em>&nbsp;&x;</title>"))
                        .replace("<rss", doctype)));

        assertThat(column("select title from posts")).containsExactly("Tom & Jerry &x;");
        assertThat(column("select content from post_bodies").get(0)).contains("a <![CDATA[ b ]]> c");
    }

    @Test
    void aBrokenFileNamesItsLineAndChangesNothing() throws IOException {
        String whole = wxr(item(1, "one", "Text", ""), item(2, "two", "Text", ""));
        Path cut = file("cut.xml", whole.substring(0, whole.lastIndexOf("Text")));
        Path unclosed = file("unclosed.xml", whole.replaceFirst("</title>", ""));

        assertThatThrownBy(() -> run(cut)).isInstanceOf(Failure.class).hasMessageContaining("cut.xml ends at line 9");
        assertThatThrownBy(() -> run(unclosed)).hasMessageContaining("line 4: its <title> is never closed");
        assertThat(column("select id from posts")).isEmpty();
    }

    @Test
    void imagesComeFromTheUploadsFolderOrWhenAskedFromTheOldSite() throws IOException {
        Path uploads = file("copy/2010/05/a.png", Samples.picture("png", 40, 30))
                .getParent()
                .getParent()
                .getParent();
        byte[] remote = Samples.picture("jpeg", 50, 30);
        AtomicInteger requests = new AtomicInteger();
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(remote);
            exchange.close();
        });
        server.start();
        try {
            String site = "http://127.0.0.1:" + server.getAddress().getPort();
            Path export = file(
                    "blog.xml",
                    wxr(item(
                                    1,
                                    "one",
                                    "<img src=\"http://old.example/wp-content/uploads/2010/05/a-20x15.png\"><img src=\"http://old.example/b.jpg\">",
                                    ""))
                            .replace("http://old.example", site));

            assertThat(notes(
                            run(export, new ImportOptions(false, uploads, true, false, "", null, false, "")),
                            Reason.MEDIA_PRIVATE_ADDRESS))
                    .hasSize(1);
            assertThat(requests).hasValue(0);
            assertThat(text("/2010/05/04/one/").select("img").eachAttr("src")).endsWith(site + "/b.jpg");
            run(export, new ImportOptions(false, null, true, true, "", null, false, ""));

            assertThat(text("/2010/05/04/one/").select("img").eachAttr("src"))
                    .hasSize(2)
                    .allMatch(source -> source.startsWith("/media/"))
                    .contains(leadsTo("/b.jpg"));
        } finally {
            server.stop(0);
        }
    }
}
