package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Jekyll and Hugo did with a folder, beyond what its files say. */
@Tag("h2-only")
class GeneratorsImportTest extends ImportTest {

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
    void hugosLanguagesKeepTheirAddressesAndLinkAmongThemselves() throws IOException {
        file("hugo.toml", """
                [permalinks]
                posts = '/:year/:slug/'
                [languages.en]
                contentDir = 'content/en'
                [languages.sv]
                contentDir = './content/sv/'""");
        post("content/en/posts/tea.md", "Green tea", "date: 2020-01-01");
        post("content/sv/about/_index.md", "Om", "draft: true");
        post("content/en/about/team.md", "Team", "");
        post("content/en/about.md", "About", "date: 2020-01-01");
        post("content/sv/posts/tea.md", "Te", "date: 2020-01-01");
        file("content/sv/posts/cup.md", "---\ndate: 2020-01-02\n---\n[Te]({{< ref \"tea.md\" >}})");

        run(folder);

        assertThat(reader.get(leadsTo("/2020/green-tea/")).texts("h1")).containsExactly("Green tea");
        assertThat(reader.get(leadsTo("/sv/2020/te/")).texts("[lang=sv] h1, h1[lang=sv]"))
                .containsExactly("Te");
        assertThat(text("/2020/01/02/cup/").select("a").attr("href")).isEqualTo(leadsTo("/sv/2020/te/"));
        assertThat(column(PUBLIC_TITLES)).contains("Team");
        reader.get("/about/").expect(200);
    }

    @Test
    void whatHugoIgnoredOrKeptInABundleArrivesAsADraft() throws IOException {
        file("hugo.toml", "baseURL = '/'\nignoreFiles = ['/wip$', '\\.old\\.md$']");
        post("content/posts/trip/index.md", "Trip", "date: 2020-01-01");
        post("content/posts/trip/notes/costs.md", "Costs", "");
        post("content/posts/wip/a.md", "Unfinished", "date: 2020-01-01");
        post("content/posts/b.old.md", "Old", "date: 2020-01-01");

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactly("Trip");
        assertThat(notes(report, Reason.UNPUBLISHED)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{wip", "^/content/posts/[[:digit:]]+", "(.*){1,20}(.*){1,20}\\1!"})
    void aPatternOfIgnoredFilesThatCannotBeEvaluatedMakesDrafts(String pattern) throws IOException {
        file("hugo.toml", "baseURL = '/'\nignoreFiles = ['" + pattern + "']");
        post("content/posts/1-notes.md", "Notes", "date: 2020-01-01");

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).isEmpty();
        assertThat(notes(report, Reason.DOUBTFUL_RULE))
                .singleElement()
                .asString()
                .endsWith("ignoreFiles: " + pattern);
    }
}
