package blog.daybook.media;

import static org.awaitility.Awaitility.await;

import blog.daybook.testing.Ports;
import java.io.IOException;
import java.net.ConnectException;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** One S3Proxy on loopback for the whole test run. It has a process of its own, because its Jetty is not Spring's. */
public final class S3Server {

    private static final String KEY = "daybook-test";
    private static Path buckets;
    private static int port;

    private S3Server() {}

    /** The settings of a blog that keeps its media in a new, empty bucket. */
    public static synchronized Map<String, String> newBucket() throws IOException {
        if (buckets == null) {
            start();
        }
        Path bucket = Files.createTempDirectory(buckets, "bucket");
        return Map.of(
                "daybook.s3.endpoint",
                "http://127.0.0.1:" + port,
                "daybook.s3.bucket",
                bucket.getFileName().toString(),
                "daybook.s3.access-key",
                KEY,
                "daybook.s3.secret-key",
                KEY);
    }

    private static void start() throws IOException {
        Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "s3");
        buckets = Files.createDirectory(folder.resolve("buckets"));
        port = Ports.free();
        Path settings = Files.writeString(folder.resolve("s3proxy.properties"), """
                s3proxy.endpoint=http://127.0.0.1:%d
                s3proxy.authorization=aws-v4
                s3proxy.identity=%s
                s3proxy.credential=%2$s
                jclouds.provider=filesystem
                jclouds.filesystem.basedir=%s
                """.formatted(
                        port, KEY, buckets.toString().replace('\\', '/')));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process server = new ProcessBuilder(
                        java,
                        "-Xmx128m",
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        "target/dependency/s3proxy.jar",
                        "--properties",
                        settings.toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(server::destroyForcibly));
        await().atMost(Duration.ofMinutes(1))
                .ignoreException(ConnectException.class)
                .until(() -> {
                    try (Socket socket = new Socket("127.0.0.1", port)) {
                        return socket.isConnected();
                    }
                });
    }
}
