package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import blog.daybook.platform.Failure;
import blog.daybook.testing.Reply;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("h2-only")
class MoreEnginesImportTest extends ImportTest {

    static final String SUBSTACK = """
            post_id,post_date,is_published,email_sent_at,inbox_sent_at,type,audience,title,subtitle,podcast_url
            11.low-tide,2021-03-04T10:00:00.000Z,true,,,newsletter,everyone,"Low tide, again",It&#x2019;s calm,
            12.for-members,2021-03-05T10:00:00.000Z,true,,,newsletter,only_paid,For members,,
            13.unsent,,false,,,newsletter,everyone,Not yet sent,,
            14.first-episode,2021-03-06T10:00:00.000Z,true,,,podcast,everyone,First episode,,https://cdn.example/one.mp3
            15.lost,2021-03-07T10:00:00.000Z,true,,,newsletter,everyone,Without its file,,
            """;

    static final String MOVABLE_TYPE = """
            AUTHOR: mei
            TITLE: 海辺の朝
            BASENAME: 2019/04/05/081500
            STATUS: Publish
            CONVERT BREAKS: 0
            DATE: 04/05/2019 08:15:00
            CATEGORY: 散歩
            -----
            BODY:
            <p>朝の<a class="keyword" href="http://d.example/keyword/x">海</a>。</p>
            -----
            COMMENT:
            AUTHOR: Ken
            IP: 192.0.2.7
            DATE: 04/06/2019 09:00:00
            Lovely.
            -----
            --------
            TITLE: Rules and lines
            BASENAME: rules_and_lines
            STATUS: Publish
            CONVERT BREAKS: 1
            DATE: 01/02/2010 12:30:00 AM
            TAGS: "tea, green",walks,@private
            -----
            BODY:
            One
            -----
            two

            Three
            -----
            EXTENDED BODY:
            Four
            -----
            --------
            TITLE: Without a status
            DATE: 01/03/2010 01:00:00 PM
            -----
            BODY:
            Unsure
            -----
            --------
            """;

    static final String RSS = """
            <?xml version="1.0"?>
            <rss version="2.0" xmlns:c="http://purl.org/rss/1.0/modules/content/" xmlns:atom="http://www.w3.org/2005/Atom"><channel>
            <title>Old notes</title><link>https://old.example/</link><atom:link rel="self" href="https://old.example/index.rss"/>
            <item><title>Salt &amp; pepper</title><link>https://old.example/notes/salt.html</link>
            <pubDate>Tue, 04 May 2010 10:00:00 +0000</pubDate><author>mei@old.example (Mei)</author><category>Food</category>
            <description>Short</description><c:encoded><![CDATA[<p>See <a href="https://old.example/notes/cut/">this</a>.</p>]]></c:encoded></item>
            <item><title>Cut short</title><link>https://old.example/notes/cut/</link><pubDate>Wed, 05 May 2010 10:00:00 GMT</pubDate>
            <description>Only the start […]</description></item>
            </channel></rss>
            """;

    @ParameterizedTest
    @ValueSource(strings = {",", ";"})
    void substackPublishesOnlyWhatEveryoneCouldRead(String separator) throws IOException {
        file("posts.csv", "\uFEFF" + SUBSTACK.replaceAll(",(?! )", separator).replace("\n", "\r\n"));
        file("email_list.notes.csv", "email,active_subscription\nreader@example.org,false\n");
        file("posts/11.low-tide.html", """
                <p>Sand.</p><div class="subscription-widget-wrap-editor"><p>Subscribe for more</p></div>
                <p class="button-wrapper"><a href="https://x.example/subscribe?">Subscribe now</a></p>
                <p class="button-wrapper"><a href="https://shop.example/book">Buy the book</a></p>
                <div class="tweet" data-attrs='{"url": "https://social.example/1", "full_text": "A <quote>"}'></div>
                <div class="poll-embed" data-attrs='{"id": 4}'></div>""");
        for (String name : List.of("12.for-members", "13.unsent", "14.first-episode")) {
            file("posts/" + name + ".html", "<p>Words.</p>");
        }

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrder("Low tide, again", "First episode");
        assertThat(column("select title from posts")).hasSize(4);
        assertThat(text(leadsTo("/p/low-tide")).text())
                .isEqualTo("Sand. Buy the book A <quote> https://social.example/1");
        assertThat(text(leadsTo("/p/first-episode")).select("audio").attr("src"))
                .isEqualTo("https://cdn.example/one.mp3");
        reader.get("/p/for-members").expect(404);
        assertThat(notes(report, Reason.MEMBERS_ONLY)).hasSize(1);
        assertThat(report.count(Report.Thing.POSTS, Report.Outcome.SKIPPED)).isEqualTo(1);
        assertThat(notes(report, Reason.TEXT_MISSING))
                .singleElement()
                .asString()
                .contains("15.lost.html");
        assertThat(notes(report, Reason.DYNAMIC_BLOCK))
                .singleElement()
                .asString()
                .contains("poll-embed");
    }

    @Test
    void mediumBringsStoriesAndDraftsAndNothingElseOfTheAccount() throws IOException {
        file("posts/2020-01-02_Long-walk-0a1b2c3d4e5f.html", story("Long walk", "long-walk-0a1b2c3d4e5f", """
                <h3 class="graf graf--title">Long walk</h3><h3 id="aa" name="aa">Morning</h3><p class="graf">Boots.</p>
                <pre data-code-block-lang="python"><span>if a &lt; b:<br>    go()</span></pre>"""));
        file(
                "posts/2020-01-03_Thanks-111111111111.html",
                story("Thanks for this", "thanks-111111111111", "<p>Thanks for this!</p>"));
        file("posts/draft_Half-222222222222.html", story("Half a thought", "", "<p>Unfinished</p>"));
        file("profile/profile.html", "<section class=\"h-card\">Email address: mei@old.example</section>");

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactly("Long walk");
        assertThat(column("select title from posts")).containsExactlyInAnyOrder("Long walk", "Half a thought");
        Element text = text("/2020/01/02/long-walk/");
        assertThat(text.children().stream().map(Element::tagName)).containsExactly("h2", "p", "pre");
        assertThat(text.selectFirst("pre").wholeText()).contains("if a < b:\n    go()");
        assertThat(Stream.of("/@mei/long-walk-0a1b2c3d4e5f", "/long-walk-0a1b2c3d4e5f", "/p/0a1b2c3d4e5f")
                        .map(this::leadsTo))
                .containsOnly("/2020/01/02/long-walk/");
        assertThat(notes(report, Reason.RESPONSE)).hasSize(1);
        assertThat(report.count(Report.Thing.POSTS, Report.Outcome.SKIPPED)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void movableTypeKeepsItsAddressesCommentsAndLinesOfHyphens(String encoding) throws IOException {
        Report report =
                run(file("export.txt", MOVABLE_TYPE.replace("\n", "\r\n").getBytes(encoding)));

        assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrder("海辺の朝", "Rules and lines");
        Reply hatena = reader.get(leadsTo("/entry/2019/04/05/081500"));
        assertThat(hatena.html().select(".e-content").html()).isEqualTo("<p>朝の海。</p>");
        assertThat(hatena.texts(".comment .prose")).containsExactly("Lovely.");
        Reply classic = reader.get(leadsTo("/2010/01/rules-and-lines.html"));
        assertThat(classic.html().select(".e-content").text()).isEqualTo("One ----- two Three Four");
        assertThat(classic.html().select(".dt-published").attr("datetime")).isEqualTo("2010-01-02T00:30:00Z");
        assertThat(classic.texts(".post .tags a")).containsExactly("tea, green", "walks");
        assertThat(notes(report, Reason.UNPUBLISHED)).hasSize(1);
    }

    @Test
    void aMovableTypeFileThatIsCutShortImportsNothing() {
        assertThatThrownBy(() -> run(file("export.txt", MOVABLE_TYPE.substring(0, MOVABLE_TYPE.indexOf("Three") + 3))))
                .hasMessageContaining("export.txt");
        assertThat(column("select title from posts")).isEmpty();
    }

    @Test
    void anRssFileIsImportedWithItsLinks() throws IOException {
        Report report = run(file("index.rss", RSS));

        Reply post = reader.get(leadsTo("/notes/salt.html"));
        assertThat(post.texts("h1")).containsExactly("Salt & pepper");
        assertThat(post.texts(".post .byline .p-author")).containsExactly("Mei");
        assertThat(post.html().select(".e-content a").attr("href")).isEqualTo("/2010/05/05/cut/");
        assertThat(leadsTo("/index.rss")).isEqualTo("/rss.xml");
        assertThat(notes(report, Reason.SUMMARY_ONLY))
                .singleElement()
                .asString()
                .contains("Cut short");
    }

    @Test
    void atomsTextStaysTextAndItsDraftsStayDrafts() throws IOException {
        run(file("atom.xml", """
                <feed xmlns="http://www.w3.org/2005/Atom" xmlns:a="http://www.w3.org/2007/app"><title>Old</title>
                <entry><id>1</id><title>In XHTML</title><link href="https://old.example/x"/><updated>2011-02-03T10:00:00Z</updated>
                <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>Use &lt;em&gt; <b>well</b></p></div></content></entry>
                <entry><id>2</id><title>As text</title><link href="https://old.example/t"/><updated>2011-02-04T10:00:00Z</updated>
                <content>a &lt;b&gt; c</content></entry>
                <entry><id>3</id><title>Not ready</title><a:control><a:draft>yes</a:draft></a:control><content>Secret</content></entry>
                </feed>"""));

        assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrder("In XHTML", "As text");
        assertThat(text(leadsTo("/x")).text()).isEqualTo("Use <em> well");
        assertThat(text(leadsTo("/t")).text()).isEqualTo("a <b> c");
    }

    @Test
    void aCutOrMutatedExportIsImportedOrRefusedClearly() throws IOException {
        Random random = new Random(20_261_219);
        Map<String, String> samples = new TreeMap<>(Map.of(
                "posts.csv",
                SUBSTACK,
                "mt.txt",
                MOVABLE_TYPE,
                "feed.xml",
                RSS,
                "story.html",
                story("A title", "a-0a1b2c3d4e5f", "<pre>x</pre>")));
        for (Map.Entry<String, String> sample : samples.entrySet()) {
            for (int round = 0; round < 25; round++) {
                StringBuilder text = new StringBuilder(sample.getValue());
                int at = random.nextInt(text.length());
                text.replace(
                        at,
                        round % 3 == 0 ? text.length() : at + random.nextInt(12),
                        round % 2 == 0 ? "" : "\"<-:,\n9".substring(random.nextInt(7)));
                Path file = file(sample.getKey(), text.toString());

                Throwable thrown = catchThrowable(() -> run(file, DRY_RUN));

                assertThat(thrown)
                        .as(text.toString())
                        .satisfiesAnyOf(
                                none -> assertThat(none).isNull(),
                                refusal -> assertThat(refusal).isInstanceOf(Failure.class));
            }
        }
    }

    private static String story(String title, String canonical, String body) {
        return """
                <!DOCTYPE html><html><body><article class="h-entry"><header><h1 class="p-name">%s</h1></header>
                <section data-field="body" class="e-content"><section class="section"><div class="section-divider"><hr></div>
                <div class="section-content">%s</div></section></section><footer>%s</footer></article></body></html>""".formatted(title, body, canonical.isEmpty() ? "" : """
                        <a class="p-author">Mei</a><time datetime="2020-01-02T10:00:00.000Z"></time>
                        <a class="p-canonical" href="https://medium.com/@mei/%s">Canonical link</a>""".formatted(canonical));
    }
}
