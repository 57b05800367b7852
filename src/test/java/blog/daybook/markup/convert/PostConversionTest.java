package blog.daybook.markup.convert;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.markup.Format;
import blog.daybook.markup.sanitise.HtmlParser;
import java.util.Random;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PostConversionTest {

    private static final String[] WORDS =
            ("word 字 * ** _ ` ``` ~ ~~ # > - + 1. 2) = --- | \\ [ ] ( ) ! < <b> &amp; & $ $5 : "
                            + "\" . , [^1] [x]: {#a} [!NOTE] http://a.example/b_c www.a.example a@b.example")
                    .split(" ");

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '¤', textBlock = """
            <h2 class="wp-block-heading">A <em>title</em></h2><p>Text</p> → ## A *title*⏎⏎Text
            <!-- wp:paragraph --><p>One</p><!-- /wp:paragraph --><!--more--><p>Two</p> → One⏎⏎<!--more-->⏎⏎Two
            <p><b>bold </b>and<i> slanted</i> <s>gone</s></p> → **bold** and *slanted* ~~gone~~
            <p><b>Note:</b>text and <b>more</b></p> → <strong>Note:</strong>text and **more**
            <p><b>see <a href="/a b" title='"x"'>this</a> too</b></p> → **see [this](</a b> "\\"x\\"") too**
            <p>Look!<a href="https://a.example/">https://a.example/</a></p> → Look!<https://a.example/>
            one<br>two<br><br>three → one\\⏎two⏎⏎three
            <ul><li>a<ol><li>b</li></ol></li></ul><ul><li>c</li></ul> → - a⏎  1. b⏎⏎* c
            <ol start="9"><li><p>a</p><p>b</p></li><li><p>c</p></li></ol> → 9. a⏎⏎   b⏎⏎10. c
            <blockquote><p>a</p><cite>b</cite></blockquote><hr> → > a⏎>⏎> <cite>b</cite>⏎⏎---
            <pre class="brush: js">a ``` b⏎⏎  c</pre> → ````js⏎a ``` b⏎⏎  c⏎````
            <table><tr><th align=right>a</th><tr><td align=right><code>b|c</code></table> → | a |⏎| --: |⏎| `b\\|c` |
            <figure class="wp-block-image"><img src="/a.png" alt="[x]" class="wp-image-4"></figure> → ![\\[x\\]](/a.png)
            <p>H<sub>2</sub>O costs $5 or 2 * 3, in snake_case</p> → H<sub>2</sub>O costs $5 or 2 * 3, in snake_case
            <p>1. *not* [a list]</p> → 1\\. \\*not\\* \\[a list]
            <p>See [[Another_post|this]] at www.a.example</p> → See [[Another_post|this]] at www<!---->.a.example
            """)
    void writesTheMarkdownThatAPersonWould(String html, String markdown) {
        assertThat(convert(html.replace('⏎', '\n'))).isEqualTo(markdown.replace('⏎', '\n'));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p style=\"text-align: center\">A *centred* line</p>",
                "<p><img src=\"/a.png\" class=\"alignleft\" width=\"150\"></p>",
                "<table><tbody><tr><td colspan=\"2\">No header</td></tr></tbody></table>",
                "<ol type=\"a\"><li>Letters</li></ol>",
                "<dl><dt>Term</dt><dd>Meaning</dd></dl>",
                "<p><iframe src=\"https://www.youtube.com/embed/abcdefg\"></iframe></p>",
                "<pre class=\"wp-block-verse\">A verse\n\n  *and* another</pre>",
                "<!-- a remark\n\nfor myself -->"
            })
    void whatMarkdownCannotSayStaysHtml(String html) {
        assertThat(convert("<p>Before</p>" + html + "<p>After</p>")).isEqualTo("Before\n\n" + html + "\n\nAfter");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<div id=\"a\">\n\n    *indented*\n\n<pre>a\n\n\nb</pre></div>",
                "<p><a href=\"https://youtu.be/abcdefg\">https://youtu.be/abcdefg</a></p>",
                "<p>https://youtu.be/abcdefg</p>",
                "<p><img src=\"/a.png\" title=\"No caption\"></p>",
                "<figure><img src=\"/a.png\"><figcaption>A \"caption\"</figcaption></figure>",
                "<blockquote><p>[!NOTE] Not a callout</p></blockquote>",
                "<h2>Not an anchor {#a}</h2><h2 id=\"b\">An anchor</h2><h2>C #</h2><a href=\"#b\">Up</a>",
                "<p>[<!---->[Not a link]] and <b>[</b>[nor this]]</p>",
                "<a href=\"/a\"><div>A block in a link</div></a>",
                "<p>&nbsp;</p><script>a\n\nb</script><p><b>Unclosed<p>tags"
            })
    void readersSeeTheSame(String html) {
        assertShowsTheSame(html, convert(html));
    }

    /** The writer is tried alone, because the comparison after it would hide its mistakes behind HTML blocks. */
    @Test
    void anyTextInAnyStructureStaysWhatItWas() {
        Random random = new Random(12);
        for (int round = 0; round < 400; round++) {
            String html = blocks(random, 2);
            assertShowsTheSame(html, Block.join(new BlockWriter(Origin.POST).blocksIn(HtmlParser.parse(html))));
        }
    }

    private static String blocks(Random random, int depth) {
        StringBuilder html = new StringBuilder();
        for (int count = 1 + random.nextInt(2); count > 0; count--) {
            String text = inline(random, 2, false);
            html.append(
                    switch (random.nextInt(depth == 0 ? 4 : 7)) {
                        case 0 -> "<h2>T " + text + "</h2>";
                        case 1 -> "<table><tr><th>H</th></tr><tr><td>" + text + "</td></tr></table>";
                        case 4 -> "<blockquote>" + blocks(random, depth - 1) + "</blockquote>";
                        case 5 -> "<ul><li>" + text + blocks(random, depth - 1) + "</li></ul>";
                        case 6 -> "<ol><li>" + blocks(random, depth - 1) + "</li><li>" + text + "</li></ol>";
                        default -> "<p>" + text + "</p>";
                    });
        }
        return html.toString();
    }

    private static String inline(Random random, int depth, boolean inLink) {
        StringBuilder html = new StringBuilder();
        for (int count = 1 + random.nextInt(4); count > 0; count--) {
            String word = Entities.escape(WORDS[random.nextInt(WORDS.length)]);
            html.append(random.nextBoolean() ? " " : "")
                    .append(
                            switch (random.nextInt(depth == 0 ? 5 : 10)) {
                                case 0 -> "<code>" + word + "</code>";
                                case 1 -> "<br>" + word;
                                case 5 -> "<b>" + inline(random, depth - 1, inLink) + "</b>";
                                case 6 -> "<i>" + inline(random, depth - 1, inLink) + "</i>";
                                case 7 -> "<s>" + inline(random, depth - 1, inLink) + "</s>";
                                case 8 -> inLink ? word : "<a href='/a(b)'>" + inline(random, depth - 1, true) + "</a>";
                                default -> word;
                            });
        }
        return html.toString();
    }

    private static void assertShowsTheSame(String html, String markdown) {
        assertThat(Rendering.textLinksAndImages(Rendering.html(markdown, Format.MARKDOWN)))
                .as("%s%n%s", html, markdown)
                .isEqualTo(Rendering.textLinksAndImages(Rendering.html(html, Format.HTML)));
    }

    private static String convert(String html) {
        return HtmlToMarkdown.ofPost(html, Rendering::html).orElseThrow();
    }
}
