package blog.daybook.transfer.formats.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares an import with what the real generator built from the same site. {@code sites/list-addresses} makes the lists. */
class BuiltSitesTest extends FolderTest {

    @ParameterizedTest
    @ValueSource(strings = {"Hugo", "Jekyll", "Pelican", "Hexo", "Eleventy"})
    void exactlyWhatWasBuiltIsPublicAndAnswersAtItsAddress(String generator) throws IOException {
        String sample = "built/" + generator.toLowerCase(Locale.ROOT);
        Map<String, String> built = SampleSite.text(sample + ".addresses")
                .lines()
                .skip(1)
                .map(line -> line.split("\t"))
                .collect(Collectors.toMap(line -> line[0], line -> line[1]));

        Report report = importSite(SampleSite.text(sample + ".txt"));

        assertThat(report.format()).isEqualTo(generator);
        assertThat(column(PUBLIC_TITLES)).containsExactlyInAnyOrderElementsOf(built.values());
        assertThat(built)
                .allSatisfy((address, title) -> assertThat(titleAt(address)).isEqualTo(title));
    }
}
