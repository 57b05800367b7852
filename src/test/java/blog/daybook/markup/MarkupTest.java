package blog.daybook.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import blog.daybook.markup.html.MarkupLimitException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {

    static final Markup MARKUP = new Markup(
            Set.of("www.youtube.com"),
            path -> Optional.of(new Pictures.Picture(2000, 1000, "/media/a-720.jpg 720w, /media/a.jpg 2000w", "A hill"))
                    .filter(picture -> path.equals("/media/a.jpg")));

    static Rendered render(String source, Format format) {
        return MARKUP.render(source, format, options("en", false, false));
    }

    static RenderOptions options(String language, boolean typography, boolean singleDollars) {
        return new RenderOptions(Locale.forLanguageTag(language), typography, singleDollars, kind -> "A " + kind, 0);
    }

    static String html(String markdown) {
        return render(markdown, Format.MARKDOWN).html().strip();
    }

    static Element body(String markdown) {
        return Jsoup.parseBodyFragment(html(markdown)).body();
    }

    @Test
    void headingsGetDistinctAnchorsInAnyScript() {
        Rendered rendered = render("## What's new?\n### 公式\n## What's new?\n## 🎉\n## db main", Format.MARKDOWN);

        assertThat(Jsoup.parse(rendered.html()).select("h2, h3").eachAttr("id"))
                .containsExactly("whats-new", "公式", "whats-new-1", "section", "_db-main");
        assertThat(Jsoup.parse(rendered.outline()).select("ol ol a").eachAttr("href"))
                .containsExactly("#公式");
    }

    @Test
    void writtenIdsCannotTakeTheLayouts() {
        assertThat(body("<p id=db-main>a</p><p id=comment-7>b</p><a name=x></a><p id=x>c</p>")
                        .select("[id]")
                        .eachAttr("id"))
                .containsExactly("_db-main", "_comment-7", "x", "x-1");
    }

    @Test
    void skippedHeadingLevelsAreClosed() {
        assertThat(body("### a\n##### b\n### c").children())
                .extracting(Element::tagName)
                .containsExactly("h2", "h3", "h2");
    }

    @Test
    void teaserEndsAtTheMarkerAndHoldsNoIdPlaceholderOrFootnote() {
        String source = "## Top\n\n> See [[Other]][^1] *and <!--more Read on--> hidden*\n\nhidden\n\n[^1]: hidden";

        assertThat(render(source, Format.MARKDOWN).teaser())
                .isEqualTo("<h2>Top</h2>\n<blockquote>\n<p>See Other <em>and </em></p></blockquote>");
    }

    @Test
    void aMarkerInCodeIsCode() {
        assertThat(render("a `<!--more-->` b", Format.MARKDOWN).teaser()).isEqualTo("<p>a &lt;!--more--&gt; b</p>");
    }

    @Test
    void summaryIsProseAndNeverEndsInHalfACharacter() {
        String summary = render("# Title\n\n    code\n\n" + "👩‍👩‍👧".repeat(200), Format.MARKDOWN)
                .summary();

        assertThat(summary).matches("(👩‍👩‍👧)+…");
    }

    @Test
    void twoIdeographsCountAsAWord() {
        assertThat(render("It's two — 你好世界", Format.MARKDOWN).words()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            ```rust,ignore⏎fn f<'a>(x: &'a u8) {} => rust => k => fn
            ```Java⏎/* a⏎b */ class A {} => java => c => b */
            ```toml⏎[package]⏎name = "x" => toml => s => "x"
            ```sh⏎if true; then echo; fi => sh => k => then
            ```console⏎$ cargo build⏎done => console => f => cargo
            ```diff⏎-old⏎+new => diff => ins => +new
            ```⏎:::python⏎def f(): pass => python => k => def
            ```⏎#!/usr/bin/env python3⏎import os => python => k => import
            <pre class="brush: cpp; gutter: no">return 1;</pre> => cpp => k => return
            """)
    void codeIsHighlighted(String source, String language, String kind, String token) {
        Element code = body(source.replace('⏎', '\n')).expectFirst("pre.code[tabindex=0] > code.language-" + language);

        assertThat(code.select("span." + kind).eachText()).contains(token);
        assertThat(code.text()).doesNotContain(":::");
    }

    @Test
    void ownImagesGetTheirSizes() {
        assertThat(html("![](/media/a.jpg)"))
                .contains(
                        "alt=\"A hill\"",
                        "width=\"2000\" height=\"1000\"",
                        "a-720.jpg 720w",
                        "sizes=",
                        "loading=\"lazy\"");
        assertThat(html("<img src=/media/a.jpg width=300>")).contains("width=\"300\"", "height=\"150\"");
    }

    @Test
    void harmlessHtmlStays() {
        String kept = "<details open><summary>More</summary><figure class=\"wp-block-image alignleft\">"
                + "<figcaption style=\"color: #c00; text-align: center\">A</figcaption></figure></details>";

        assertThat(html(kept)).isEqualTo(kept);
    }

    @Test
    void nothingCanCoverOrImitateThePage() {
        assertThat(html(
                        "<div class='flash calendar' style='position:fixed;margin:-9px;background:url(//x);padding:900px'>a"
                                + "<form action=/x><input type=password></form></div>"))
                .isEqualTo("<div>a</div>");
    }

    @Test
    void obsoleteHtmlKeepsItsMeaning() {
        assertThat(html("<center><font color=red>a</font></center>"))
                .isEqualTo("<div style=\"text-align: center\"><span style=\"color: red\">a</span></div>");
    }

    @Test
    void invalidHtmlIsMended() {
        assertThat(html("<ul><li>a</li><ul><li>b</li></ul></ul><dl><dt>c</dt></dl><a href='/d e##f'>g</a>"))
                .isEqualTo(
                        "<ul><li>a<ul><li>b</li></ul></li></ul><dl><dt>c</dt><dd></dd></dl><a href=\"/d%20e#%23f\">g</a>");
    }

    @Test
    void onlyVideoHostsAreFramed() {
        Element body = body("""
                <iframe src="//www.youtube.com/embed/a"></iframe>
                <iframe src="https://www.youtube.com@example.org/a"></iframe>
                <iframe src="https://www.youtube.com.example.org/a"></iframe>""");

        assertThat(body.select("iframe[title]").eachAttr("src")).containsExactly("https://www.youtube.com/embed/a");
        assertThat(body.select("a")).hasSize(2);
    }

    @Test
    void tasksAreLabelledAndTablesScroll() {
        Element body = body("- [x] Buy *milk*\n\n| a |\n|--:|\n| 1 |");

        assertThat(body.expectFirst("input[checked][disabled]").attr("aria-label"))
                .isEqualTo("Buy milk");
        assertThat(body.expectFirst(".table-scroll[tabindex] td").attr("style")).isEqualTo("text-align: right");
    }

    @Test
    void aMentionedTagDoesNotSwallowThePost() {
        assertThat(body("Use a <script> tag.\n\nThe end.").text()).isEqualTo("Use a <script> tag. The end.");
    }

    @Test
    void aBareAddressEndsAtChinesePunctuation() {
        assertThat(body("见https://example.org/a，然后").select("a").eachAttr("href"))
                .containsExactly("https://example.org/a");
    }

    @Test
    void typedCommentsShowHtmlAndHeadingsAsText() {
        assertThat(MARKUP.renderComment("# a <b>\n*b* ![c](https://example.org/c.png)", Format.MARKDOWN))
                .isEqualTo(
                        "<p># a &lt;b&gt;<br>\n<em>b</em> <a href=\"https://example.org/c.png\" rel=\"nofollow ugc\">c</a></p>");
    }

    @Test
    void importedCommentsKeepOnlyProse() {
        assertThat(MARKUP.renderComment(
                        "<h1 id=a>A</h1><img src=x><a href=/b rel=me style=color:red>b</a>", Format.HTML))
                .isEqualTo("<p>A</p><a href=\"/b\" rel=\"nofollow ugc\">b</a>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"> ", "- ", "<div>", "<b>"})
    void nestingIsAcceptedUpToTheLimit(String level) {
        assertThat(html(level.repeat(100) + "core")).contains("core");
        assertThatThrownBy(() -> html(level.repeat(101) + "core")).isInstanceOf(MarkupLimitException.class);
        assertThatThrownBy(() -> html(level.repeat(50_000) + "core")).isInstanceOf(MarkupLimitException.class);
    }

    @Test
    void textBuiltToGrowOrStallIsRefused() {
        String filler = "x".repeat(100_000);
        assertThat(List.of(
                        "*".repeat(20_000) + "a" + "*".repeat(20_000),
                        "![[]()".repeat(50_000),
                        "[a]: " + filler + "\n\n" + "[a] ".repeat(1_000),
                        "<p><a href=" + filler + ">" + "<p>x".repeat(1_000),
                        "a|".repeat(1_000) + "\n" + "-|".repeat(1_000) + "\n" + "a\n".repeat(1_000)))
                .allSatisfy(source -> assertThatThrownBy(() -> html(source)).isInstanceOf(MarkupLimitException.class));
    }

    @Test
    void thousandsOfBracketsAndHugeCodeAreShownPlain() {
        String brackets = "[".repeat(20_000) + "]".repeat(20_000);

        assertThat(body(brackets).text()).isEqualTo(brackets);
        assertThat(html("```java\n" + "int a;\n".repeat(50_000))).doesNotContain("<span");
    }
}
