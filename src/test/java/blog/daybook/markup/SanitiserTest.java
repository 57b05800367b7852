package blog.daybook.markup;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.markup.html.Characters;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

class SanitiserTest {

    private static final String PIECES = """
            <script>¦</script>¦<style>¦</style>¦<svg>¦</svg>¦<math><mtext>¦<mglyph>¦<table>¦<td>¦</table>¦<noscript>¦\
            </noscript>¦<textarea>¦<xmp>¦<template>¦<select>¦<form>¦<object data=x>¦<embed src=x>¦<base href=//x>¦\
            <meta http-equiv=refresh>¦<!--¦-->¦<![CDATA[¦]]>¦<!--more-->¦<a href="¦<a href=¦<img src=¦<img srcset="¦\
            <img src=x alt="¦<video poster=¦<iframe src="¦<iframe src="//www.youtube.com/a">¦</iframe>¦<p style="¦\
             onerror=¦ srcdoc=¦javascript:¦JaVa&#9;ScRiPt:¦&#1;javascript:¦java&#115;cript&colon;¦vbscript:¦\
            data:text/html,¦data:image/svg+xml,¦alert(1)¦background:url(x)¦position:fixed¦"¦'¦>¦">¦<¦/¦ ¦\t¦
            ¦

            ¦[a](¦![a](¦)¦[[¦]]¦|¦`¦```js¦<pre>¦<code class="¦<h2>¦<ul>¦<li>¦<input type=checkbox>¦# ¦\0¦\\""";

    private static final Pattern RUNS_CODE = Pattern.compile("(?is)(javascript|vbscript|data):.*");

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of(PIECES.split("¦")).list().ofMaxSize(25).map(pieces -> String.join("", pieces));
    }

    @Property(tries = 1_500, seed = "1")
    void noScriptSurvives(@ForAll("soup") String source, @ForAll Format format) {
        Rendered post = MarkupTest.render(source, format);
        String shown = StoredHtml.absolute(post.html(), "https://example.org", "https://example.org/a/");

        for (String html : List.of(
                post.html(), shown, post.teaser(), post.outline(), MarkupTest.MARKUP.renderComment(source, format))) {
            Element body = Jsoup.parse("<body>" + html).body();
            assertThat(body.select("script, style, svg, math, object, embed, base, meta, form, noscript"))
                    .isEmpty();
            assertThat(body.select("iframe").eachAttr("src"))
                    .allMatch(src -> src.startsWith("https://www.youtube.com/"));
            body.getAllElements().forEach(element -> element.attributes().forEach(SanitiserTest::assertHarmless));
        }
    }

    private static void assertHarmless(Attribute attribute) {
        assertThat(attribute.getKey()).doesNotStartWith("on").isNotEqualTo("srcdoc");
        if (Set.of("href", "src", "srcset", "poster").contains(attribute.getKey())) {
            assertThat(attribute.getValue().replaceAll("[\\x00-\\x20]", "")).doesNotMatch(RUNS_CODE);
        }
        if (attribute.getKey().equals("style")) {
            assertThat(attribute.getValue()).doesNotContain("url", "position");
        }
    }

    @Property(tries = 500, seed = "1")
    void highlightingNeverChangesTheCode(@ForAll("soup") String soup, @ForAll("languages") String language) {
        String code = Characters.writable("é😀" + soup + "😀\n");

        String html = MarkupTest.html("~~~" + language + "\n" + code + "~~~");

        assertThat(Jsoup.parse(html).expectFirst("code").wholeText()).isEqualTo(code);
    }

    @Provide
    Arbitrary<String> languages() {
        return Arbitraries.of(
                "rust toml diff console swift java js ts html xml php python ruby sh yaml css json md sql go"
                        .split(" "));
    }
}
