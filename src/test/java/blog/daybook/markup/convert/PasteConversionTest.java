package blog.daybook.markup.convert;

import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasteConversionTest {

    @Test
    void googleDocs() {
        String plain = "<span style='font-family:Arial;font-weight:400;white-space:pre;white-space:pre-wrap'>";
        String code = "<span style='font-family:\"Roboto Mono\",monospace;white-space:pre-wrap'>";
        String link = "<a href='https://www.google.com/url?q=https://a.example/?x%3D1%26y%3D2&amp;sa=D'>";
        assertThat(HtmlToMarkdown.ofPaste("""
                <meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1">
                <h2 dir="ltr"><span style="font-weight:700">Plans</span></h2>
                <p dir="ltr">PLAINWe </span><span style="font-weight:700">must </span><span
                 style="font-weight:700;font-style:italic">go</span>PLAIN to </span>LINK<span
                 style="text-decoration:underline">the </span></a>LINK<span style="font-style:italic">sea</span></a>PLAIN
                with </span>CODEgit pull</span></p><br>
                <ul><li aria-level="1"><p role="presentation">PLAINOne</span></p></li>
                <ul><li aria-level="2"><p>PLAINInner</span></p></li></ul><li><p>PLAINTwo</span></p></li></ul>
                <p>Tasks</p><ul><li role="checkbox" aria-checked="true"><img src="data:image/png;base64,AA"><p><span
                 style="text-decoration:line-through">Done</span></p></li></ul>
                <p>CODEif (a) {</span></p><p>CODE    b();</span></p><br><p>CODE}</span></p>
                <div align="left"><table style="border:none"><colgroup><col width="9"></colgroup><tbody>
                <tr><td><p><span style="font-weight:700">Day</span></p></td><td><p>PLAINKm</span></p></td></tr>
                <tr><td><p>PLAINMon</span></p><p>PLAINTue</span></p></td><td><br></td></tr></tbody></table></div></b>""".replace("PLAIN\n", "PLAIN ")
                        .replace("PLAIN", plain)
                        .replace("CODE", code)
                        .replace("LINK", link)))
                .isEqualTo("""
                        ## Plans

                        We **must *go*** to [the *sea*](https://a.example/?x=1&y=2) with `git pull`

                        - One
                          - Inner
                        - Two

                        Tasks

                        - [x] Done

                        ```
                        if (a) {
                            b();

                        }
                        ```

                        | Day | Km |
                        | --- | --- |
                        | Mon<br>Tue |  |""");
    }

    @Test
    void word() {
        String item = "<p class=MsoListParagraph style='text-indent:-.25in;mso-list:%s lfo1'><![if !supportLists]>"
                + "<span style='font-family:\"Courier New\"'><span style='mso-list:Ignore'>%s<span>&nbsp;&nbsp; </span>"
                + "</span></span><![endif]>%s<o:p></o:p></p>\r\n";
        assertThat(HtmlToMarkdown.ofPaste("<html><head><title>Draft</title><style><!-- p {margin:0} --></style>"
                        + "<!--[if gte mso 9]><xml><w:View>Normal</w:View></xml><![endif]--></head><body lang=EN-GB>"
                        + "<!--StartFragment--><p class=MsoTitle>Report<o:p></o:p></p>"
                        + "<p class=MsoNormal><a name=_Toc1></a>A <b style='mso-bidi-font-weight:normal'>bold\r\nline</b>"
                        + "<span style='mso-spacerun:yes'>&nbsp; </span>of 5&nbsp;km<img src='file:///C:/clip.png'></p>"
                        + "<p class=MsoNormal><o:p>&nbsp;</o:p></p>"
                        + item.formatted("l0 level1", "·", "Fruit")
                        + item.formatted("l0 level2", "o", "Pears")
                        + item.formatted("l0 level1", "·", "Bread")
                        + item.formatted("l1 level1", "3.", "Third")
                        + item.formatted("l1 level2", "a)", "Part")
                        + item.formatted("l1 level1", "4.", "Fourth")))
                .isEqualTo("""
                        # Report

                        A **bold line** of 5\u00A0km

                        - Fruit
                          - Pears
                        - Bread

                        3. Third
                           1. Part
                        4. Fourth""");
    }

    @Test
    void wordInTheBrowser() {
        String item =
                "<div class=ListContainerWrapper><ul><li data-listid=1 data-aria-level=%d><p>%s</p></li></ul></div>";
        assertThat(HtmlToMarkdown.ofPaste("<p role=heading aria-level=2>Shop</p>" + item.formatted(1, "a")
                        + item.formatted(2, "b") + item.formatted(1, "c")))
                .isEqualTo("## Shop\n\n- a\n  - b\n- c");
    }

    @Test
    void libreOffice() {
        assertThat(HtmlToMarkdown.ofPaste("""
                <h1 class="western">Title</h1>
                <ol>
                	<li><p style="margin-bottom: 0"><font face="Liberation Serif"><i>One</i></font></p>
                	<ol type="a"><li><p>Part</p></li></ol></li>
                	<li><p>Run <font face="Liberation Mono, monospace">make</font></p></li>
                </ol>
                <pre class="western">a</pre><pre class="western">  b</pre>"""))
                .isEqualTo("# Title\n\n1. *One*\n   1. Part\n2. Run `make`\n\n```\na\n  b\n```");
    }

    @Test
    void aWebPage() {
        assertThat(HtmlToMarkdown.ofPaste("""
                <h2 id="use" style="color:red;font-weight:600">Use<a href="https://a.example/#use">¶</a></h2>
                <p style="text-align:center">x<sup>2</sup><span>&nbsp;</span><a href="javascript:a()">here</a>
                <span style="display:none">hidden</span><script>a()</script><svg><text>icon</text></svg></p>
                <div class="highlight-source-java"><pre><span>int</span> a;\n</pre><button>Copy</button></div>
                <figure><div><img src="data:image/gif;base64,AA" data-src="https://a.example/a.png" alt="A" width=9></div>
                <figcaption>A <b>pear</b></figcaption></figure>
                <a href="https://a.example/b"><h3>Card</h3><p>Teaser</p></a>
                <table role=presentation><tr><td>Left</td><td>Right</td></tr></table>
                <table><tr><td colspan=2 style="color:red">Wide</td></tr><tr><td>a</td><td>b</td></tr></table>""")).isEqualTo("""
                        ## Use

                        x<sup>2</sup> here

                        ```java
                        int a;
                        ```

                        ![A](https://a.example/a.png "A pear")

                        ### [Card](https://a.example/b)

                        [Teaser](https://a.example/b)

                        Left

                        Right

                        <table><tr><th colspan="2">Wide</th></tr><tr><td>a</td><td>b</td></tr></table>""");
    }

    @Test
    void aSiteInAMonospacedFontIsStillProse() {
        assertThat(HtmlToMarkdown.ofPaste("<p style='font-family:monospace'>Just <b>words</b></p>"))
                .isEqualTo("Just **words**");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# 1 *a* _b_ `c` ~~d~~ <b>e</b> &amp; \\",
                "[[A post]] and [[recent_posts]] and [a](b) and ![c](d)",
                "$$x^2$$ and $`y`$ and $z$",
                "https://www.youtube.com/watch?v=abcdefg",
                "[!NOTE]",
                "1) Title {#anchor}",
                "---"
            })
    void textStaysText(String text) {
        for (String shape : new String[] {"<p>%s</p>", "<h2>%s</h2>", "<blockquote>%s</blockquote>"}) {
            Element page = Rendering.page(HtmlToMarkdown.ofPaste(shape.formatted(Entities.escape(text))));

            assertThat(page.text()).isEqualTo(text);
            assertThat(page.select(":not(body, p, h2, blockquote, span[lang])")).isEmpty();
        }
    }
}
