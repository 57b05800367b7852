package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.old.Reason;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each static site generator did with a folder, beyond what its files say. */
class GeneratorsImportTest extends ImportTest {

    private static final String PUBLIC_TITLES = "select title from posts where public_from is not null";

    @Test
    void whatJekyllNeverBuiltArrivesAsADraft() throws IOException {
        file("_config.yml", "exclude: [notes/]\ncollections: {recipes: {output: true}}");
        post("_posts/2020-01-01-a.md", "Open", "");
        post("_recipes/b.md", "Collected", "");
        post("_posts/idea.md", "Undated", "");
        post("_templates/post.md", "Template", "");
        post("notes/c.md", "Excluded", "");
        post("_posts/2020-01-02-d.md", "Paid", "status: published\nvisibility: paid");
        post("_posts/2020-01-03-e.md", "Unknown", "status: wip");

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrder("Open", "Collected");
        assertThat(notes(report, Reason.UNPUBLISHED)).hasSize(3);
        assertThat(notes(report, Reason.PRIVATE)).hasSize(2);
    }

    @Test
    void jekyllsDefaultsHtmlPagesAndCommentsInFrontMatterArrive() throws IOException {
        file("_config.yml", "defaults:\n- scope: {type: posts}\n  values: {permalink: '/:categories/:title/'}");
        file(
                "_posts/2020-01-01-a.md",
                "---\ncategories: [Web Dev]\ncomments:\n- {id: 1, author: Li, content: Thanks}\n---\n* TOC\n{:toc}\n\n##Tea");
        file("about.html", "---\ntitle: About\n---\n<p>Me</p>");
        file("archive.html", "---\ntitle: All\n---\n{% for post in site.posts %}{% endfor %}");

        Report report = run(folder);

        assertThat(reader.get(leadsTo("/web%20dev/a/")).texts(".prose h2, .prose li, .comment .prose"))
                .containsExactly("Tea", "Thanks");
        assertThat(text(leadsTo("/about.html")).text()).isEqualTo("Me");
        assertThat(notes(report, Reason.NOT_A_POST)).containsExactly("archive.html ");
    }

    @Test
    void hugosPermalinksAnswerAndItsDraftSectionsStayDrafts() throws IOException {
        file("config/_default/config.toml", "title = 'Tea'");
        file("config/_default/permalinks.toml", "post = '/p/:slug/'");
        post("content/post/a.md", "Go 1.10，你好", "date: 2020-01-01");
        post("content/diary/_index.md", "Diary", "cascade: {draft: true}");
        post("content/diary/b.md", "Secret", "date: 2020-01-02");

        run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactly("Go 1.10，你好");
        assertThat(leadsTo("/p/go-1.10你好/")).isEqualTo("/2020/01/01/a/");
    }

    @Test
    void hexosLinesBreakAndItsTagsLeaveTheTextBelowThemAlone() throws IOException {
        file("source/_posts/a.md", """
            ---
            date: 2020-01-01
            categories: [技术, Java]
            ---
            {% asset_img a.png %}
            ## Heading
            *One*
            {% link An example https://example.org/ %}

            a | b
            --- | ---
            1 | 2""");
        post("source/_discarded/b.md", "Discarded", "");

        run(folder);

        assertThat(text("/2020/01/01/a/").select("img, h2, em + br, a[href='https://example.org/'], table"))
                .hasSize(5);
        assertThat(column(PUBLIC_TITLES)).containsExactly("A");
        assertThat(Stream.of("/categories/技术/Java/", "/archives/2020/01/", "/page/1/")
                        .map(this::leadsTo))
                .containsExactly("/tags/java/", "/2020/01/", "/?page=1");
    }

    @Test
    void aVaultThatMarksNotesForPublishingKeepsTheOthersPrivate() throws IOException {
        file(".obsidian/app.json", "{}");
        file("Blog/2020-01-01-a.md", "---\npublish: true\n---\nShown %% not this %%");
        file("Blog/2020-01-02-diary.md", "Secret");

        run(folder.resolve("Blog"));

        assertThat(column(PUBLIC_TITLES)).containsExactly("A");
        assertThat(text("/2020/01/01/a/").text()).isEqualTo("Shown");
    }

    private void post(String name, String title, String fields) throws IOException {
        file(name, "---\ntitle: " + title + "\n" + fields + "\n---\nText");
    }
}
