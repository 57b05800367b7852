package blog.daybook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Finds the outside programs that some tests drive. */
public final class Programs {

    private Programs() {}

    /** The first of these on the PATH. Without one the test is skipped, except under CI, where it fails. */
    public static Path require(String... names) {
        Optional<Path> found = Stream.of(names)
                .flatMap(name -> Stream.of(
                                (System.getenv("PATH") + File.pathSeparator + "/usr/sbin").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        return present(found, names[0] + " is not on the PATH");
    }

    /** A Python that has this module: Debian's packages are for its own, which need not be the first on the PATH. */
    public static String pythonWith(String module) throws IOException, InterruptedException {
        Optional<Path> found = Optional.empty();
        for (Path python : List.of(require("python3"), Path.of("/usr/bin/python3"))) {
            if (Files.isExecutable(python)
                    && new ProcessBuilder(python.toString(), "-c", "import " + module)
                                    .start()
                                    .waitFor()
                            == 0) {
                found = Optional.of(python);
            }
        }
        return present(found, "Python has no module " + module).toString();
    }

    /** What a program prints. It must succeed. */
    public static String output(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static Path present(Optional<Path> found, String missing) {
        Assumptions.assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), missing);
        return found.orElseThrow(() -> new AssertionError(missing));
    }
}
