package blog.daybook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.DaybookApplication;
import blog.daybook.database.Installation;
import blog.daybook.testing.Programs;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: its locale and its signals. */
@Tag("slow")
class TerminalTest {

    @TempDir
    Path folder;

    @Test
    void textThatTheLocaleCannotHoldIsRefusedOrRight() throws IOException {
        Process refused = start("export LANG=C", "user add zoe --name 'Zoë'");
        assertThat(outputOf(refused, 1)).contains("An argument", "locale", "LANG=C.UTF-8");
        assertThat(outputOf(start("export LC_ALL=C DAYBOOK_TITLE='Café 日本'", "serve"), 1))
                .contains("DAYBOOK_TITLE", "LC_ALL=C.UTF-8")
                .hasLineCount(1);
        assertThat(folder.resolve("data")).doesNotExist();

        blog().run("user", "add", "zoe", "--name", "Zoë").succeeded();
        assertThat(outputOf(start("export LANG=C", "user list"), 0)).contains("Zoë");
    }

    @Test
    void anImportThatIsStoppedSaysHowFarItGotAndGoesOnLater() throws IOException {
        HttpServer oldSite = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        String address = "http://127.0.0.1:" + oldSite.getAddress().getPort();
        Path posts = Files.createDirectory(folder.resolve("posts"));
        for (int number = 100; number < 700; number++) {
            Files.writeString(
                    posts.resolve("2020-01-01-post-" + number + ".md"),
                    "---\ntitle: Post %d\n---\n%s\n"
                            .formatted(number, number == 400 ? "![](" + address + "/a.png)" : "Text"));
        }
        Process importing = start("", "import posts --download-media --allow-private-addresses --old-url " + address);
        AtomicBoolean stopped = new AtomicBoolean();
        // The download marks the middle of the import. Java treats SIGTERM as it does Ctrl-C.
        oldSite.createContext("/", request -> {
            stopped.set(importing.toHandle().destroy());
            await().pollDelay(Duration.ofSeconds(3)).until(stopped::get);
            request.sendResponseHeaders(404, -1);
            request.close();
        });
        oldSite.start();
        try {
            assertThat(outputOf(importing, 143))
                    .containsPattern("Stopped after reading \\d+ of 600")
                    .contains("again to go on")
                    .hasLineCount(1);
        } finally {
            oldSite.stop(0);
        }
        assertThat(folder.resolve("data/database/checksum")).exists();
        assertThat(blog().rows().get("posts")).hasSizeBetween(1, 599);

        blog().run("import", posts, "--old-url", address).succeeded();
        assertThat(blog().rows().get("posts")).hasSize(600);
    }

    private Installation blog() {
        return Installation.on(Installation.On.H2, folder.resolve("data"));
    }

    /** A script carries the bytes as a terminal would, whatever this JVM's own locale is. */
    private Process start(String preparation, String arguments) throws IOException {
        Path script = Files.writeString(
                folder.resolve("run.sh"),
                "%s\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 %s %s --server.port=0"
                        .formatted(
                                preparation,
                                System.getProperty("java.home"),
                                DaybookApplication.class.getName(),
                                arguments));
        var command = new ProcessBuilder(Programs.require("sh").toString(), script.toString());
        command.environment().keySet().removeIf(name -> name.matches("LANG|(LC|DAYBOOK|SPRING|SERVER)_.*"));
        command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return command.directory(folder.toFile()).redirectErrorStream(true).start();
    }

    private static String outputOf(Process process, int status) throws IOException {
        try {
            await().atMost(Duration.ofMinutes(3)).until(() -> !process.isAlive());
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.exitValue()).as(output).isEqualTo(status);
            return output;
        } finally {
            process.destroyForcibly();
        }
    }
}
