package blog.daybook.transfer.formats.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.media.Samples;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Sites whose rules are in their code, which is read and never run. */
class ScriptedSitesTest extends FolderTest {

    @Test
    void astrosLoadersRoutesAndFiltersCount() throws IOException {
        file("astro.config.ts", "export default defineConfig({ site: 'https://shed.example' });");
        file("src/content.config.ts", """
                const FOLDER = "src/data/blog";
                const blog = defineCollection({ loader: glob({ pattern: "**/[^_]*.md", base: `./${FOLDER}` }) });""");
        file("src/pages/writing/[...slug].astro", """
                ---
                import { getCollection } from "astro:content";
                const posts = await getCollection("blog", ({ data }) => data.ready);
                ---
                <p>It's here</p>""");
        file("src/assets/saw.png", Samples.picture("png", 30, 20));
        post(
                "src/data/blog/Wood/The Saw!.md",
                "Saw",
                "pubDatetime: 2021-03-04\nready: true\nheroImage: '@/assets/saw.png'\nheroImageAlt: Teeth");
        post("src/data/blog/axe.md", "Axe", "pubDatetime: 2021-03-04");
        post("src/data/blog/_awl.md", "Awl", "pubDatetime: 2021-03-04\nready: true");
        post("src/content/clients/ann.md", "Ann", "");
        post("src/pages/about.md", "About", "");
        post("docs/setup.md", "Setup", "");

        Report report = run(folder);

        assertPosts("post Saw", "draft post Axe", "draft post Awl", "draft page Ann", "page About");
        assertThat(pageAt("/writing/wood/the-saw/").select("img[src^=/media/][alt=Teeth]"))
                .hasSize(1);
        assertThat(notes(report, Reason.NOT_CONTENT)).containsExactly("docs/setup.md ");
    }

    @Test
    void gatsbysSourcesAndQueriesCount() throws IOException {
        file("gatsby-config.js", """
                module.exports = { siteMetadata: { title: `Shed` }, plugins: [
                  { resolve: `gatsby-source-filesystem`, options: { path: `${__dirname}/content/blog`, name: `blog` } }] }""");
        file("gatsby-node.js", """
                graphql(`{ allMdx(filter: { frontmatter: { published: { eq: true } } }) { nodes { id } } }`);
                createPage({ path: `/writing${node.fields.slug}` });""");
        post("content/blog/saw/index.md", "Saw", "date: 2021-03-04\npublished: true");
        post("content/blog/saw/index.hu.md", "Fűrész", "date: 2021-03-04\npublished: true");
        post("content/blog/axe.md", "Axe", "date: 2021-03-04");
        post("content/ideas/awl.md", "Awl", "date: 2021-03-04");

        run(folder);

        assertPosts("post Saw", "post Fűrész", "draft post Axe");
        assertThat(leadsTo("/writing/saw/")).isEqualTo("/2021/03/04/saw/");
        assertThat(leadsTo("/hu/writing/saw/")).isEqualTo("/2021/03/04/saw-hu/");
    }

    @Test
    void eleventysComputedPermalinksAreJudgedByTheFieldsThatTheyRead() throws IOException {
        file(".eleventy.js", "module.exports = () => ({ dir: { input: 'src' } });");
        file("src/posts/posts.11tydata.js", """
                module.exports = { eleventyComputed: {
                  permalink: (data) => data.draft ? false : `/p/${data.page.fileSlug}/` } };""");
        file("src/articles/articles.11tydata.js", """
                module.exports = { eleventyComputed: { permalink(data) { if (data.embargo) { return false; } } } };""");
        post("src/posts/2021-03-04-saw.md", "Saw", "date: git Last Modified\neleventyExcludeFromCollections: true");
        post("src/articles/axe.md", "Axe", "date: 2021-03-04");
        post("src/tags.md", "Tags", "pagination: {data: collections}");

        run(folder);

        assertPosts("post Saw", "draft post Axe");
        assertThat(titleAt("/p/saw/")).isEqualTo("Saw");
        assertThat(reader.get("/feed.xml").text()).doesNotContain("Saw");
    }

    @Test
    void octopressKeepsItsPostsUnderBlog() throws IOException {
        file("Rakefile", "source_dir = 'source'");
        file("_config.yml", "source: source");
        post("source/_posts/2012-03-04-saw.markdown", "Saw", "categories: [Hand Tools, C++]");
        post("CHANGELOG.markdown", "Changes", "");

        assertThat(run(folder).format()).isEqualTo("Octopress");
        assertPosts("post Saw");
        assertThat(titleAt("/blog/2012/03/04/saw/")).isEqualTo("Saw");
        assertThat(leadsTo("/blog/categories/hand-tools/")).isEqualTo("/tags/hand-tools/");
        assertThat(leadsTo("/blog/categories/c-plus-plus/")).startsWith("/tags/c");
    }

    @Test
    void zolaTakesTheDateOutOfTheName() throws IOException {
        file("config.toml", "base_url = 'https://shed.example'\nignored_content = ['*.old.md']");
        file("content/blog/2021-03-04-Café table.md", "+++\ntitle = 'Table'\n+++\nText");
        file("content/blog/a.old.md", "+++\ntitle = 'Old'\n+++\nText");

        run(folder);

        assertPosts("post Table", "draft post Old");
        assertThat(titleAt("/blog/cafe-table/")).isEqualTo("Table");
    }

    @Test
    void zolasSortedSectionsAndEnclosingShortcodesCount() throws IOException {
        file("config.toml", "base_url = 'https://shed.example'");
        file("content/log/_index.md", "+++\nsort_by = 'date'\n+++\n");
        file("content/log/idea.md", "+++\ntitle = 'Idea'\n+++\nText");
        file(
                "content/log/saw.md",
                "+++\ntitle = 'Saw'\ndate = 2021-03-04\n+++\n{% note(title=\"Care\") %}\nOil it.\n{% end %}");

        run(folder);

        assertPosts("post Saw", "draft page Idea");
        assertThat(textAt("/log/saw/").select(".callout").text()).isEqualTo("Care Oil it.");
        assertThat(leadsTo("/log/")).isEqualTo("/archive/");
    }

    @Test
    void astrosLanguagesFileEndingsAndRedirectsAnswer() throws IOException {
        file("astro.config.mjs", """
                export default defineConfig({ i18n: { defaultLocale: 'en', locales: ['en', 'de'] },
                  build: { format: 'file' }, redirects: { '/tools': '/tags/', '/old/[id]': '/new/[id]' } });""");
        file("src/pages/[...lang]/log/[...slug].astro", "---\nconst all = await getCollection('blog');\n---");
        post("src/content/blog/en/saw.md", "Saw", "publishedDate: 2021-03-04");
        post("src/content/blog/de/saw.md", "Säge", "publishedDate: 2021-03-04");

        run(folder);

        assertThat(leadsTo("/log/saw.html")).isEqualTo("/2021/03/04/saw/");
        assertThat(titleAt("/en/log/saw")).isEqualTo("Saw");
        assertThat(titleAt("/de/log/saw.html")).isEqualTo("Säge");
        assertThat(leadsTo("/tools")).isEqualTo("/tags/");
    }

    @Test
    void aGatsbyThemeNamesAPostAfterItsTitle() throws IOException {
        file("gatsby-config.ts", "export default { plugins: [`a-theme`] }");
        post("content/posts/one/index.mdx", "Ann's saw", "date: 2021-03-04");

        run(folder);

        assertThat(titleAt("/anns-saw")).isEqualTo("Ann's saw");
    }

    @Test
    void microBlogsListOfPhotosIsNoCover() throws IOException {
        post("2021/03/04/saw.md", "Saw", "microblog: false\nimages: [https://cdn.example/saw.jpg]");

        run(folder);

        assertThat(column("select cover from posts")).containsExactly("");
    }

    @Test
    void bearsTagsMayBeAListInJson() throws IOException {
        post("saw.md", "Saw", "published_date: 2021-03-04\nis_page: 'False'\nall_tags: '[\"hand tools\", \"wood\"]'");

        run(folder);

        assertThat(column("select name from tags")).containsExactlyInAnyOrder("hand tools", "wood");
    }
}
