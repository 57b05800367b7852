package blog.daybook.media.store;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The bucket is a small server of the test's own, which knows every file's size and fails every download. */
@DirtiesContext
@Tag("slow")
@Tag("h2-only")
class S3FailuresTest extends BlogTest {

    private static final String PHOTO = "/media/" + "a".repeat(32) + ".jpg";
    private static final List<String> METHODS = new CopyOnWriteArrayList<>();
    private static HttpServer bucket;

    @DynamicPropertySource
    static void useAFailingBucket(DynamicPropertyRegistry properties) throws IOException {
        bucket = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        bucket.createContext("/", exchange -> {
            METHODS.add(exchange.getRequestMethod());
            boolean head = exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Length", head ? "45000000" : "0");
            exchange.sendResponseHeaders(head ? 200 : 403, -1);
            exchange.close();
        });
        bucket.start();
        properties.add(
                "daybook.s3.endpoint",
                () -> "http://127.0.0.1:" + bucket.getAddress().getPort());
        List.of("bucket", "access-key", "secret-key")
                .forEach(name -> properties.add("daybook.s3." + name, () -> "test"));
    }

    @AfterAll
    static void stopTheBucket() {
        bucket.stop(0);
    }

    @Test
    void aFailedDownloadIsACleanErrorPage() {
        Reply reply = reader.get(PHOTO).expect(503);

        assertThat(reply.header("ETag")).isNull();
        assertThat(reply.header("Content-Type")).startsWith("text/html");
        assertThat(reply.header("Cache-Control")).isEqualTo("no-store");
        assertThat(reply.text().strip()).endsWith("</html>");
    }

    @Test
    void headAsksTheBucketOnlyForMetadata() {
        METHODS.clear();

        Reply reply = reader.send("HEAD", PHOTO, null, java.net.http.HttpRequest.BodyPublishers.noBody())
                .expect(200);

        assertThat(reply.header("Content-Length")).isEqualTo("45000000");
        assertThat(METHODS).containsExactly("HEAD");
    }
}
