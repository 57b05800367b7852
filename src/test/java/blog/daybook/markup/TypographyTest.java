package blog.daybook.markup;

import static blog.daybook.markup.MarkupTest.MARKUP;
import static blog.daybook.markup.MarkupTest.options;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypographyTest {

    private static String html(String source, String language, boolean typography) {
        return MARKUP.render(source, Format.MARKDOWN, options(language, typography, false))
                .html();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '¦', textBlock = """
            en => "It's 'fine'," she said... => “It’s ‘fine’,” she said…
            en => "'Hi,' *he* said" ("**twice**") => “‘Hi,’ he said” (“twice”)
            en => 1--2 -- a---b ---- --force --> => 1–2 – a—b ---- --force -->
            en => the '90s, rock 'n' roll, the dogs' => the ’90s, rock ’n’ roll, the dogs’
            en => 5'10" and "route 66" => 5'10" and “route 66”
            en => "`a "b" --`" and `x`'s <kbd>'</kbd> => “a "b" --” and x’s '
            en => "https://example.org/a--b...c" => “https://example.org/a--b...c”
            en => \\"a\\" b\\-\\-c 1\\. => "a" b--c 1.
            en => "a" <span lang=de>"b"</span> => “a” „b“
            de => "Geht's 'gut'?" Klaus' Hut => „Geht’s ‚gut‘?“ Klaus’ Hut
            fr => "l'été" et " ça " => «\u202Fl’été\u202F» et «\u202Fça\u202F»
            ru => "да" => «да»
            zh-CN => 他说："你好。"然后"再见"了 => 他说：“你好。”然后“再见”了
            ja => 彼は"はい'え'"と => 彼は「はい『え』」と
            qqq => "a" => “a”
            """)
    void punctuationFollowsTheLanguage(String language, String source, String shown) {
        assertThat(Jsoup.parse(html(source, language, true)).text()).isEqualTo(shown);
    }

    @Test
    void anchorsAndLinksByTitleDoNotChange() {
        assertThat(html("## a -- b\n[[Ada's post]]", "en", true)).contains("id=\"a----b\"", "data-post=\"Ada's post\"");
    }

    @Provide
    Arbitrary<String> soup() {
        return Arbitraries.of("\"¦'¦-¦.¦ ¦\n¦\n\n¦*¦**¦`¦a¦1¦中¦。¦😀¦> ¦[!TIP]¦<b>¦![](/a 't')¦# ¦{#a}¦$¦\\".split("¦"))
                .list()
                .ofMaxSize(20)
                .map(pieces -> String.join("", pieces));
    }

    @Property(tries = 500, seed = "1")
    void onlyPunctuationChangesAndNeverInCode(@ForAll("soup") String source, @ForAll boolean french) {
        Document typed = Jsoup.parse(html(source, "en", false));
        Document set = Jsoup.parse(html(source, french ? "fr" : "en", true));

        assertThat(set.text().replaceAll("[\\p{P}\\p{Z}]", ""))
                .isEqualTo(typed.text().replaceAll("[\\p{P}\\p{Z}]", ""));
        assertThat(set.select("code").eachText()).isEqualTo(typed.select("code").eachText());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            **注意：**这是 => <strong>注意：</strong>这是
            这是**“重点”**和*（其他）*了 => 这是<strong>“重点”</strong>和<em>（其他）</em>了
            これは**「重要」**です。~~古い。~~次 => これは<strong>「重要」</strong>です。<del>古い。</del>次
            **중요(필수)**입니다 => <strong>중요(필수)</strong>입니다
            用**`a：**中`**吧，**好**。 => 用<strong><code>a：**中</code></strong>吧，<strong>好</strong>。
            **https://a.example/**中 => <strong><a href="https://a.example/">https://a.example/</a></strong>中
            **a:**b 和\\*\\*注：\\*\\*这 => **a:**b 和**注：**这
            第一行⏎第二行。⏎**粗**⏎“引” => 第一行第二行。<strong>粗</strong>“引”
            中⏎a⏎한⏎글 => 中⏎a⏎한⏎글
            中  ⏎文 => 中<br>⏎文
            """)
    void chineseJapaneseAndKoreanNeedNoSpaces(String source, String html) {
        assertThat(MarkupTest.html(source.replace('⏎', '\n'))).isEqualTo("<p>" + html.replace('⏎', '\n') + "</p>");
    }

    @Test
    void codeKeepsItsLinesAndCommentsGetBoldToo() {
        assertThat(MarkupTest.html("```\n中\n文\n```")).contains("中\n文");
        assertThat(MARKUP.renderComment("**注意：**这是", Format.MARKDOWN)).isEqualTo("<p><strong>注意：</strong>这是</p>");
    }
}
