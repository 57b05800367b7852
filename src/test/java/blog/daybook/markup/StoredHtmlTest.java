package blog.daybook.markup;

import static blog.daybook.markup.MarkupTest.html;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.markup.embeds.Embeds;
import blog.daybook.server.body.Body;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.actuate.endpoint.web.Link;

class StoredHtmlTest {

    private final Map<String, String> pages = new HashMap<>();
    private final List<String> calls = new ArrayList<>();
    private final Embeds embeds = new Embeds() {
        @Override
        public Map<String, String> pathsOf(Set<String> titles) {
            calls.add("paths");
            return Map.of("Q & `A`", "/q/");
        }

        @Override
        public Map<String, Body> bodiesOf(Set<String> slugs) {
            calls.add("bodies");
            Map<String, Body> bodies = new HashMap<>();
            pages.forEach((slug, html) -> bodies.put(slug, new Body(html.length(), () -> html)));
            return bodies;
        }

        @Override
        public List<Link> recentPosts(int count) {
            calls.add("recent");
            return List.of(new Link("<b>$1", "/b/"), new Link("Older", "/a/"));
        }
    };

    private String shown(String markdown) {
        return StoredHtml.expand(html(markdown), embeds);
    }

    @Test
    void titlesBecomeLinksOrPlainText() {
        assertThat(shown("[[Q & `A`]], [[Q & `A`|see]], [[A draft]]"))
                .isEqualTo("<p><a href=\"/q/\">Q &amp; `A`</a>, <a href=\"/q/\">see</a>, A draft</p>");
        assertThat(calls).containsExactly("paths");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`[[recent_posts]]`",
                "    [[include ref=a]]",
                "\\[[Title]] \\[\\[Title\\]\\]",
                "x[[name]] [[ -f x ]] [[1]]",
                "<a data-post=\"Title\">a</a><div data-include=\"a\"></div><div data-recent=\"5\"></div>",
                "<img src=a alt='<div data-recent=\"5\"></div>'>"
            })
    void codeEscapesAndRawHtmlMakeNoPlaceholder(String source) {
        assertThat(StoredHtml.hasEmbeds(html(source))).isFalse();
    }

    @Test
    void includesNeitherLoopNorMultiply() {
        pages.put("a", html("## Top\n[up](#top) [[include ref=a]] [[recent_posts max_number=1]] [[Q & `A`]]"));

        String shown = shown("## Top\n" + "[[include ref=a]]\n\n".repeat(50) + "[[include ref=draft]]");

        assertThat(shown)
                .containsOnlyOnce("id=\"top\"")
                .containsOnlyOnce("id=\"a:top\"")
                .contains("href=\"#a:top\"", "<a href=\"/b/\">&lt;b&gt;$1</a>", "href=\"/q/\"")
                .doesNotContain("Older", "data-", "draft");
        assertThat(calls).containsExactly("bodies", "recent", "paths");
    }

    @Test
    void theSubPathReachesAddressesAndNothingElse() {
        String html = html(
                "[a](/a) [b](//example.org/b) ` href=\"/c\"` ![](/media/a.jpg) <video poster=/p title='src=\"/t'>");

        assertThat(StoredHtml.underPath(html, "/blog"))
                .contains("\"/blog/a\"", "\"//example.org/b\"", "href=\"/c\"", "poster=\"/blog/p\"", "&quot;/t")
                .contains("srcset=\"/blog/media/a-720.jpg 720w, /blog/media/a.jpg 2000w\"");
    }

    @ParameterizedTest
    @CsvSource({
        "/media/a.png, https://example.com/blog/media/a.png",
        "//example.org/x, https://example.org/x",
        "'#note', https://example.com/blog/2024/post/#note",
        "../other/?a=1&b=2, https://example.com/blog/2024/other/?a=1&amp;b=2",
        "mailto:a@example.org, mailto:a@example.org"
    })
    void addressesBecomeAbsolute(String written, String expected) {
        assertThat(StoredHtml.absolute(
                        html("[a](" + written + ")"),
                        "https://example.com/blog",
                        "https://example.com/blog/2024/post/"))
                .isEqualTo("<p><a href=\"" + expected + "\">a</a></p>");
    }

    @Test
    void plainTextPartsBlocksButNotWords() {
        assertThat(StoredHtml.plainText("<p>un<em>tied</em> &lt;3</p><ul><li>a</li><li>b<br>c</li></ul>"))
                .isEqualTo("untied <3 a b c");
    }
}
