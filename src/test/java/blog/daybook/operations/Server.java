package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.database.Installation;
import blog.daybook.testing.Ports;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Daybook as a process with a 256 MB heap, in a folder of its own. */
final class Server implements AutoCloseable {

    static final String PASSWORD = "the admin's passphrase";

    private static Path installation;

    private final Path folder;
    private final List<String> program;
    private final int port = Ports.free();
    private final Map<String, String> environment = new HashMap<>();
    private boolean quickStart = true;
    private Process process;

    private Server(Path folder, String... program) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.program = List.of(program);
        with("SERVER_PORT", port)
                .with("DAYBOOK_ADMIN_PASSWORD", PASSWORD)
                .with("DAYBOOK_COMMENTS_PER_MINUTE", 1_000_000);
    }

    static Server fromTheJarAlone(Path folder) throws IOException {
        Server server = new Server(folder, "-jar", "daybook.jar");
        Files.copy(Path.of("target/daybook.jar"), folder.resolve("daybook.jar"));
        return server;
    }

    /** As docs/deployment.md has it run. All such servers share one installation. */
    static Server installed(Path folder) throws IOException {
        if (installation == null) {
            Path made = Path.of("target/installed").toAbsolutePath();
            fromTheJarAlone(folder.resolve("installer"))
                    .run("install", made.toString())
                    .succeeded();
            installation = made;
        }
        return new Server(folder, "@" + installation.resolve("production"));
    }

    Server with(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    /** With the optimising compiler and the allocator setting of the systemd unit, which both bear on memory. */
    Server asInProduction() {
        quickStart = false;
        return with("MALLOC_ARENA_MAX", ServiceUnit.variable("MALLOC_ARENA_MAX"));
    }

    Server without(String variable) {
        environment.remove(variable);
        return this;
    }

    Server launch() throws IOException {
        process = command()
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        return this;
    }

    Server awaitServing() throws IOException {
        await().atMost(Duration.ofMinutes(3)).until(() -> log().contains("is serving at") || !process.isAlive());
        assertThat(process.isAlive()).as(log()).isTrue();
        return this;
    }

    Server start() throws IOException {
        return launch().awaitServing();
    }

    /** Runs another command with this server's folder and settings. */
    Installation.Result run(String... arguments) throws IOException {
        Path errors = folder.resolve("errors");
        Process command = command(arguments).redirectError(errors.toFile()).start();
        String out = new String(command.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Installation.Result(command.onExit().join().exitValue(), out, Files.readString(errors));
    }

    int port() {
        return port;
    }

    Path data() {
        return folder.resolve("data");
    }

    Visitor reader() {
        return new Visitor("http://127.0.0.1:" + port);
    }

    Visitor admin() {
        return reader().as("admin", PASSWORD);
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("log"));
    }

    boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** Linux only. */
    long residentMegabytes() throws IOException {
        String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
        return Long.parseLong(status.replaceFirst("(?s).*VmRSS:\\s*(\\d+).*", "$1")) / 1024;
    }

    /** SIGTERM. */
    void askToStop() {
        process.destroy();
    }

    int awaitExit() {
        return process.onExit().join().exitValue();
    }

    /** SIGKILL. */
    void kill() {
        if (process != null) {
            process.destroyForcibly();
            awaitExit();
        }
    }

    @Override
    public void close() {
        kill();
    }

    private ProcessBuilder command(String... arguments) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        var builder = new ProcessBuilder(java, "-Xmx256m");
        if (quickStart) {
            builder.command().addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        }
        builder.command().addAll(program);
        builder.command().addAll(List.of(arguments));
        builder.environment().keySet().removeIf(name -> name.matches("(DAYBOOK|SPRING|SERVER)_.*"));
        builder.environment().putAll(environment);
        return builder.directory(folder.toFile());
    }
}
