package blog.daybook.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhotoLayoutTest {

    /** A picture's name is its size, such as {@code /media/2400x1600}. */
    private static final Pictures PICTURES = path -> {
        String[] size = path.substring("/media/".length()).split("x");
        return Optional.of(
                new Pictures.Picture(Integer.parseInt(size[0]), Integer.parseInt(size[1]), path + "-400 400w", ""));
    };

    private static final Markup MARKUP = new Markup(Set.of(), PICTURES);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ![](/media/2400x1600)                                    | true  | (max-width: 1113px) 92vw, 1024px
            [![A hill](/media/2400x1600)](/hill/)                    | true  | (max-width: 1113px) 92vw, 1024px
            <figure><img src=/media/2400x1600><figcaption>A</figure> | true  | (max-width: 1113px) 92vw, 1024px
            ![](/media/1600x2400)                                    | false | (max-width: 713px) 92vw, 656px
            ![](/media/900x600)                                      | false | (max-width: 713px) 92vw, 656px
            See ![](/media/2400x1600)                                | false | (max-width: 713px) 92vw, 656px
            > ![](/media/2400x1600)                                  | false | (max-width: 713px) 92vw, 656px
            <p><img class=alignleft src=/media/2400x1600></p>        | false | (max-width: 713px) 92vw, 656px
            <p><img width=460 src=/media/2400x1600></p>              | false | (max-width: 500px) 92vw, 460px
            """)
    void onlyALargeLandscapeThatStandsAloneIsWide(String source, boolean wide, String sizes) {
        Element body = render(source);

        assertThat(body.child(0).hasClass("wide-photo")).isEqualTo(wide);
        assertThat(body.select("img").attr("sizes")).isEqualTo(sizes);
    }

    @Test
    void aPhotoLinksToItsFullSizeUnderAName() {
        assertThat(render("![A hill](/media/900x600)")
                        .select("a:has(img):not([aria-label])")
                        .eachAttr("href"))
                .containsExactly("/media/900x600");
        assertThat(render("![](/media/900x600)").select("a").attr("aria-label")).isEqualTo("900 × 600 px");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[![A](/media/900x600)](/hill/)",
                "![A](/media/64x64)",
                "<img width=20 src=/media/900x900>",
                "![A](https://example.org/a.jpg)",
                "<details><summary><img src=/media/900x600></summary></details>"
            })
    void iconsLinkedImagesAndThoseFromElsewhereGetNoLink(String source) {
        assertThat(render(source).select("a.full-size")).isEmpty();
    }

    @Test
    void photosInARowShareItsWidthByTheirShapes() {
        Element row = row("2400x1600", "1000x2000");

        assertThat(row.classNames()).contains("justified", "wide-photo");
        assertThat(row.children().eachAttr("style")).containsExactly("--share: 0.7500", "--share: 0.2500");
        assertThat(row.select("img").eachAttr("sizes"))
                .containsExactly("(max-width: 1113px) 69vw, 768px", "(max-width: 1113px) 23vw, 256px");
    }

    @Test
    void fourPhotosAreTwoAndTwo() {
        assertThat(row("900x600", "900x600", "900x600", "900x600").children().eachAttr("style"))
                .containsOnly("--share: 0.5000");
    }

    @Test
    void aRowNeverEnlargesItsImages() {
        assertThat(row("400x300", "400x300").classNames()).containsExactly("row", "justified");
        assertThat(row("90x20", "90x20").classNames()).containsExactly("row");
    }

    private static Element row(String... sizes) {
        Element body = Jsoup.parseBodyFragment("<div class=row></div>").body();
        for (String size : sizes) {
            body.child(0).appendElement("img").attr("src", "/media/" + size);
        }
        new Images(PICTURES).complete(body);
        return body.child(0);
    }

    private static Element render(String source) {
        return Jsoup.parseBodyFragment(MARKUP.render(source, Format.MARKDOWN, MarkupTest.options("en", false, false))
                        .html())
                .body();
    }
}
