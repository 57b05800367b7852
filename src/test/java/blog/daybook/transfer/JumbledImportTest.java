package blog.daybook.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Posts made of every generator's syntax in random order, paired or not. */
@Tag("slow")
@Tag("h2-only")
class JumbledImportTest extends ImportTest {

    private static final int POSTS = 60;
    private static final List<String> PIECES = List.of("""
            \n¦\n\n¦ ¦word¦茶：¦`¦\n```\n¦**¦*¦$¦$$¦a_1¦\\¦%%¦==¦^[¦]¦^abc¦ #tea¦<div>¦</div>¦\n> [!note]¦\n---\n¦{#¦#}¦{{¦}}¦\
            {% raw %}¦{% endraw %}¦{% note %}¦{% endnote %}¦{% code %}¦{% endcode %}¦{% tabs %}¦<!-- tab $1 -->¦{% endtabs %}¦\
            {% label %}¦{% iframe %}¦{% post_link %}¦{% post_link p1 $2 %}¦{{< ref "/" >}}¦{{< ref ".." >}}¦[[¦]]¦[[p2#^a]]¦[[/]]¦\
            [[#]]¦![a|9](¦)¦[a](p3.md)¦[a](/tags/tea/)¦[a](/categories/)¦[a](/tags/tea/index.xml)¦[a](../..)""".split("¦"));

    @ParameterizedTest
    @CsvSource({"_config.yml, source/_posts/", "hugo.toml, content/posts/", ".obsidian/app.json, ''"})
    void everyPostArrivesAndASecondImportChangesNone(String config, String posts) throws IOException {
        Random random = new Random(config.length());
        file(config, "");
        for (int number = 0; number < POSTS; number++) {
            String text =
                    random.ints(40, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
            file(
                    posts + "p" + number + ".md",
                    "---\ntitle: Post\ndate: 2020-01-01\ntags: [tea]\nmath: true\n---\n" + text);
        }

        assertThat(run(folder).count(Report.Thing.POSTS, Report.Outcome.CREATED))
                .isEqualTo(POSTS);
        assertThat(run(folder).count(Report.Thing.POSTS, Report.Outcome.UNCHANGED))
                .isEqualTo(POSTS);
    }
}
