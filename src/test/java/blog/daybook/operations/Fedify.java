package blog.daybook.operations;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.Ports;
import blog.daybook.testing.Programs;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.springframework.util.FileSystemUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Fedify in a process of Node.js, as src/test/resources/fediverse/peer.mjs sets it up. */
final class Fedify implements AutoCloseable {

    private static final Path SOURCE = Path.of("src/test/resources/fediverse");
    private static final Path INSTALLED = Path.of("target/fediverse-peer");

    private final int port = Ports.free();
    private final Path log;
    private final Process process;
    private final BufferedReader answers;

    /** The kind of signature that it sends is {@code cavage} or {@code rfc9421}. */
    Fedify(Path folder, String signatures) throws IOException {
        log = folder.resolve(signatures + ".log");
        process = new ProcessBuilder(
                        Programs.require("node").toString(), "peer.mjs", Integer.toString(port), signatures)
                .directory(INSTALLED.toFile())
                .redirectError(log.toFile())
                .start();
        answers = process.inputReader(UTF_8);
    }

    /** Downloads Fedify unless an earlier run has. */
    static void install() throws IOException, InterruptedException {
        String npm = Programs.require("npm").toString();
        FileSystemUtils.copyRecursively(SOURCE, INSTALLED);
        Path done = INSTALLED.resolve("installed.json");
        if (!Files.exists(done) || Files.mismatch(done, SOURCE.resolve("package.json")) >= 0) {
            Programs.output(List.of(
                    npm,
                    "install",
                    "--prefix",
                    INSTALLED.toString(),
                    "--prefer-offline",
                    "--ignore-scripts",
                    "--no-audit"));
            Files.copy(SOURCE.resolve("package.json"), done, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    String host() {
        return "127.0.0.1:" + port;
    }

    String url(String path) {
        return "http://" + host() + path;
    }

    JsonNode run(String... command) throws IOException {
        process.getOutputStream().write((JsonMapper.shared().writeValueAsString(command) + "\n").getBytes(UTF_8));
        process.getOutputStream().flush();
        String answer = answers.readLine();
        assertThat(answer).as(Files.readString(log)).isNotNull();
        return JsonMapper.shared().readTree(answer);
    }

    /** The object of the first verified activity of this type whose object has this type, once one has come. */
    JsonNode awaitObject(String activityType, String objectType) {
        return await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> run("received")
                                .valueStream()
                                .filter(activity ->
                                        activity.get("type").asString().equals(activityType))
                                .map(activity -> activity.get("object"))
                                .filter(object -> object.path("type").asString().equals(objectType))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
