package blog.daybook.views;

import blog.daybook.changes.Change;
import blog.daybook.platform.DataFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** The files in the data folder's {@code theme/} that override built-in ones. It notices changes within a second. */
@Component
class Theme {

    private static final Logger LOG = LoggerFactory.getLogger(Theme.class);

    private final Path folder;
    private final ApplicationEventPublisher events;
    private List<String> seen;

    Theme(DataFolder data, ApplicationEventPublisher events) {
        this.folder = data.root().resolve("theme");
        this.events = events;
        this.seen = listing();
    }

    /** The authors' own pages cannot be overridden, so that no theme can lock an admin out. */
    Optional<Path> template(String name) {
        return isDesk(name) ? Optional.empty() : firstOf("templates/" + name + ".html", name + ".html");
    }

    static boolean isDesk(String template) {
        return template.startsWith("desk/");
    }

    /** The theme's static files by the name that they are served under. */
    Map<String, Path> assets() {
        Map<String, Path> assets = new TreeMap<>();
        for (Path root :
                List.of(folder, folder.resolve("static"), folder.resolve("assets"), folder.resolve("static/assets"))) {
            files(root).stream()
                    .filter(file -> root.endsWith("assets") || root.equals(file.getParent()))
                    .filter(file -> !file.toString().endsWith(".html")
                            && !file.getFileName().toString().startsWith("."))
                    .forEach(file -> assets.put(root.relativize(file).toString().replace('\\', '/'), file));
        }
        return assets;
    }

    private Optional<Path> firstOf(String... names) {
        return Arrays.stream(names)
                .map(name -> folder.resolve(name).normalize())
                .filter(file -> file.startsWith(folder) && Files.isRegularFile(file))
                .findFirst();
    }

    /** An edited theme is announced on this node as a change of settings, so that cached pages and assets are rebuilt. */
    @Scheduled(fixedDelay = 500)
    synchronized void watch() {
        List<String> now = listing();
        if (!now.equals(seen)) {
            seen = now;
            events.publishEvent(new Change(0, Change.Subject.SETTINGS, 0));
        }
    }

    private List<String> listing() {
        return files(folder).stream()
                .map(file -> file + " " + file.toFile().lastModified() + " "
                        + file.toFile().length())
                .toList();
    }

    private static List<Path> files(Path root) {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        try (Stream<Path> files =
                Files.find(root, 6, (file, attributes) -> attributes.isRegularFile(), FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> !root.relativize(file).toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            LOG.debug("Cannot list {}", root, e);
            return List.of();
        }
    }
}
