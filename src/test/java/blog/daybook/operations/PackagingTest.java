package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be checked without building a package. The scripts in src/packaging/checks try the packages themselves. */
class PackagingTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pom.xml", "docs/deployment.md"})
    void everyPackagingFileThatIsNamedExists(String file) throws Exception {
        Stream<Path> named = Pattern.compile("src/packaging/[\\w./-]*\\w")
                .matcher(Files.readString(Path.of(file)))
                .results()
                .map(found -> Path.of(found.group()));

        assertThat(named).isNotEmpty().allSatisfy(path -> assertThat(path).exists());
    }

    @ParameterizedTest
    @ValueSource(strings = {"LANG", "MALLOC_ARENA_MAX"})
    void theImageHasTheEnvironmentOfTheService(String name) {
        assertThat(Path.of("pom.xml")).content().contains("<" + name + ">" + ServiceUnit.variable(name) + "<");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n"})
    void theCommandReadsSettingsAsSystemdDoes(String lineEnd) throws Exception {
        String file = """
                # A=comment
                ; B=comment
                not a setting
                FROM=Mira's Blog <blog@example.org> # and more
                  URL = jdbc:postgresql://db/blog?a=1&b=$HOME`id`\s\s
                SINGLE='a\\b "c" '
                DOUBLE="a\\b \\"c\\" \\$d"
                ESCAPED=a\\\\b\\
                c
                LINES='one
                two'
                EMPTY=
                TWICE=first
                TWICE=second""";

        assertThat(read(file.replace("\n", lineEnd), "A B FROM URL SINGLE DOUBLE ESCAPED LINES EMPTY TWICE"))
                .containsExactly(
                        "unset",
                        "unset",
                        "Mira's Blog <blog@example.org> # and more",
                        "jdbc:postgresql://db/blog?a=1&b=$HOME`id`",
                        "a\\b \"c\" ",
                        "a\\b \"c\" $d",
                        "a\\bc",
                        "one\ntwo",
                        "",
                        "second");
    }

    @Tag("slow")
    @Test
    void aVariableGivenToTheCommandWinsOverTheFile() throws Exception {
        assertThat(read("GIVEN=by the file", "GIVEN")).containsExactly("by the caller");
    }

    private String[] read(String settings, String names) throws Exception {
        Path file = Files.writeString(folder.resolve("daybook.env"), settings);
        String script = "eval \"$(awk -f src/packaging/linux/settings.awk \"$0\")\"; printf '%s|' "
                + names.replaceAll("\\w+", "\"\\${$0-unset}\"");
        return Programs.output(List.of(
                        Programs.require("env").toString(), "GIVEN=by the caller", "sh", "-c", script, file.toString()))
                .split("\\|");
    }
}
