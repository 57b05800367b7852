package blog.daybook.cli;

import blog.daybook.cli.startup.SettingsCheck;
import blog.daybook.cli.startup.SystemLocale;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.util.PlaceholderResolutionException;

/** Turns whatever was thrown into a sentence that names the cause and the remedy. */
final class Explanation {

    private final Throwable thrown;

    private Explanation(Throwable thrown) {
        this.thrown = thrown;
    }

    static String of(Throwable thrown) {
        return new Explanation(thrown).sentence();
    }

    private String sentence() {
        return cause(Failure.class)
                .map(Failure::getMessage)
                .or(this::aboutTheLocale)
                .or(this::aboutSettings)
                .or(this::aboutTheNetwork)
                .or(this::aboutStorage)
                .orElseGet(() -> "Daybook failed: " + Failure.reasonOf(thrown) + ". Add --debug to see where.");
    }

    private Optional<String> aboutSettings() {
        return cause(PlaceholderResolutionException.class)
                .map(e -> "A setting holds ${...} that names no other setting; write \\${ to mean those characters.")
                .or(() -> cause(org.springframework.boot.context.properties.bind.BindException.class)
                        .map(SettingsCheck::explain));
    }

    private Optional<String> aboutTheLocale() {
        return cause(InvalidPathException.class)
                .filter(e -> SystemLocale.isAscii() && !e.getInput().matches("\\p{ASCII}*"))
                .map(e -> SystemLocale.cannotRead("The file name " + e.getInput()));
    }

    private Optional<String> aboutTheNetwork() {
        return cause(PortInUseException.class)
                .map(e -> "Port %d is in use. Stop the program that has it, or set SERVER_PORT to another."
                        .formatted(e.getPort()))
                .or(() -> cause(BindException.class)
                        .map(e -> "Cannot listen there: %s. Check SERVER_ADDRESS and SERVER_PORT."
                                .formatted(Failure.reasonOf(thrown))));
    }

    private Optional<String> aboutStorage() {
        return cause(NoSuchFileException.class)
                .map(e -> "There is no file or folder %s. Check the path.".formatted(e.getFile()))
                .or(() -> cause(AccessDeniedException.class)
                        .map(e -> "This user may not use %s. Check its owner and permissions.".formatted(e.getFile())))
                .or(() -> cause(IOException.class)
                        .map(e -> "Reading or writing failed: %s. Check the path and the free space."
                                .formatted(Failure.reasonOf(thrown))))
                .or(() -> cause(SQLException.class)
                        .map(e -> "The database failed: %s. Add --debug to see where."
                                .formatted(Failure.reasonOf(thrown))));
    }

    private <T extends Throwable> Optional<T> cause(Class<T> type) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
