package blog.daybook.posts.rendering;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

@Tag("slow")
class FormulaPagesTest extends BlogTest {

    private static final String STYLE_SHEET = "link[href$=formulas.css]";

    @Test
    void onlyPagesThatShowAFormulaLinkItsStyles() {
        JsonNode plain = publish("Only words");
        JsonNode page = publish("Formula", "kind", "page", "content", "$$\\begin{aligned}a&=b\\end{aligned}$$ $$c$$");
        JsonNode including = publish("It includes one", "content", "[[include ref=formula]]");

        assertThat(reader.get(path(plain)).text()).doesNotContain("formulas.css");
        assertThat(reader.get("/").text()).doesNotContain("formulas.css");
        assertThat(reader.get(path(page)).html().select(STYLE_SHEET)).hasSize(1);
        assertThat(reader.get(path(page)).text()).doesNotContain("imported.css");
        assertThat(reader.get(path(including)).html().select(STYLE_SHEET)).hasSize(1);

        publish("In a teaser", "content", "$$x$$\n\n<!--more-->\n\nMore");
        assertThat(reader.get("/").html().select(STYLE_SHEET)).hasSize(1);
    }

    @Test
    void theStylesAndEveryFontTheyNameAreCachedForGood() {
        JsonNode post = publish("A formula", "content", "$$x$$");
        String address = reader.get(path(post)).html().select(STYLE_SHEET).attr("href");
        String css = reader.get(address).expect(200).text();

        List<String> files = Pattern.compile("url\\(([^)]+)")
                .matcher(css)
                .results()
                .map(url -> url.group(1))
                .toList();
        assertThat(files).hasSize(20);
        for (String file :
                Stream.concat(files.stream(), Stream.of("formulas.css")).toList()) {
            assertThat(reader.get(address.replace("formulas.css", file))
                            .expect(200)
                            .header("Cache-Control"))
                    .contains("immutable");
        }
        reader.get(address.replace("formulas.css", "fonts/Other.woff2")).expect(404);
    }

    @Test
    void aStaticExportHasTheStylesAndFonts() throws IOException {
        publish("A formula", "content", "$$x$$");
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(
                admin.get("/admin/export/html").expect(200).bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }

        assertThat(names)
                .anyMatch(name -> name.endsWith("/formulas.css"))
                .anyMatch(name -> name.endsWith("/fonts/KaTeX_Math-Italic.woff2"));
    }

    @Test
    void feedsAndTheApiGetMathMl() {
        JsonNode post = publish("A formula", "content", "Let $`\\sqrt x`$ be.");
        String inFeed = reader.get("/feed.json")
                .json()
                .get("items")
                .get(0)
                .get("content_html")
                .asString();

        assertThat(List.of(inFeed, post.get("html").asString()))
                .allSatisfy(html -> assertThat(html)
                        .contains("<p>Let <math", "<msqrt>", "</math> be.</p>")
                        .doesNotContain("katex", "<link"));
    }

    @Test
    void theAuthorIsToldWhyAFormulaIsShownAsSource() {
        String content = "$`\\frak{a}\\oops`$ $`\\def\\a{\\a}\\a`$ $`}`$";
        String[] reasons = {"Undefined control sequence: \\oops", "never ends", "One more formula"};
        JsonNode post = publish("Wrong formulas", "content", content);

        assertThat(String.join(
                        " ",
                        post.get("warnings")
                                .valueStream()
                                .map(JsonNode::asString)
                                .toList()))
                .contains(reasons);
        assertThat(reader.get(path(post)).texts(".formula-error")).hasSize(3).contains("\\frak{a}\\oops");
        assertThat(ada.follow(ada.submit("/posts", "title", "From the form", "content", content))
                        .texts(".notice"))
                .anySatisfy(notice -> assertThat(notice).contains(reasons));
    }
}
