package blog.daybook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.util.FileSystemUtils;

@DisabledOnOs(OS.WINDOWS)
@Tag("slow")
class MavenLauncherTest {

    private final AtomicInteger downloads = new AtomicInteger();
    private Path project;
    private HttpServer mirror;
    private byte[] served;

    @BeforeEach
    void pinAReleaseOfOurOwn(@TempDir Path folder) throws Exception {
        project = Files.createDirectory(folder.resolve("with space"));
        Files.copy(Path.of("mvnw"), project.resolve("mvnw"));
        FileSystemUtils.copyRecursively(Path.of(".mvn"), project.resolve(".mvn"));
        served = release("echo downloaded \"$@\"");
        String sha512 =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-512").digest(served));
        Files.writeString(project.resolve(".mvn/maven.properties"), "version=3.9.0\nsha512=" + sha512 + "\n");
        mirror = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        mirror.createContext("/maven.zip", exchange -> {
            downloads.incrementAndGet();
            exchange.sendResponseHeaders(200, served.length);
            exchange.getResponseBody().write(served);
            exchange.close();
        });
        mirror.start();
    }

    @AfterEach
    void stopMirror() {
        mirror.stop(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.7", "3.9.2", "3.10.0", "4.0.0-rc-4"})
    void usesARecentInstalledMaven(String version) throws Exception {
        assertThat(launchBeside(version)).isEqualTo("installed verify\nexit 0");
        assertThat(downloads).hasValue(0);
    }

    @Test
    void downloadsOnceWhenTheInstalledMavenIsTooOld() throws Exception {
        assertThat(launchBeside("3.8.6")).endsWith("downloaded verify\nexit 0");
        assertThat(launchBeside("3.6.3")).isEqualTo("downloaded verify\nexit 0");
        assertThat(downloads).hasValue(1);
    }

    @Test
    void refusesADownloadWithAnotherChecksum() throws Exception {
        served = release("echo altered");

        assertThat(launchBeside("3.6.3")).contains("SHA-512").endsWith("exit 1");
        assertThat(project.resolve("m2/wrapper/apache-maven-3.9.0")).doesNotExist();
    }

    private String launchBeside(String installedVersion) throws Exception {
        Path installed = Files.createDirectories(project.resolve("bin")).resolve("mvn");
        Files.writeString(installed, """
                #!/bin/sh
                case "$*" in *--version) echo "Apache Maven %s";; *) echo installed "$@";; esac
                """.formatted(installedVersion));
        assertThat(installed.toFile().setExecutable(true)).isTrue();
        var launcher = new ProcessBuilder("sh", project.resolve("mvnw").toString(), "verify").redirectErrorStream(true);
        launcher.environment()
                .putAll(Map.of(
                        "PATH",
                        installed.getParent() + ":" + System.getenv("PATH"),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "MAVEN_USER_HOME",
                        project.resolve("m2").toString(),
                        "MVNW_URL",
                        "http://127.0.0.1:" + mirror.getAddress().getPort() + "/maven.zip"));
        Process process = launcher.start();
        return new String(process.getInputStream().readAllBytes(), UTF_8) + "exit " + process.waitFor();
    }

    private static byte[] release(String script) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("apache-maven-3.9.0/bin/mvn"));
            zip.write(script.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
