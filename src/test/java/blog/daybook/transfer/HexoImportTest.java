package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("h2-only")
class HexoImportTest extends ImportTest {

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
    void boldChineseMayEndInPunctuation() throws IOException {
        file("source/_posts/2020-01-01-a.md", "**注意：**这是**重点**，见**《茶经》**一书。`**码：**字`");

        run(folder);

        assertThat(text("/2020/01/01/a/").select("strong").eachText()).containsExactly("注意：", "重点", "《茶经》");
    }

    @Test
    void whatHexoLockedOrSkippedStaysFromReaders() throws IOException {
        file("_config.yml", "skip_render: [_posts/raw/**, '*.md']\nencrypt: {tags: [{name: Diary, password: x}]}");
        post("source/_posts/a.md", "Locked", "tags: [tea, diary]");
        post("source/_posts/raw/b.md", "Skipped", "");
        file("source/_posts/c.md", "password: hunter\n\n# tags: none\ntitle: Unfenced\n---\nText");
        file(
                "source/_posts/d.md",
                "\"title\": \"Open\",\n\"date\": \"2020/1/2\"\n;;;\n`${#code}` Shown {# not {{ this }} #}{% raw %}{# raw #}{% endraw %}");

        Report report = run(folder);

        assertThat(column(PUBLIC_TITLES)).containsExactly("Open");
        assertThat(notes(report, Reason.PASSWORD)).containsExactly("source/_posts/a.md ", "source/_posts/c.md ");
        assertThat(text("/2020/01/02/d/").text()).isEqualTo("${#code} Shown {# raw #}");
    }

    /** The hash is one that Hexo 7 made. */
    @ParameterizedTest
    @CsvSource({
        "':category/:year/:title/', '', /uncategorized/2020/a/",
        "':category/:title.html', 'categories: [生活, Node.js]', /life/Node-js/a.html",
        "'posts/:hash/', '', /posts/d89bbd7b91cb/",
        "'p/:abbrlink.html', 'abbrlink: 12345', /p/12345.html",
        "'p/:title/', 'url: https://other.example/x/', /p/a/",
        "'p/:title/', 'url: 77.html', /p/a/",
        "'p/:title/', 'url: 77.html', /77.html"
    })
    void aPostAnswersAtItsPermalink(String pattern, String fields, String address) throws IOException {
        file("_config.yml", """
                url: https://old.example
                timezone: Asia/Shanghai
                permalink: %s
                new_post_name: :year-:month-:day-:title.md
                category_map: {生活: life}""".formatted(pattern));
        post("source/_posts/2020-03-04-a.md", "Tea", "date: 2020-03-04 10:00:00\n" + fields);

        run(folder);

        assertThat(leadsTo(address)).isEqualTo("/2020/03/04/a/");
    }

    @Test
    void itsListsAndPagesKeepTheirAddresses() throws IOException {
        file("_config.yml", "language: [de, en]\ntag_map: {C++: cpp}");
        post("source/_posts/a.md", "Tea", "date: 2020-03-04\ntags: [C++, Node.js]");
        post("source/projects/pot.md", "Pot", "date: 2020-01-01");
        file("source/categories/index.md", "---\ntitle: Categories\ntype: categories\n---\n");

        run(folder);

        assertThat(Stream.of("/archives/2020/", "/archives/page/1/", "/categories/", "/projects/pot.html")
                        .map(this::leadsTo))
                .containsExactly("/2020/", "/?page=1", "/tags/", "/pot/");
        assertThat(Stream.of("/tags/Node-js/", "/tag/cpp/"))
                .allSatisfy(tag -> assertThat(reader.get(leadsTo(tag)).text()).contains("Tea"));
        assertThat(reader.get("/").html().selectFirst("html").attr("lang")).isEqualTo("de");
    }

    @Test
    void theTagsOfHexoAndItsThemesReadAsText() throws IOException {
        post("source/_posts/pot.md", "The pot", "date: 2020-01-01");
        file("source/_posts/a.md", """
            ---
            date: 2020-01-02
            mathjax: true
            ---
            {% post_link pot %} {% post_link 'The pot' %} {% post_link pot 'A label' false %} {% label info@Hot %}

            {% code lang:js %}
            a*b*c // <tag>
            {% endcode %}
            {% note warning no-icon Mind this %}
            It *spills*
            {% endnote %}
            {% tabs kinds %}
            <!-- tab Green @leaf -->
            Mild
            <!-- endtab -->
            {% endtabs %}

            $x_1 * y_2 * z$ costs $5 or $6.

            $$
            \\{a\\} \\\\ b
            $$""");

        Report report = run(folder);

        Element text = text("/2020/01/02/a/");
        assertThat(text.select("a[href='/2020/01/01/pot/']").eachText())
                .containsExactly("The pot", "The pot", "A label");
        assertThat(text.select("code, annotation").eachText())
                .containsExactly("a*b*c // <tag>", "x_1 * y_2 * z", "\\{a\\} \\\\ b");
        assertThat(text.select("mark, strong, .callout-title, .callout em").eachText())
                .containsExactly("Hot", "Mind this", "spills", "Green");
        assertThat(notes(report, Reason.UNKNOWN_SHORTCODE)).isEmpty();
    }
}
