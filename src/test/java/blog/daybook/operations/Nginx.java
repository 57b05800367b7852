package blog.daybook.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.Programs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real nginx in the foreground, with all its files in one folder. */
final class Nginx implements AutoCloseable {

    private final Process process;
    private final Path log;

    Nginx(Path folder, String servers) throws IOException {
        String temporaryFolders = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path " + kind + ";")
                .collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off;
                master_process off;
                pid nginx.pid;
                error_log stderr;
                events {}
                http { access_log off; %s %s }
                """.formatted(temporaryFolders, servers));
        log = folder.resolve("nginx.log");
        process = new ProcessBuilder(
                        Programs.require("nginx").toString(), "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().until(() -> !process.isAlive() || Files.exists(folder.resolve("nginx.pid")));
        assertThat(process.isAlive()).as(log()).isTrue();
    }

    /** The configuration that a page of the manual gives. */
    static String documentedIn(String page) throws IOException {
        return Files.readString(Path.of("docs", page)).split("```nginx")[1].split("```")[0];
    }

    static boolean hasIpv6() throws IOException {
        return NetworkInterface.getByInetAddress(InetAddress.getByName("::1")) != null;
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
