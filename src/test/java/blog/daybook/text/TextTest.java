package blog.daybook.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class TextTest {

    @Provide
    Arbitrary<String> typed() {
        Arbitrary<String> piece = Arbitraries.oneOf(
                Arbitraries.of(
                        "a",
                        "Z",
                        " ",
                        "-",
                        "/",
                        "é",
                        "e\u0301",
                        "İ",
                        "ß",
                        "公",
                        "👩‍👩‍👧",
                        "1️⃣",
                        "\u0000",
                        "\ud83d",
                        "\n",
                        "%",
                        ".",
                        "ǅ",
                        "½",
                        "'"),
                Arbitraries.strings().ofMaxLength(3));
        return piece.list().ofMaxSize(120).map(pieces -> String.join("", pieces));
    }

    @Property(tries = 500, seed = "21")
    void aSlugIsSafeInAnAddressAndIsItsOwnSlug(@ForAll("typed") String title) {
        Slug slug = Slug.from(title, "post");

        assertThat(slug.value())
                .doesNotContainPattern("[/?#%.\\s]")
                .doesNotStartWith("-")
                .doesNotEndWith("-");
        assertThat(Slug.from(slug.value())).contains(slug);
    }

    @Property(tries = 500, seed = "22")
    void aCutIsAWholePrefix(@ForAll("typed") String typed, @ForAll @IntRange(max = 60) int limit) {
        String text = Text.line(typed);

        String cut = Text.cut(text, limit);

        assertThat(text).startsWith(cut);
        assertThat(Text.length(cut)).isLessThanOrEqualTo(limit);
        assertThat(new String(cut.getBytes(UTF_8), UTF_8)).isEqualTo(cut).doesNotContain("\u0000");
    }
}
