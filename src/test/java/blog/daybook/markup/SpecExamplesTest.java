package blog.daybook.markup;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.markup.markdown.Markdown;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

@EnabledIfSystemProperty(named = "corpus", matches = ".+")
class SpecExamplesTest {

    /** These say that a bare address is not a link, which GFM's autolinks overrule. */
    private static final Set<Integer> OVERRULED_BY_AUTOLINKS = Set.of(602, 606, 608, 611, 612);

    @Test
    void commonMarkExamplesPassByteForByte() {
        assertThat(failures("commonmark-0.31.2.json", html -> html).keySet()).isEqualTo(OVERRULED_BY_AUTOLINKS);
    }

    @Test
    void gfmExamplesPassInAnyAttributeOrder() {
        assertThat(failures("gfm-0.29-extensions.json", SpecExamplesTest::withSortedCheckboxes))
                .isEmpty();
    }

    private static String withSortedCheckboxes(String html) {
        return html.replace(
                        "type=\"checkbox\" disabled=\"\" checked=\"\"", "checked=\"\" disabled=\"\" type=\"checkbox\"")
                .replace("type=\"checkbox\" disabled=\"\"", "disabled=\"\" type=\"checkbox\"");
    }

    private static Map<Integer, String> failures(String file, UnaryOperator<String> normalised) {
        Markdown markdown = Markdown.forPosts(false, false);
        Map<Integer, String> failures = new TreeMap<>();
        for (JsonNode example : JsonMapper.shared().readTree(Path.of(System.getProperty("corpus"), "spec", file))) {
            String html =
                    normalised.apply(markdown.toHtml(example.get("markdown").asString()));
            if (!html.equals(example.get("html").asString())) {
                failures.put(example.get("example").asInt(), html);
            }
        }
        return failures;
    }
}
