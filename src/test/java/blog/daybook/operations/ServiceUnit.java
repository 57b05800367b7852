package blog.daybook.operations;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The systemd unit that the package installs. */
final class ServiceUnit {

    private ServiceUnit() {}

    /** The value of one of its environment variables. */
    static String variable(String name) {
        String start = "Environment=" + name + "=";
        try {
            return Files.readAllLines(Path.of("src/packaging/linux/daybook.service")).stream()
                    .filter(line -> line.startsWith(start))
                    .map(line -> line.substring(start.length()))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
