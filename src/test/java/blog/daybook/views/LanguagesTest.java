package blog.daybook.views;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("h2-only")
class LanguagesTest extends BlogTest {

    @Test
    void theChoiceWinsOverTheBrowserWhichWinsOverTheBlog() {
        set(Setting.LANGUAGE, "de");
        Visitor visitor = reader.with("Accept-Language", "fr, zh-TW;q=0.8, en;q=0.5");
        assertThat(languageOf(reader)).isEqualTo("de");
        assertThat(languageOf(reader.with("Accept-Language", "fr, *;;"))).isEqualTo("de");
        assertThat(languageOf(visitor)).isEqualTo("zh-CN");

        assertThat(visitor.post("/language", "language", "en", "back", "/tags/").location())
                .isEqualTo("/tags/");

        assertThat(languageOf(visitor)).isEqualTo("en");
        assertThat(visitor.post("/language", "language", "en", "back", "//elsewhere.example/")
                        .location())
                .isEqualTo("/");
    }

    @Test
    void withAFixedLanguagePagesDoNotVary() {
        settings.change(Map.of(Setting.LANGUAGE, "zh-CN", Setting.LANGUAGE_FIXED, "true"));

        Reply home = reader.with("Accept-Language", "de")
                .with("Cookie", "language=en")
                .get("/");

        assertThat(home.html().select("html").attr("lang")).isEqualTo("zh-CN");
        assertThat(home.header("Vary")).isEqualToIgnoringCase("Accept-Encoding");
        assertThat(home.html().select(".languages")).isEmpty();
    }

    @Test
    void datesPluralsAndRefusalsAreTranslated() {
        JsonNode post = publish("In every language");
        comment(post, "One");

        assertThat(reader.with("Accept-Language", "de-AT")
                        .get("/")
                        .texts(".card time, .card [href$=comments], caption"))
                .containsExactly("15. Juni 2025", "1 Kommentar", "Juni 2025");
        assertThat(reader.with("Accept-Language", "zh").get("/").texts(".card time, .card [href$=comments], caption"))
                .containsExactly("2025年6月15日", "1 条评论", "2025年6月");
        assertThat(ada.with("Accept-Language", "de")
                        .submit("/posts", "title", "x".repeat(301), "content", "x")
                        .texts(".problems li"))
                .containsExactly("Verwenden Sie höchstens 300 Zeichen.");
        assertThat(reader.with("Accept-Language", "de").get("/admin/").texts("h1"))
                .containsExactly("Bitte anmelden");
    }

    private static String languageOf(Visitor visitor) {
        return visitor.get("/").html().select("html").attr("lang");
    }
}
