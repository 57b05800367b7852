package blog.daybook.transfer.formats.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** When it is uncertain that a file was public, it becomes a draft, and the report says why. */
class DoubtsTest extends FolderTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "UNKNOWN_GENERATOR | _posts/ | next.config.js | ~~",
                "UNKNOWN_GENERATOR | docs/blog/ | package.json | {}",
                "DOUBTFUL_NAME | posts/My Drafts/ | notes.txt | ~~",
                "DOUBTFUL_NAME | content/posts/private/ | hugo.toml | ~~",
                "DOUBTFUL_RULE | content/posts/ | hugo.toml | [cascade",
                "DOUBTFUL_RULE | content/posts/ | hugo.yaml | cascade: {draft: true, target: {path: '/[a-p]*/**'}}",
                "DOUBTFUL_RULE | _posts/ | _config.yml | {a: &held {published: false}, defaults: [{values: *held}]}",
                "DOUBTFUL_RULE | content/ | pelicanconf.py | DEFAULT_METADATA = dict(status=state())",
                "DOUBTFUL_RULE | content/ | pelicanconf.py | ARTICLE_EXCLUDES = []; ARTICLE_EXCLUDES.append('notes')",
                "DOUBTFUL_RULE | posts/ | .eleventy.js | c.ignores.add(`${unready}/**`)",
                "DOUBTFUL_RULE | posts/ | gatsby-config.js | c = {options: {path: 'posts', ignore: live ? ['**/a*'] : []}}",
                "DOUBTFUL_RULE | posts/ | .eleventy.js | c.addPreprocessor('x', '*', (data) => { if (!data.approved) return false; })"
            })
    void publishOverridesADoubtButNotADraft(Reason reason, String posts, String config, String text)
            throws IOException {
        file(config, text);
        post(posts + "2020-01-01-a.md", "Doubtful", "date: 2020-01-01");
        post(posts + "2020-01-02-b.md", "Unready", "date: 2020-01-02\ndraft: true");

        Report report = run(folder);

        assertPosts("draft post Doubtful", "draft post Unready");
        assertThat(notes(report, reason)).singleElement().asString().startsWith(posts + "2020-01-01-a.md");

        run(folder, PUBLISH);

        assertPosts("post Doubtful", "draft post Unready");
    }

    @Test
    void aWordInANameCountsUnlessItIsThePostsSubject() throws IOException {
        post("private-keys.md", "Private keys", "");
        post("nfl-draft-picks.md", "Football", "");
        post("DRAFT-tea.md", "Tea", "");
        post("tea (draft).md", "A draft of tea", "");
        post("coffee_wip2.md", "Coffee", "");
        post("01-draft-cocoa.md", "Cocoa", "");
        post("草稿-matcha.md", "Matcha", "");
        post("milk.md", "'[WIP] Milk'", "");

        assertThat(notes(run(folder), Reason.DOUBTFUL_NAME)).hasSize(6);
        assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrder("Private keys", "Football");
    }

    @Test
    void frontMatterThatIsNotWhollyUnderstoodMakesADraft() throws IOException {
        post("a.md", "Tea: green", "");
        post("b.md", "\"Unclosed", "");
        post("c.md", "Garbled", "draft true\nslug: c");
        file("d.md", "---coffee\ntitle: 'Coffee'\n---\nText");
        file("e.md", "---js\n{title: 'Computed', draft: !process.env.LIVE}\n---\nText");
        file("f.md", "<!-- From the old site -->\n---\ndraft: true\n---\nText");

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactly("Tea: green");
        assertThat(notes(report, Reason.DOUBTFUL_FRONT_MATTER)).hasSize(4);
        assertThat(notes(report, Reason.DOUBTFUL_RULE)).containsExactly("e.md draft");
    }

    @Test
    void theImagesOfADraftGetNoOldAddress() throws IOException {
        importSite("""
                == hugo.toml
                == content/posts/plan/index.md
                ---
                draft: true
                ---
                ![](floor.png) ![](/posts/plan/roof.png)
                == content/posts/plan/roof.png
                == content/posts/plan/floor.png""");

        assertThat(column("select name from media")).hasSize(2);
        reader.get("/posts/plan/floor.png").expect(404);
        reader.get("/posts/plan/roof.png").expect(404);
    }

    @Test
    void permalinkSuppliesTheAddressesThatOnlyCodeKnows() throws IOException {
        file("pelicanconf.py", "ARTICLE_URL = make_url()");
        post("content/a.md", "Green tea", "date: 2020-01-02");

        assertThat(notes(run(folder), Reason.ADDRESS_UNKNOWN)).containsExactly("content/a.md ");

        Report report =
                run(folder, new ImportOptions(false, null, false, false, "", null, false, "/p/:year/:slug.htm"));

        assertThat(notes(report, Reason.ADDRESS_UNKNOWN)).isEmpty();
        assertThat(titleAt("/p/2020/green-tea.htm")).isEqualTo("Green tea");
    }

    @ParameterizedTest
    @CsvSource({
        "pelicanconf.py, content/, status: hidden, post Aside",
        "_config.yml, _posts/, hidden: true, post Aside",
        "_config.yml, source/_posts/, hide: true, post Aside",
        "hugo.toml, content/posts/, unlisted: true, post Aside",
        "hugo.toml, content/posts/, hidden: true, draft post Aside",
        "_config.yml, _posts/, 'hidden: true\nprivate: true', draft post Aside",
        "notes.txt, posts/, hidden: true, draft post Aside"
    })
    void aHiddenPostIsUnlistedOnlyWhereItWasCertainlyServed(String config, String posts, String mark, String result)
            throws IOException {
        file(config, config.endsWith(".yml") ? "title: Shed" : "");
        post(posts + "2020-01-01-a.md", "Aside", "date: 2020-01-01\n" + mark);

        run(folder);

        assertPosts(result);
        assertThat(column("select title from posts where published and listed")).isEmpty();
    }

    @Test
    void anyNameForADraftOrForHugosDatesHoldsAPostBack() throws IOException {
        file("hugo.toml", "");
        post("content/posts/a.md", "Expired", "date: 2020-01-01\nunpublishdate: 2021-01-01");
        post("content/posts/b.md", "Early", "date: 2020-01-01\npubdate: 2099-01-01");
        post("content/posts/c.md", "Also early", "date: 2020-01-01\npublished: 2099-01-01");
        post("content/posts/d.md", "Unready", "date: 2020-01-01\ndraft: false\nisDraft: true");
        post("content/posts/e.md", "Shown", "date: 2020-01-01\npublished: true");

        Report report = run(folder, PUBLISH);

        assertThat(report.states()).isEqualTo(Map.of("POSTS.DRAFT", 2L, "POSTS.SCHEDULED", 2L, "POSTS.PUBLISHED", 1L));
        assertThat(titleAt("/posts/e/")).isEqualTo("Shown");
    }
}
