package blog.daybook.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

@Tag("h2-only")
class AdmissionTest extends BlogTest {

    @Test
    void whileReadersQueueEveryoneElseIsServed() {
        JsonNode post = publish("Kept in memory");
        reader.get(path(post)).expect(200);
        Visitor inSession = signedIn("ada");
        CountDownLatch stuck = new CountDownLatch(READER_THREADS);
        CompletableFuture<Void> released = new CompletableFuture<>();
        statements.listen(sql -> {
            if (Thread.currentThread().getName().startsWith("http-readers")) {
                stuck.countDown();
                released.join();
            }
        });
        ExecutorService crowd = Executors.newCachedThreadPool();
        try {
            List<CompletableFuture<Reply>> queued = IntStream.range(0, 10)
                    .mapToObj(each ->
                            CompletableFuture.supplyAsync(() -> reader.get("/posts/" + id(post) + ".json"), crowd))
                    .toList();
            await().until(() -> stuck.getCount() == 0);

            reader.get(path(post)).expect(200);
            reader.get("/actuator/health").expect(200);
            ada.get("/admin/").expect(200);
            bob.get("/admin/").expect(200);
            inSession.get("/admin/").expect(200);
            inSession.get("/posts/" + id(post) + ".json").expect(200);
            signedIn("bob").get("/admin/").expect(200);
            comment(post, "Still heard");

            assertThat(queued).noneMatch(CompletableFuture::isDone);
            released.complete(null);
            queued.forEach(reply -> reply.join().expect(200));
        } finally {
            released.complete(null);
            statements.listen(sql -> {});
            crowd.shutdown();
        }
    }

    @Test
    void anUploadWithoutTheRightPasswordIsChallenged() {
        for (Visitor visitor : List.of(reader, reader.as("ada", "wrong"))) {
            visitor.upload("/media.json", "a.pdf", new byte[3_000_000]).expect(401);
        }
    }

    @Test
    void aMalformedLanguageHeaderIsNoFaultOfTheServer() {
        Visitor odd = reader.with("Accept-Language", "a\"b;q = x,;");

        assertThat(Stream.of("/", "/missing", "/search?q=" + "x".repeat(20_000))
                        .map(path -> odd.get(path).status()))
                .containsExactly(200, 404, 414);
    }

    @ParameterizedTest
    @CsvSource({"1000, 422", "5000, 414"})
    void aFarTooLongSearchNamesTheLimit(int characters, int status) {
        assertThat(reader.get("/search?q=" + "海".repeat(characters))
                        .expect(status)
                        .text())
                .contains("at most 300 characters");
    }

    @Test
    @Tag("slow")
    void aPageTooLargeForMemoryArrivesWholeWithAndWithoutCompression() throws IOException {
        String post =
                path(publish("Many quotes", "format", "html", "content", "<p>" + "& 😀 ".repeat(140_000) + "</p>"));

        Reply plain = reader.get(post).expect(200);
        Reply zipped = reader.with("Accept-Encoding", "gzip").get(post).expect(200);

        assertThat(plain.bytes().length).isGreaterThan(1024 * 1024);
        assertThat(plain.text().split("😀")).hasSizeGreaterThan(140_000);
        assertThat(new GZIPInputStream(new ByteArrayInputStream(zipped.bytes())).readAllBytes())
                .isEqualTo(plain.bytes());
        assertThat(reader.get(post).bytes()).isEqualTo(plain.bytes());
    }
}
