package blog.daybook.markup;

import static blog.daybook.markup.MarkupTest.MARKUP;
import static blog.daybook.markup.MarkupTest.options;
import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.markup.formulas.Problem;
import blog.daybook.markup.formulas.StoredFormulas;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class FormulasTest {

    private static Rendered render(String source) {
        return MARKUP.render(source.replace('⏎', '\n'), Format.MARKDOWN, options("en", true, true));
    }

    private static Element body(String source) {
        return Jsoup.parseBodyFragment(render(source).html()).body();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '¦', textBlock = """
            $$a_1 * b_2 * c$$ => a_1 * b_2 * c => true
            Before⏎$$⏎a⏎- b⏎=⏎c⏎$$⏎after => a - b = c => true
            $$⏎⏎a⏎⏎$$ => a => true
            $$ a⏎+ b $$ => a + b => true
            So $$⏎a⏎$$ holds => a => true
            > - $$⏎>   a⏎>   + b⏎>   $$ => a + b => true
            ```math⏎a < b⏎``` => a < b => true
            <div align=center>$$a &lt; b$$</div> => a < b => true
            Let $`\\{a\\}\\$`$ be => \\{a\\}\\$ => false
            Let $$ f'' $$ be => f'' => false
            The $n$th, for $5 or $6 => n => false
            设$x$为 => x => false
            这是**$x$**的 => x => false
            A note[^1]⏎⏎[^1]: $2^n$ => 2^n => false
            a | b⏎-|-⏎$[[1]]$ | 2 => [[1]] => false
            """)
    void eachSpellingIsTypeset(String source, String tex, boolean display) {
        Element body = body(source);

        assertThat(body.select(".formula annotation").eachText()).containsExactly(tex);
        assertThat(body.select(".formula-display").size()).isEqualTo(display ? 1 : 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "It costs $5 and $10.",
                "From $5-$10, or $5/$6",
                "Either 5$ or 10$, 5$/10$",
                "US$5 is not CA$",
                "It is $5, which some write 5$.",
                "It is $5 + tax, or about 6$.",
                "In dollars ($) or cents ($)",
                "$HOME/$USER and $PATH:$HOME",
                "价格是$5，也写作5$。",
                "$$ for lunch and $$ for dinner",
                "Rated $$ to $$$, or $$$$"
            })
    void pricesStayText(String source) {
        assertThat(render(source).html()).isEqualTo("<p>" + source + "</p>\n");
    }

    @Test
    void escapesCodeAndCommentsHaveNoFormulas() {
        assertThat(body("\\$x\\$ and \\$\\$x\\$\\$ and `$$x$$`⏎⏎    $$x$$").text())
                .isEqualTo("$x$ and $$x$$ and $$x$$ $$x$$");
        assertThat(MarkupTest.html("Let $x$ be")).isEqualTo("<p>Let $x$ be</p>");
        assertThat(MARKUP.renderComment("$$x$$\n```math\nx\n```", Format.MARKDOWN))
                .contains("$$x$$")
                .doesNotContain("katex");
    }

    @Test
    void aFormulaLeftOpenEndsWithItsParagraph() {
        assertThat(body("$$⏎x⏎⏎## Next").children())
                .extracting(Element::tagName)
                .containsExactly("p", "h2");
    }

    @Test
    void anHtmlPostHasFormulasToo() {
        String html = MarkupTest.render("<p>Let $`a`$ be</p><p>$$b$$</p><pre>$$c$$</pre>", Format.HTML)
                .html();

        assertThat(Jsoup.parse(html).select("annotation").eachText()).containsExactly("a", "b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\begin{align} a &= b \\label{one} \\\\ c &= \\sqrt[3]{d} \\nonumber \\end{align}",
                "\\begin{cases} 1 & \\mbox{if $x > 0$} \\\\ 0 & \\text{otherwise} \\end{cases}",
                "\\left(\\begin{array}{c|c} 1 & 2 \\\\ \\hline 3 & 4 \\end{array}\\right) \\tag{1}",
                "\\begin{alignat}{2} a &= b &\\quad c &= \\genfrac(){}{1}{d}{e} \\end{alignat}",
                "\\begin{eqnarray*} a &=& b \\end{eqnarray*}",
                "\\begin{multline} a \\\\ + b \\end{multline}",
                "\\DeclareMathOperator*{\\best}{arg\\,max} \\DeclareMathOperator{\\tr}{tr} \\best_x \\tr A",
                "\\newcommand{\\R}{\\mathbb{R}} \\renewcommand*{\\new}[1]{#1^2} \\new\\R",
                "\\DeclarePairedDelimiter\\ceil{\\lceil}{\\rceil} \\ceil{x} \\abs{x} \\norm{x} \\nicefrac12 \\mathbbm{1}",
                "\\ce{2H2 + O2 -> 2H2O}",
                "\\color{red} \\cancel{x} \\boxed{y} \\colorbox{#eee}{z} \\overbrace{a}^b \\xrightarrow{c} \\vec d \\pmb e",
                "\\begin{CD} A @>a>> B \\\\ @VbVV @AAcA \\\\ C @= D \\end{CD}",
                "\\rule{1em}{2pt} \\raisebox{1pt}{a} \\phantom{b} \\smash{c} \\mathllap{d} \\binom12 \\text{é 中 <b>}"
            })
    void commonTexIsUnderstood(String tex) {
        String html = render("$$" + tex + "$$").html();

        assertThat(StoredFormulas.failures(html)).isEmpty();
        assertThat(Jsoup.parse(html).expectFirst("annotation").text()).isEqualTo(tex);
    }

    @Test
    void aDefinitionHoldsForTheRestOfItsPostOnly() {
        assertThat(render("$$\\newcommand{\\mine}{a}$$⏎⏎$\\mine$ $\\def\\mine{b}$ $\\mine$")
                        .summary())
                .isEqualTo("a b");
        assertThat(body("$$\\newcommand{\\mine}{a}$$").select(".formula")).isEmpty();
        assertThat(StoredFormulas.failures(render("$\\mine$").html())).hasSize(1);
    }

    @Test
    void summariesAnchorsAndSearchGetAFormulaOnceAsText() {
        Rendered post = render("## On $\\pi$⏎⏎So $E = mc^2$ and $\\frac{a+1}{2}$.");

        assertThat(post.summary()).isEqualTo("So E=mc^2 and (a+1)/2.");
        assertThat(post.html()).contains("id=\"on-π\"");
        assertThat(StoredHtml.plainText(post.html())).isEqualTo("On π So E=mc^2 and (a+1)/2.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\frac{1",
                "\\unknown <b>\"",
                "\\href{javascript:alert(1)}{x}",
                "\\includegraphics{https://example.org/a.png}",
                "\\htmlStyle{position:fixed}{x}"
            })
    void aWrongFormulaShowsItsSource(String tex) {
        String html = render("$`" + tex + "`$").html();

        assertThat(Jsoup.parse(html).text()).isEqualTo(tex);
        assertThat(StoredFormulas.failures(html)).singleElement().satisfies(failure -> {
            assertThat(failure.problem()).isEqualTo(Problem.WRONG);
            assertThat(failure.tex()).isEqualTo(tex);
            assertThat(failure.explanation()).isNotBlank();
        });
    }

    static Stream<String> runaways() {
        return Stream.of(
                "\\def\\a{\\a}\\a",
                "\\def\\a{\\a " + "x".repeat(9_000) + "}\\a",
                "\\def\\a#1{\\a{" + "#1".repeat(4_000) + "}}\\a x",
                "\\def\\a{x}" + "\\edef\\a{\\a\\a}".repeat(40) + "\\a",
                "{".repeat(2_000) + "}".repeat(2_000),
                "\\begin{alignedat}{999999999} a \\end{alignedat}",
                "x+".repeat(6_000));
    }

    @ParameterizedTest
    @MethodSource("runaways")
    void aRunawayIsStoppedAndTheNextFormulaIsTypeset(String tex) {
        String html = render("$$" + tex + "$$⏎⏎$y$").html();

        assertThat(StoredFormulas.failures(html))
                .extracting(StoredFormulas.Failure::problem)
                .containsExactly(Problem.RUNAWAY);
        assertThat(html).contains("alttext=\"y\"");
    }

    @Test
    void formulasPastThePostsLimitAreShownAsSource() {
        assertThat(StoredFormulas.failures(render("$x$ ".repeat(3_002)).html()))
                .extracting(StoredFormulas.Failure::problem)
                .containsExactly(Problem.TOO_MANY, Problem.TOO_MANY);
    }

    @Test
    void anAuthorCannotForgeAFormula() {
        assertThat(MarkupTest.html("<span class='formula' data-formula='0'>a</span><code class=formula-error>b</code>"))
                .isEqualTo("<p><span>a</span><code>b</code></p>");
    }
}
