package blog.daybook.transfer.formats.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The markup of other generators is converted, or else reported. */
class DialectsTest extends FolderTest {

    private static final String ADDRESS = "/2020/01/01/a/";

    @Test
    void everySpellingOfACalloutBecomesOne() throws IOException {
        file("2020-01-01-a.md", """
                :::tip[One]
                *Text*
                :::

                ::: warning Two
                Text
                :::

                !!! danger "Three"
                    Text

                    More

                > Text
                {: .prompt-info }

                Text
                {: .notice--warning}

                {{< admonition type=tip title="Six" >}}
                Text
                {{< /admonition >}}

                > [!example]
                > Text

                ```
                Write
                :::note
                ```""");

        run(folder);

        assertThat(textAt(ADDRESS).select(".callout").stream()
                        .map(box -> box.className().substring(16) + " " + box.text()))
                .containsExactly(
                        "tip One Text",
                        "warning Two Text",
                        "caution Three Text More",
                        "note Info Text",
                        "warning Warning Text",
                        "tip Six Text",
                        "note Example Text");
        assertThat(textAt(ADDRESS).select("pre").text()).isEqualTo("Write\n:::note");
    }

    @Test
    void formulasAreTypesetWhereTheOldSiteHadThemOn() throws IOException {
        String text =
                "$a_1$, \\(b^2\\) and \\\\(c\\_3\\\\) cost $5 or $6 \\[1\\].\n\n\\[\n{{d}} = 4\n\\]\n\n`$e$` <code>$f/$g</code>\n\n{% highlight sh %}\n$h/$i\n{% endhighlight %}";
        file("2020-01-01-a.md", "---\nmath: true\n---\n" + text);
        file("2020-01-01-b.md", text);
        file(
                "2020-01-01-c.html",
                "---\nmath: true\n---\n<p title='$t$'>$a_1$, \\(b &lt; c\\) <code>$f$</code></p>\n<p>\\[d = 4\\]</p><b>$5</b> 6$");

        run(folder);

        assertThat(textAt(ADDRESS).select("math annotation").eachText())
                .containsExactly("a_1", "b^2", "c_3", "{{d}} = 4");
        assertThat(textAt(ADDRESS).text()).contains("cost $5 or $6 [1].", "$e$", "$f/$g", "$h/$i");
        assertThat(textAt("/2020/01/01/b/").select("math")).isEmpty();
        Element html = textAt("/2020/01/01/c/");
        assertThat(html.select("math annotation").eachText()).containsExactly("a_1", "b < c", "d = 4");
        assertThat(html.select("p[title]").attr("title")).isEqualTo("$t$");
        assertThat(html.text()).endsWith("$5 6$");
    }

    @Test
    void kramdownsIdsStayAndItsRemarksGo() throws IOException {
        file("2020-01-01-a.md", """
                ## One
                {: #first .wide}

                ## Two {#second .wide}

                [Link](https://x.example/){:target="_blank"} {::comment}Not for readers{:/comment}""");

        Report report = run(folder);

        assertThat(textAt(ADDRESS).select("h2").eachAttr("id")).containsExactly("first", "second");
        assertThat(textAt(ADDRESS).text()).isEqualTo("One Two Link");
        assertThat(notes(report, Reason.UNKNOWN_COMPONENT)).containsExactly("2020-01-01-a.md {:target=\"_blank\"}");
    }

    @Test
    void componentsGiveWayToTheirTextAndCodeIsLeftAlone() throws IOException {
        file("2020-01-01-a.mdx", """
                import {
                  Tabs,
                } from '../tabs';
                export const size = {

                  wide: true };

                import duties are high. {count}

                <Tabs labels={["a", "b"]} onPick={() => { a > b }}>
                    <Tab>
                        *Inner*

                        ```js
                        import a from 'a';
                        <B>{c}</B>
                        ```
                    </Tab>
                </Tabs>

                <span style={{color: 'red'}}>Red</span> `<C />` <Chart data={rows} />""");

        Report report = run(folder);

        Element text = textAt(ADDRESS);
        assertThat(text.select("em, code").eachText())
                .containsExactly("Inner", "import a from 'a';\n<B>{c}</B>", "<C />");
        assertThat(text.text()).startsWith("import duties are high. Inner").endsWith("Red <C />");
        assertThat(notes(report, Reason.UNKNOWN_COMPONENT)).hasSize(4);
    }

    @Test
    void aSitesOwnShortcodeThatHidesItsTextStillHidesIt() throws IOException {
        Report report = importSite("""
                == hugo.toml
                == layouts/shortcodes/aside.html
                {{ if .Inner }}{{ end }}
                == themes/t/layouts/shortcodes/box.html
                <div>{{ .Inner | markdownify }}</div>
                == content/posts/a.md
                ---
                date: 2020-01-01
                ---
                {{< aside >}}Secret{{< /aside >}}{{< box >}}Shown{{< /box >}} {{< chart >}}""");

        assertThat(textAt(ADDRESS).text()).isEqualTo("Shown {{< chart >}}");
        assertThat(notes(report, Reason.UNKNOWN_SHORTCODE)).containsExactly("content/posts/a.md {{< chart >}}");
    }

    @Test
    void pelicansLinksAndCodeAreConverted() throws IOException {
        importSite("""
                == pelicanconf.py
                == content/one.md
                Title: A
                Date: 2020-01-01
                Tags: hand tools

                [Two]({filename}/sub/two.md) [Tools]({tag}hand-tools)

                    :::python
                    print(1)
                == content/sub/two.md
                Title: B
                Date: 2020-01-02

                Text""");

        assertThat(textAt("/a.html").select("a").eachAttr("href"))
                .containsExactly("/2020/01/02/b/", "/tags/hand-tools/");
        assertThat(textAt("/a.html").select("pre").text()).isEqualTo("print(1)");
        assertThat(leadsTo("/tag/hand-tools.html")).isEqualTo("/tags/hand-tools/");
    }
}
