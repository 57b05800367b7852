package blog.daybook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.platform.Failure;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.system.ApplicationHome;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Unpacks the jar and archives the classes that a trial run loads, which more than halves the time to start. */
@Command(
        name = "install",
        description = "Prepare a folder from which the blog starts quickly and in little memory: java @DIR/production")
final class InstallCommand extends Subcommand {

    private static final String JAR = "daybook.jar";
    private static final String ARGUMENTS = "production";
    private static final String PREPARED_BEANS = "-Dspring.aot.enabled=true";
    private static final Pattern SETTING = Pattern.compile("(?i)(DAYBOOK|SPRING|SERVER|MANAGEMENT)[_.].*");
    private static final Pattern SERVING = Pattern.compile("serving at http://localhost:([0-9]+)");

    /** Jib gives every file of an image this time. */
    private static final FileTime TIME_IN_IMAGE = FileTime.fromMillis(1000);

    @Parameters(
            paramLabel = "DIR",
            description = "A new or empty folder, or an earlier installation that is not running.")
    Path target = Path.of("");

    @Option(
            names = "--image-root",
            paramLabel = "ROOT",
            description = "Install into ROOT/DIR, for a container image that is made of ROOT and starts in /.")
    @Nullable
    Path imageRoot;

    @Override
    public void run() {
        Path destination = target.toAbsolutePath().normalize();
        Path folder = imageRoot == null
                ? destination
                : Path.of(imageRoot.toString(), destination.toString()).toAbsolutePath();
        try {
            Path jar = ownJar();
            clear(folder, jar);
            java(
                    folder,
                    "-Djarmode=tools",
                    "-jar",
                    jar.toString(),
                    "extract",
                    "--force",
                    "--application-filename",
                    JAR,
                    "--destination",
                    ".");
            java(folder, "-XX:TieredStopAtLevel=1", "-jar", JAR, "db", "seed", "--posts", "12", "--daybook.data=trial");
            rehearse(folder);
            if (imageRoot == null) {
                archiveClasses(folder, folder, folder.resolve(JAR));
            } else {
                archiveClassesForImage(folder, imageRoot.toAbsolutePath());
            }
            Files.delete(folder.resolve("classes.txt"));
            String flags = new ClassPathResource("production-flags.txt").getContentAsString(UTF_8);
            Files.writeString(
                    folder.resolve(ARGUMENTS),
                    flags.replace("DIR", destination.toString().replace('\\', '/')));
        } catch (IOException e) {
            throw new Failure("Cannot install into " + folder + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure("The installation was interrupted. Run it again.", e);
        }
        out().println("Installed. Serve the blog with: java @" + destination.resolve(ARGUMENTS));
    }

    private static Path ownJar() {
        File jar = new ApplicationHome(InstallCommand.class).getSource();
        if (jar == null || !jar.isFile()) {
            throw new Failure("Only the packaged jar can be installed. Build it with: ./mvnw -DskipTests package");
        }
        return jar.toPath().toAbsolutePath();
    }

    private static void clear(Path folder, Path jar) throws IOException {
        Files.createDirectories(folder);
        Set<String> ours = Set.of(JAR, ARGUMENTS, "lib", "classes.jsa", "classes.txt", "trial");
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> files = listing.toList();
            if (jar.startsWith(folder)
                    || !files.stream()
                            .allMatch(file -> ours.contains(file.getFileName().toString()))
                    || !(files.isEmpty() || Files.exists(folder.resolve(JAR)))) {
                throw new Failure(folder + " holds other files, or the jar that is running. Name a new folder.");
            }
            for (Path file : files) {
                FileSystemUtils.deleteRecursively(file);
            }
        }
    }

    /** Serves a scratch blog on a free loopback port for a moment. */
    private static void rehearse(Path folder) throws IOException, InterruptedException {
        Process server = start(
                folder,
                "-XX:TieredStopAtLevel=1",
                "-XX:DumpLoadedClassList=classes.txt",
                PREPARED_BEANS,
                "-jar",
                JAR,
                "--daybook.data=trial",
                "--server.port=0");
        try (BufferedReader output = server.inputReader(UTF_8)) {
            String port = output.lines()
                    .map(SERVING::matcher)
                    .filter(Matcher::find)
                    .map(line -> line.group(1))
                    .findFirst()
                    .orElseThrow(() ->
                            new Failure("The trial run did not start. See why with: java -jar " + folder.resolve(JAR)));
            HttpClient client = HttpClient.newBuilder()
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .build();
            for (String path : List.of("/", "/posts/1", "/search?q=river")) {
                client.send(
                        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                                .build(),
                        BodyHandlers.discarding());
            }
        } finally {
            server.destroy();
            server.waitFor();
            FileSystemUtils.deleteRecursively(folder.resolve("trial"));
        }
    }

    /** Java uses an archive only if every jar still has the path and the time that it had when the archive was made. */
    private static void archiveClassesForImage(Path folder, Path root) throws IOException, InterruptedException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.setLastModifiedTime(file, TIME_IN_IMAGE);
            }
        }
        archiveClasses(folder, root, root.relativize(folder.resolve(JAR)));
    }

    private static void archiveClasses(Path folder, Path workingFolder, Path classPath)
            throws IOException, InterruptedException {
        java(
                workingFolder,
                // An archive fits only a JVM that has these three as the production flags do.
                "-XX:+UseSerialGC",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseCompactObjectHeaders",
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + folder.resolve("classes.txt"),
                "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa"),
                "-cp",
                classPath.toString());
    }

    private static void java(Path folder, String... arguments) throws IOException, InterruptedException {
        Process process = start(folder, arguments);
        try (BufferedReader output = process.inputReader(UTF_8)) {
            String lastLine = output.lines().reduce("", (earlier, later) -> later);
            if (process.waitFor() != 0) {
                throw new IOException(lastLine);
            }
        }
    }

    /** The admin's settings are left out, so that the trial run cannot touch the real blog. */
    private static Process start(Path folder, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                Stream.concat(Stream.of(java), Stream.of(arguments)).toList());
        builder.environment().keySet().removeIf(SETTING.asMatchPredicate());
        return builder.directory(folder.toFile()).redirectErrorStream(true).start();
    }
}
