package blog.daybook.transfer.formats.markdown;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import blog.daybook.messages.Messages;
import blog.daybook.transfer.formats.ImportContext;
import blog.daybook.transfer.formats.markdown.files.FrontMatter;
import blog.daybook.transfer.formats.markdown.files.Script;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.OldBlog;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.Mockito;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Cuts and mutates the sample sites. Each is then read or clearly refused, and nothing crashes or hangs. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutatedSitesTest {

    private static final int ROUNDS = Integer.getInteger("rounds", 40);
    private static final List<String> PIECES = List.of("""
            \n¦\n\n¦    ¦\t¦---\n¦+++\n¦---js\n¦"¦'¦\"""¦`¦```\n¦\\¦{¦}¦[¦]¦(¦)¦,¦:¦=¦=>¦#¦//¦/*¦*/¦*¦&a ¦$¦${¦$$¦\\(¦%¦..¦/¦茶¦😀¦\
            {{<¦>}}¦{{< /¦{%¦%}¦{{¦}}¦:::¦\n:::tip\n¦\n!!! note\n    a¦{: #a}¦\n: a¦<A ¦</A>¦/>¦\nimport ¦{/*""".split("¦"));

    @TempDir
    Path folder;

    static Stream<String> samples() throws IOException {
        return Stream.of("built", "cases")
                .flatMap(kind -> {
                    try {
                        return Arrays.stream(new PathMatchingResourcePatternResolver()
                                        .getResources("classpath:sites/" + kind + "/*.txt"))
                                .map(sample -> kind + "/" + sample.getFilename());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                })
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void eachParserTakesAnyText(String sample) throws IOException {
        Random random = new Random(sample.hashCode());
        for (String original : SampleSite.filesIn(SampleSite.text(sample)).values()) {
            for (int round = 0; round < ROUNDS / 4; round++) {
                String text = mutate(original, random);
                assertThatCode(() -> parse(text)).as(text).doesNotThrowAnyException();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    @Tag("slow")
    void aMutatedSiteIsRead(String sample) throws IOException {
        Random random = new Random(sample.hashCode());
        for (int round = 0; round < ROUNDS / 4; round++) {
            Map<String, String> files = SampleSite.filesIn(SampleSite.text(sample));
            files.keySet().removeIf(name -> name.endsWith(".png"));
            files.replaceAll((name, text) -> random.nextBoolean() ? mutate(text, random) : text);
            SampleSite.write(files, folder);
            assertThatCode(this::readFolder).as(files.toString()).doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"[", "{a:", "(", "a = [a, a]\n", "{{< note >}}", "<A>", ":::tip\n", "\\(", "{", "## a "})
    @Tag("slow")
    void aLongRunOfOneOpeningIsRead(String opening) throws IOException {
        String run = opening.repeat(3000);
        SampleSite.write(Map.of("pelicanconf.py", "a = " + run, "a.mdx", "Title: A\nMath: true\n\n" + run), folder);

        assertThat(readFolder()).hasSize(1);
    }

    private static void parse(String text) {
        Script.ofPython(text).variables();
        Script.ofJavaScript(text).exported();
        Script.ofJavaScript(text).argumentsOf("addPreprocessor");
        FrontMatter.ofHeaderLines(text);
        try {
            assertThat(text)
                    .endsWith(FrontMatter.of(text, Notes.IGNORED.at("a.md")).body());
        } catch (UnreadableException refusal) {
            assertThat(refusal).hasMessageContaining("a.md");
        }
    }

    private List<String> readFolder() throws IOException {
        Folder site = new Folder(folder);
        ImportContext context =
                new ImportContext(site, site.files(""), ImportOptions.PLAIN, ZoneOffset.UTC, Notes.IGNORED);
        OldBlog blog = new MarkdownFormat(Mockito.mock(Messages.class)).open(List.of(), context);
        List<String> bodies = new ArrayList<>();
        blog.read(entry -> bodies.add(entry.body().get()), Notes.IGNORED);
        blog.site();
        return bodies;
    }

    private static String mutate(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(12));
            switch (random.nextInt(6)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
