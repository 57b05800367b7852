package blog.daybook.transfer.formats.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Small sites that were once imported wrongly. The first line of each sample says what is right. */
class FolderCasesTest extends FolderTest {

    private Report importCase(String name) throws IOException {
        return importSite(SampleSite.text("cases/" + name + ".txt"));
    }

    @ParameterizedTest
    @CsvSource({
        "astro-root, post Trowel, /blog/trowel/, Trowel",
        "bear-export, post Lantern|page Colophon of the shed, /lantern/, Lantern",
        "eleventy-js-draft, post Spoon|draft post Unready kettle, /content/blog/spoon/, Spoon",
        "eleventy-urls, post Ladle, /blog/ladle/, Ladle",
        "gatsby-pages, post Anvil|post Bellows, /anvil/, Anvil",
        "hugo-punctuated-name, post Gears|post 齿轮, /posts/gears-part-1/, Gears",
        "hugo-punctuated-name, post Gears|post 齿轮, /posts/齿轮笔记上/, 齿轮",
        "jekyll-blog-index, post Hinge, /2021/03/04/hinge.html, Hinge",
        "jekyll-defaults-unpublished, post Pencil|draft post Ledger, /2021/03/05/pencil.html, Pencil",
        "pelican-root, post Chisel, /notes/2018/chisel/, Chisel",
        "typecho-draft-folder, post Stamp|draft post Diary|draft post Unsent letter, /post/stamp/, Stamp"
    })
    void onlyTheContentArrivesAndItsAddressAnswers(String name, String posts, String address, String title)
            throws IOException {
        importCase(name);

        assertPosts(posts.split("\\|"));
        assertThat(titleAt(address)).isEqualTo(title);
    }

    @ParameterizedTest
    @CsvSource({
        "bear-export, Lantern, 2022-08-09T16:02:00Z",
        "eleventy-js-draft, Unready kettle, 2021-05-06T00:00:00Z",
        "pelican-root, Chisel, 2018-06-08T04:30:00Z"
    })
    void theDateIsReadAsTheGeneratorReadIt(String name, String title, Instant date) throws IOException {
        importCase(name);

        assertThat(jdbc.sql("select published_at from posts where title = ?")
                        .param(title)
                        .query(OffsetDateTime.class)
                        .single()
                        .toInstant())
                .isEqualTo(date);
        assertThat(column("select summary from posts")).noneMatch(text -> text.contains("const"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "colon-directives | /blog/wedge/ | .callout-note p:containsOwn(Tap it gently.)",
                "hugo-heading-id | /posts/plane/ | h2#two:matches(^Second part$) ~ dl dd:contains(Meaning)",
                "hugo-mermaid-tweet | /posts/pulley/ | pre:contains(A --> B) | a[href=https://x.com/someone/status/1]",
                "img-tag-baseurl | /2021/03/04/latch.html | img[src^=/media/]",
                "mdx-imports | /blog/shears/ | img[src^=/media/][alt=A blade] | .callout:contains(Oil them.)",
                "pelican-root | /notes/2018/chisel/ | img[src^=/media/]"
            })
    void theMarkupIsConverted(String name, String address, ArgumentsAccessor row) throws IOException {
        importCase(name);

        assertConverted(
                address, row.toList().stream().skip(2).map(String::valueOf).toArray(String[]::new));
    }

    private void assertConverted(String address, String... selectors) {
        Element text = textAt(address);
        assertThat(selectors)
                .allSatisfy(selector ->
                        assertThat(text.select(selector)).as(text.html()).hasSize(1));
        assertThat(text.text()).doesNotContain(":::", "{", "import ", "neighbour");
    }

    @Test
    void aSitesOwnShortcodeKeepsItsCode() throws IOException {
        importCase("hugo-own-code-shortcode");

        assertThat(textAt("/posts/rivet/").expectFirst("pre").wholeText().strip())
                .isEqualTo("fn names() -> Vec<String> {\n    vec![]\n}");
    }

    @Test
    void whatEleventyNeverBuiltIsADraftWithoutAnAddress() throws IOException {
        importCase("eleventy-permalink-false");

        assertPosts("draft post Whisk");
        assertThat(column("select source from redirects")).doesNotContain("/false");
    }

    @Test
    void eleventyTakesAStringAsOneTag() throws IOException {
        importCase("eleventy-urls");

        assertThat(column("select name from tags")).containsExactly("kitchen tools");
    }

    @Test
    void aBundleGivesItsCoverAndKeepsTheAddressesOfItsImages() throws IOException {
        importCase("hugo-bundle-feature");

        assertThat(column("select cover from posts order by title"))
                .containsExactly(leadsTo("/posts/drill/bit.png"), leadsTo("/posts/saw/featured.png"))
                .doesNotHaveDuplicates();
    }

    @Test
    void aTranslationIsLinkedToItsOriginal() throws IOException {
        importCase("hugo-translated-link");

        assertThat(column("select t.title || ' of ' || o.path from posts t join posts o on o.id = t.translation_of"))
                .containsExactlyInAnyOrder("Schraube of /2020/01/02/screw/", "Scheibe of /2021/03/04/washer/");
        assertConverted("/washer/", "a[href=/2020/01/02/screw/#size]");
        assertConverted("/de/washer/", "a[href=/2020/01/02/screw-de/#size]");
    }

    @Test
    void aShortPostGetsNoTitle() throws IOException {
        importCase("microblog-untitled");

        assertPosts("post ");
        assertThat(textAt("/2021/03/04/134512.html").text()).isEqualTo("A short thought.");
    }
}
