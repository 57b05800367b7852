package blog.daybook.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.media.Samples;
import blog.daybook.transfer.io.Output;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import java.util.zip.ZipOutputStream;
import org.awaitility.Awaitility;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class OtherImportsTest extends ImportTest {

    @Test
    void frontMatterIsReadInEveryLanguageAndSpelling() throws IOException {
        file(
                "a.md",
                "\uFEFF---\r\ntitle: 1.10\r\ndate: March 3rd, 2020\r\ntags: tea coffee\r\nauthor: The Team\r\n---\r\nText");
        file(
                "b/index.md",
                "+++\ntitle = \"Toml\"\ndate = 2020-03-04T10:00:00+01:00\naliases = [\"/old/b\"]\n[taxonomies]\ntags = [\"green tea\"]\n+++\n![](p.png) ![](../../p.png)");
        file("b/p.png", Samples.picture("png", 40, 30));
        file("2020/03/05/c.md", "{\"title\": \"Json\", \"tags\": \"旅行，美食\"}\nText");
        file("2020-03-06-d.md", "Intro\n\n---\n\ntitle | b\n--- | ---\n1 | 2\n");
        file("e.md", "---\ntitle: Broken: yes\ndate: 2020-03-07\ndraft: true\n---\nText");
        file("f.md", "---\ntitle: Ambiguous\ndate: 01/02/2020\n---\nText");
        file("left/over.xml", wxr());
        file("_index.md", "---\ntitle: Section\n---\n");

        Report report = run(folder);

        assertThat(column("select title || ' ' || coalesce(path, 'draft') from posts"))
                .containsExactlyInAnyOrder(
                        "1.10 /2020/03/03/a/",
                        "Toml /2020/03/04/b/",
                        "Json /2020/03/05/c/",
                        "D /2020/03/06/d/",
                        "Broken: yes draft",
                        "Ambiguous draft");
        assertThat(column("select name from tags")).containsExactlyInAnyOrder("tea", "coffee", "green tea", "旅行", "美食");
        assertThat(reader.get("/2020/03/03/a/").texts(".p-author")).containsExactly("The Team");
        assertThat(text("/2020/03/06/d/").select("p, hr, table")).hasSize(3);
        assertThat(text(leadsTo("/old/b")).select("img").eachAttr("src"))
                .satisfiesExactly(
                        own -> assertThat(own).startsWith("/media/"),
                        other -> assertThat(other).isEqualTo("../../p.png"));
        assertThat(notes(report, Reason.OTHER_EXPORT)).containsExactly("left/over.xml ");
        assertThat(notes(report, Reason.DATE_UNREADABLE)).containsExactly("f.md 01/02/2020");
        assertThat(run(folder).count(Report.Thing.POSTS, Report.Outcome.UNCHANGED))
                .isEqualTo(6);
    }

    @Test
    void aLinkToTheOldPageOfATagThatHasArrivedLeadsThere() throws IOException {
        post("a.md", "First", "date: 2020-01-01\ncategories: [Tea]");
        file("b.md", "---\ndate: 2020-01-02\n---\n[More](/categories/tea/)");

        run(folder);

        assertThat(leadsTo(text("/2020/01/02/b/").select("a").attr("href"))).isEqualTo("/tags/tea/");
    }

    @Test
    void textThatOnlyResemblesAGeneratorsSyntaxStaysAsItIs() throws IOException {
        post("marked.md", "Marked", "date: 2020-01-01\npublish: true");
        file("a.md", """
            title: Unfenced
            date: 2020-01-02

            # Links

            - one

            ---
            **`foo`**：说明，**重点**

            <div>
            $$a_1$$
            </div>

            So: $$
            a_2
            $$
            where *x* is
            $$
            b
            $$

            {{< code file="a.go" />}} _prose_ {{< code >}}y{{< /code >}}""");

        run(folder);

        Element text = text("/2020/01/02/a/");
        assertThat(text.select("#links, li, strong, em").eachText())
                .containsExactly("Links", "one", "foo", "重点", "x", "prose");
        assertThat(text.select("code").eachText()).containsExactly("foo", "y");
        assertThat(text.select("annotation").eachText()).containsExactly("a_1", "a_2", "b");
        assertThat(text.text()).doesNotContain("`");
    }

    @Test
    void aFewWordsInGbkAreNotTakenForWesternText() throws IOException {
        file("a.md", "---\ntitle: 峰簿官卜峰簿官卜峰簿\n---\nText".getBytes(Charset.forName("GBK")));

        assertThatThrownBy(() -> run(folder)).hasMessageContainingAll("a.md", "GBK", "--encoding");
    }

    @Test
    void templateTagsBecomeMarkdownAndJekyllsAddressesAnswer() throws IOException {
        file("_posts/2020-03-03-First.md", "---\ntitle: First\ncategory: news\nredirect_from: /1st/\n---\nText");
        file("_posts/2020-03-04-second.md", """
                ---
                title: Second
                ---
                [a]({{ site.baseurl }}{% post_url 2020-03-03-First %}) [b]({{< ref "2020-03-03-First.md#x" >}}) [[First]] {% unknown %}
                {% highlight ruby %}
                puts {% raw %}"{{ x }}"{% endraw %}
                {% endhighlight %}
                {{< figure src="https://x.example/a.png" caption="Tea" >}}

                `{% link x %}`""");

        Report report = run(folder);

        Element text = text(leadsTo("/2020/03/04/second.html"));
        assertThat(text.select("a").eachAttr("href"))
                .containsExactly("/2020/03/03/first/", "/2020/03/03/first/#x", "/2020/03/03/first/");
        assertThat(text.select("code, figcaption").eachText())
                .containsExactly("puts \"{{ x }}\"", "Tea", "{% link x %}");
        assertThat(Stream.of("/news/2020/03/03/First.html", "/1st/").map(this::leadsTo))
                .containsOnly("/2020/03/03/first/");
        assertThat(notes(report, Reason.UNKNOWN_SHORTCODE)).hasSize(1);
    }

    @Test
    void ghostKeepsPaidPostsAndInternalTagsFromReaders() throws IOException {
        Report report = run(file("ghost.json", """
                {"db": [{"data": {"posts": [
                  {"id": "a", "title": "Open", "slug": "open", "status": "published", "published_at": 1583000000000, "html": "<a href='__GHOST_URL__/about/'>Me</a>"},
                  {"id": "b", "title": "Paid", "slug": "paid", "status": "published", "visibility": "paid", "markdown": "Secret"},
                  {"id": "c", "title": "About", "slug": "about", "status": "published", "type": "page",
                   "mobiledoc": {"markups": [["em"]], "sections": [[1, "p", [[0, [0], 1, "Hello"]]]]}}],
                 "tags": [{"id": "t", "name": "#inner", "slug": "hash-inner"}, {"id": "u", "name": "Tea", "slug": "tea"}],
                 "posts_tags": [{"post_id": "a", "tag_id": "t"}, {"post_id": "a", "tag_id": "u"}]}}]}"""));

        assertThat(text(leadsTo("/open/")).select("a").attr("href")).isEqualTo("/about/");
        assertThat(text("/about/").select("em").text()).isEqualTo("Hello");
        assertThat(reader.get("/tags.json").json().findValuesAsString("name")).containsExactly("Tea");
        assertThat(notes(report, Reason.MEMBERS_ONLY)).hasSize(1);
        reader.get("/paid/").expect(404);
    }

    @Test
    void ghostsRoutesAndRedirectsAnswerAndCardsForMembersStayOut() throws IOException {
        file("content/settings/routes.yaml", """
                collections:
                  /blog/:
                    permalink: /blog/{primary_tag}/{slug}/
                taxonomies:
                  tag: /topic/{slug}/""");
        file("content/data/redirects.json", """
                [{"from": "^/first-name/?$", "to": "/blog/tea/open/"}, {"from": "^/old/(.*)", "to": "/$1"}]""");
        file("content/data/redirects.yaml", "301:\n  /shop/: https://shop.example/\n302:");
        file("ghost.json", """
                {"db": [{"data": {"posts": [
                  {"id": "a", "title": "Open", "slug": "open", "status": "published", "published_at": "2020-03-01", "tags": ["Tea"],
                   "html": "<p>Shown</p><!--kg-gated-block:begin nonMember:false memberSegment:x --><p>Coupon</p><!--kg-gated-block:end-->"},
                  {"id": "b", "title": "Bare", "slug": "bare", "status": "published", "published_at": "2020-03-02",
                   "lexical": {"root": {"children": [{"type": "html", "html": "Coupon", "visibility": {"web": {"nonMember": false}}}]}}}],
                 "posts_meta": [{"post_id": "a", "feature_image_caption": "Photo by <a href='/x'>Mei</a>"}]}}]}""");

        Report report = run(folder);

        assertThat(Stream.of("/blog/tea/open/", "/first-name/", "/topic/tea/", "/shop/")
                        .map(this::leadsTo))
                .containsExactly("/2020/03/01/open/", "/2020/03/01/open/", "/tags/tea/", "https://shop.example/");
        assertThat(reader.get("/feed.xml").text()).contains("Shown", "Bare").doesNotContain("Coupon");
        assertThat(notes(report, Reason.MEMBERS_CARD)).hasSize(2);
        assertThat(String.join("\n", notes(report, Reason.VALUE_DROPPED))).contains("^/old/(.*)", "Photo by Mei");
    }

    @Test
    void takeoutsImagesAndLinksAreFoundHoweverBloggerSpeltThem() throws IOException {
        String longName = "Screenshot_2020-05-10-11-52-11-966_of.a.rather.long.name";
        file("Albums/Club/茶 1.png", Samples.picture("png", 40, 30));
        file("Albums/Club/" + longName.substring(0, 47) + ".png", Samples.picture("png", 30, 40));
        file("Blogs/Club/settings.csv", "blog_subdomain\nclub\n");
        file("Blogs/Club/feed.atom", """
                <feed xmlns="http://www.w3.org/2005/Atom" xmlns:blogger="http://schemas.google.com/blogger/2018"><entry>
                <id>tag:blogger.com,1999:blog-1.post-1</id><blogger:type>POST</blogger:type><blogger:status>LIVE</blogger:status>
                <title>Tea</title><published>2020-05-10T10:00:00Z</published><blogger:filename>/2020/05/tea.html</blogger:filename>
                <content type="html"><![CDATA[<a href="http://club.blogspot.com.es/2020/05/tea.html">Here</a>
                <img src="https://blogger.googleusercontent.com/img/b/x/s320/%25E8%258C%25B6+1.png">
                <img src="https://blogger.googleusercontent.com/img/b/y/s320/NAME.png">]]></content></entry></feed>""".replace("NAME", longName));

        run(folder);

        Element text = text("/2020/05/10/tea/");
        assertThat(text.select("img[src^=/media/]")).hasSize(2);
        assertThat(text.select("a").attr("href")).isEqualTo("/2020/05/10/tea/");
    }

    @Test
    void bloggersTakeoutArrivesWithItsCommentsAndNoEntryLeavesTheArchive() throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(archive)) {
            Output.into(zip).write("../../outside.txt", "x");
            Output.into(zip).write("Takeout/Blogger/Blogs/Tea/feed.atom", """
                    <feed xmlns='http://www.w3.org/2005/Atom' xmlns:blogger='http://schemas.google.com/blogger/2018'>
                    <entry><id>p-2</id><blogger:type>COMMENT</blogger:type><blogger:parent>p-1</blogger:parent><content>Nice</content></entry>
                    <entry><id>p-1</id><blogger:type>POST</blogger:type><blogger:status>LIVE</blogger:status><title>Tea</title><category term='green tea'/>
                    <published>2010-05-04T10:00:00Z</published><blogger:filename>/2010/05/tea.html</blogger:filename><content type='html'>&lt;b>Hot&lt;/b></content></entry>
                    </feed>""");
        }

        Report report = run(file("takeout.zip", archive.toByteArray()));

        assertThat(reader.get(leadsTo("/2010/05/tea.html")).texts(".prose")).containsExactly("Hot", "Nice");
        assertThat(leadsTo("/search/label/green%20tea")).isEqualTo("/tags/green-tea/");
        assertThat(notes(report, Reason.OUTSIDE_FOLDER)).containsExactly("takeout.zip ../../outside.txt");
    }

    @Test
    void aPrivateBloggerBlogArrivesAsDrafts() throws IOException {
        file("Tea/settings.csv", "blog_description,blog_read_access_mode\r\n\"Hot, green\",PRIVATE\r\n");
        file("Tea/feed.atom", """
        <feed xmlns='http://www.w3.org/2005/Atom' xmlns:blogger='http://schemas.google.com/blogger/2018'>
        <entry><id>p-1</id><blogger:type>POST</blogger:type><blogger:status>LIVE</blogger:status><title>Tea</title></entry></feed>""");

        assertThat(notes(run(folder), Reason.PRIVATE)).hasSize(1);
        assertThat(reader.get("/posts.json").json()).isEmpty();
    }

    @Test
    void anUploadShowsItsProgressAndThenItsReport() {
        admin.upload("/admin/import", "empty.xml", new byte[0]).expect(422);
        String job = admin.upload(
                        "/admin/import",
                        "blog.xml",
                        wxr(item(1, "one", "Text", "")).getBytes(UTF_8))
                .expect(303)
                .location();

        Awaitility.await()
                .atMost(Duration.ofSeconds(60))
                .until(() -> admin.get(job).expect(200).header("Refresh") == null);

        assertThat(admin.get(job).texts("tbody tr")).contains("Posts 1 0 0 0 0");
        write(() -> jdbc.sql("update import_jobs set state = 'RUNNING', done = 1, total = 4")
                .update());
        assertThat(admin.get(job).html().select("progress").attr("max")).isEqualTo("4");
        admin.upload("/admin/import", "a.md", "Text".getBytes(UTF_8)).expect(422);
        clock.set(clock.instant().plusSeconds(600));
        assertThat(admin.get(job).text()).contains("stopped before its end");
    }

    @Test
    void anAdminAddsAndRemovesRedirects() {
        String post = path(publish("A new home"));

        admin.submit("/admin/redirects", "source", "https://old.example/caf%C3%A9.php?id=1", "target", post)
                .expect(303);
        admin.submit("/admin/redirects", "source", post, "target", "/").expect(422);
        admin.submit("/admin/redirects", "source", "/a", "target", "/a/").expect(422);
        admin.submit("/admin/redirects", "source", "/a", "target", "javascript:alert(1)")
                .expect(422);

        assertThat(leadsTo("/café.php?id=1")).isEqualTo(post);
        admin.submit(
                        admin.get("/admin/redirects?q=CAF")
                                .html()
                                .select(".rows form")
                                .attr("action"),
                        "_method",
                        "delete")
                .expect(303);
        reader.get("/café.php?id=1").expect(404);
    }

    @Test
    void aPageOfHtmlIsReadInTheEncodingThatItDeclares() throws IOException {
        String page = "<!DOCTYPE html><html><head><meta charset=windows-1251></head><body><p>Да</p></body></html>";
        Path saved = file("a.html", page.getBytes(Charset.forName("windows-1251")));

        assertThat(new TextFile(saved, "a.html", null).read(Notes.IGNORED)).isEqualTo(page);
    }
}
