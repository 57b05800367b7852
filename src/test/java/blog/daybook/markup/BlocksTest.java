package blog.daybook.markup;

import static blog.daybook.markup.MarkupTest.body;
import static blog.daybook.markup.MarkupTest.html;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {

    @Test
    void anImageAloneWithATitleIsAFigure() {
        Element figure = body("![A hill](/a.jpg 'Dawn <b>')").expectFirst("body > figure:has(> img[alt='A hill'])");

        assertThat(figure.expectFirst("figcaption").text()).isEqualTo("Dawn <b>");
        assertThat(figure.select("[title]")).isEmpty();
        assertThat(body("[![](/a.jpg 'Dawn')](/b)").select("figure > a + figcaption"))
                .hasSize(1);
        assertThat(body("![](/a.jpg)\n\nSee ![](/a.jpg 'Dawn')").select("figure, .row"))
                .isEmpty();
        assertThat(MarkupTest.render("<p><img src=/a.jpg title=IMG_1></p>", Format.HTML)
                        .html())
                .doesNotContain("figure");
    }

    @Test
    void severalImagesAreARow() {
        assertThat(body("![](/a.jpg) ![](/b.jpg 'B')\n![](/c.jpg)").select("body > div.row > *"))
                .extracting(Element::tagName)
                .containsExactly("img", "figure", "img");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            https://www.youtube.com/watch?v=abc_DEF-123 => www.youtube.com/embed/abc_DEF-123
            https://m.youtube.com/watch?app=desktop&v=abcdefghijk&t=1m30s => www.youtube.com/embed/abcdefghijk?start=90
            Look:⏎https://youtu.be/abcdefghijk?si=x&t=7⏎Nice => www.youtube.com/embed/abcdefghijk?start=7
            www.youtube.com/shorts/abcdefghijk => www.youtube.com/embed/abcdefghijk
            https://vimeo.com/123/ab12 => player.vimeo.com/video/123?h=ab12
            https://www.bilibili.com/video/BV1xx411c7mD/?p=2 => player.bilibili.com/player.html?bvid=BV1xx411c7mD&autoplay=0&p=2
            https://dai.ly/x7tgad0 => www.dailymotion.com/embed/video/x7tgad0
            """)
    void aVideosAddressAloneOnALineIsAPlayer(String source, String player) {
        Markup markup = new Markup(
                Set.of("www.youtube.com", "player.vimeo.com", "player.bilibili.com", "www.dailymotion.com"),
                path -> Optional.empty());
        Rendered post =
                markup.render(source.replace('⏎', '\n'), Format.MARKDOWN, MarkupTest.options("en", true, false));

        assertThat(Jsoup.parse(post.html())
                        .select("iframe[title][loading=lazy]")
                        .eachAttr("src"))
                .containsExactly("https://" + player);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "See https://youtu.be/abcdefghijk",
                "[A film](https://youtu.be/abcdefghijk)",
                "https://youtu.be.example.org/abcdefghijk",
                "https://www.youtube.com/@channel",
                "https://vimeo.com/123"
            })
    void otherAddressesAndHostsThatAreNotAllowedStayLinks(String source) {
        assertThat(html(source)).contains("<a href").doesNotContain("iframe");
    }

    @Test
    void aMarkedQuotationIsACallout() {
        assertThat(html("> [!WARNING]\n> Mind *this*.").replace("\n", ""))
                .isEqualTo("<div class=\"callout callout-warning\"><p class=\"callout-title\">A warning</p>"
                        + "<p>Mind <em>this</em>.</p></div>");
        assertThat(body("> [!tip] My *own* title\n>\n> - a")
                        .select(".callout-tip > *")
                        .eachText())
                .containsExactly("My own title", "a");
        assertThat(body("> [!OTHER]\n> a\n\n> Not [!NOTE]").select("blockquote"))
                .hasSize(2);
        assertThat(MarkupTest.render("> [!NOTE]  \n> Text", Format.MARKDOWN).summary())
                .isEqualTo("Text");
    }

    @Test
    void aHeadingMayNameItsAnchor() {
        Element body = body("## Own\n## A *title* {#own}\n## B {#db-main}\n## `{#code}`\n公式 {#式}\n---");

        assertThat(body.children().eachAttr("id")).containsExactly("own-1", "own", "_db-main", "code", "式");
        assertThat(body.children().eachText()).containsExactly("Own", "A title", "B", "{#code}", "公式");
    }
}
