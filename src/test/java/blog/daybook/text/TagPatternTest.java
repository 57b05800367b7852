package blog.daybook.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TagPatternTest {

    private static final String REGEX = "(?m)(?<!\\[)\\[(\\w+)]|<(b|i)\\b[^<>]*>|^<!--.*?-->$";

    @Provide
    Arbitrary<String> markup() {
        return Arbitraries.of("<", ">", "[", "]", "<b>", "<i x>", "[a]", "<!--", "-->", "\n", " ", "b", "$1", "\\", "公")
                .list()
                .ofMaxSize(40)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "1", tries = 500)
    void findsAndReplacesWhatASearchOfEveryPositionDoes(@ForAll("markup") String text) {
        TagPattern tags = new TagPattern("<[", REGEX);
        Matcher everywhere = Pattern.compile(REGEX).matcher(text);
        Function<MatchResult, String> described = match -> "$" + match.start() + match.group(1) + match.group(2);

        assertThat(tags.results(text).map(described))
                .containsExactlyElementsOf(everywhere.results().map(described).toList());
        assertThat(tags.split(text)).containsExactly(text.split(REGEX, -1));
        assertThat(tags.replaceAll(text, described))
                .isEqualTo(everywhere.replaceAll(described.andThen(Matcher::quoteReplacement)));
    }
}
