package blog.daybook.pagecache;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.accounts.Accounts;
import blog.daybook.mail.Outbox;
import blog.daybook.mail.PlainMail;
import blog.daybook.site.Setting;
import blog.daybook.testing.BlogTest;
import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.JsonNode;

class PageCacheTest extends BlogTest {

    @Autowired
    private Accounts accounts;

    @Autowired
    private Outbox outbox;

    @Autowired
    private TransactionTemplate transactions;

    @Test
    void aHitNeedsNoDatabaseAndEqualsTheMissHeadersAndAll() {
        String post = path(publish("Kept in memory"));
        Reply miss = reader.get(post + "?utm_source=news&fbclid=1");
        AtomicReference<Reply> hit = new AtomicReference<>();

        assertThat(statements.during(() -> hit.set(reader.get(post)))).isEmpty();
        assertThat(hit.get().text()).isEqualTo(miss.text());
        assertThat(headersOf(hit.get())).isEqualTo(headersOf(miss)).containsKey("content-security-policy");
        assertThat(miss.header("Cache-Control")).isEqualTo("public, max-age=0, must-revalidate");
        assertThat(miss.header("Vary")).containsIgnoringCase("Accept-Language").containsIgnoringCase("Cookie");
    }

    @Test
    void anUnchangedPageIsNotSentAgain() throws IOException {
        JsonNode post = publish("Kept in memory");
        assertThat(reader.send("HEAD", path(post), null, BodyPublishers.noBody())
                        .expect(200)
                        .bytes())
                .isEmpty();
        Reply zipped = reader.with("Accept-Encoding", "gzip, br").get(path(post));
        Visitor returning = reader.with("If-None-Match", zipped.header("ETag"));

        assertThat(new java.util.zip.GZIPInputStream(new ByteArrayInputStream(zipped.bytes())).readAllBytes())
                .isEqualTo(reader.get(path(post)).bytes());
        returning.get(path(post)).expect(304);
        comment(post, "Something new");
        returning.get(path(post)).expect(200);
    }

    @Test
    void aCommentOrADraftLeavesOtherPagesInTheCache() {
        String quiet = path(publish("A quiet post"));
        JsonNode busy = publish("A busy post");
        Stream.of(quiet, "/", "/tags/").forEach(reader::get);

        comment(busy, "Hello");
        publish("Only a draft", "status", "draft");

        assertThat(statements.during(() -> Stream.of(quiet, "/tags/").forEach(reader::get)))
                .isEmpty();
        assertThat(reader.get("/").text()).contains("1 comment");
    }

    @Test
    void aRedirectAPasswordAnUploadAndAJobLeavePagesInTheCache() throws IOException {
        List<String> pages = List.of(path(publish("A quiet post")), "/", "/tags/", "/authors/ada/", "/feed.xml");
        pages.forEach(reader::get);
        bob.get("/admin/").expect(200);

        admin.submit("/admin/redirects", "source", "/old", "target", "/archive/")
                .expect(303);
        long bobsId = jdbc.sql("select id from authors where username = 'bob'")
                .query(Long.class)
                .single();
        accounts.changePassword(bobsId, "another password");
        upload(picture());
        transactions.executeWithoutResult(
                transaction -> outbox.add(new PlainMail("ada@example.org", "Subject", "Text")));

        assertThat(statements.during(() -> pages.forEach(reader::get))).isEmpty();
        bob.get("/admin/").expect(401);
    }

    @Test
    void aRedirectFromAQueryOutdatesTheHomePage() {
        reader.get("/?p=7").expect(200);

        admin.submit("/admin/redirects", "source", "/?p=7", "target", "/archive/")
                .expect(303);

        reader.get("/?p=7").expect(301);
    }

    @Test
    void anUploadOutdatesThePagesThatMissedIt() throws IOException {
        JsonNode file = upload(picture());
        String post = path(publish("With a cover", "cover", path(file)));
        ada.submit("/admin/media/" + id(file), "_method", "delete", "warned", true)
                .expect(303);
        assertThat(reader.get(post).html().select("img[width=30]")).isEmpty();

        upload(picture());

        assertThat(reader.get(post).html().select("img[width=30]")).hasSize(1);
    }

    private JsonNode upload(byte[] picture) {
        return ada.upload("/media.json", "picture.png", picture).expect(201).json();
    }

    private static byte[] picture() throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), "png", png);
        return png.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/%32025/", "/authors/ada/?page=01", "/authors/ada/?page=1&page=1", "/authors//ada/"})
    void endlessVariantsAreNotKept(String address) {
        publish("Some post");
        reader.get(address).expect(200);

        assertThat(statements.during(() -> reader.get(address))).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/2025/06/15/some-post/", "/authors/ada/", "/feed.xml", "/sitemap.xml"})
    void aParameterThatTheRouteDoesNotReadLeavesItsPageCached(String path) {
        publish("Some post");
        String first = reader.get(path + "?x=1").expect(200).text();

        for (String query : List.of("", "?x=2", "?junk&q=7&p=1")) {
            assertThat(statements.during(
                            () -> assertThat(reader.get(path + query).text()).isEqualTo(first)))
                    .as(query)
                    .isEmpty();
        }
    }

    @Test
    void aParameterThatTheRouteReadsIsNeverAnsweredWithAnotherPage() {
        set(Setting.POSTS_PER_PAGE, "1");
        String post = path(publish("The first post"));
        publish("The second post");
        write(() -> jdbc.sql("insert into redirects (source, target) values ('/?p=7', '/archive/')")
                .update());
        Stream.of("/", "/?x=1", post, "/feed.xml").forEach(reader::get);

        assertThat(reader.get("/?x=1&P=7").expect(301).location()).isEqualTo("/archive/");
        assertThat(reader.get("/?x=1&page=2").texts(".card h2")).containsExactly("The first post");
        assertThat(reader.get("/?%70age=2").texts(".card h2")).containsExactly("The first post");
        reader.get("/?page=3").expect(404);
        assertThat(reader.get(post + "?comment=held").texts(".notice")).hasSize(1);
        assertThat(reader.get(post).texts(".notice")).isEmpty();
        assertThat(statements.during(() -> reader.get("/feed.xml?page=7").expect(200)))
                .isEmpty();
    }

    @Test
    void askingForActivityPubPassesTheCacheOnlyWhereThatCanBeTheAnswer() {
        String post = path(publish("Some post"));
        List<String> others = List.of("/feed.xml", "/authors/ada/", "/archive/");
        Visitor server = reader.with("Accept", "application/activity+json, */*;q=0.1");
        others.forEach(reader::get);
        reader.get(post);

        assertThat(statements.during(
                        () -> others.forEach(path -> server.get(path).expect(200))))
                .isEmpty();
        assertThat(statements.during(() -> server.get(post))).isNotEmpty();
    }

    @Test
    void concurrentMissesRenderOnce() {
        String post = path(publish("Suddenly popular"));
        ExecutorService crowd = Executors.newFixedThreadPool(12);

        List<String> sql = statements.during(() -> Stream.generate(
                        () -> CompletableFuture.supplyAsync(() -> reader.get(post), crowd))
                .limit(12)
                .toList()
                .forEach(reply -> reply.join().expect(200)));

        crowd.shutdown();
        assertThat(sql)
                .filteredOn(statement -> statement.contains("post_bodies"))
                .hasSize(1);
    }

    @Test
    void aWriteThatOvertakesARenderingShowsInTheNextRequest() {
        JsonNode post = publish("The old title");
        CompletableFuture<Void> rendering = new CompletableFuture<>();
        CompletableFuture<Void> written = new CompletableFuture<>();
        statements.listen(sql -> {
            if (sql.endsWith("nearby") && rendering.complete(null)) {
                written.join();
            }
        });
        CompletableFuture<Reply> slow = CompletableFuture.supplyAsync(() -> reader.get(path(post)));
        rendering.orTimeout(1, TimeUnit.MINUTES).join();

        ada.json("PATCH", "/posts/" + id(post) + ".json", "title", "The new title")
                .expect(200);
        CompletableFuture<Reply> waiting = CompletableFuture.supplyAsync(() -> reader.get(path(post)));
        written.complete(null);

        assertThat(slow.join().texts("h1")).containsExactly("The old title");
        assertThat(waiting.join().texts("h1")).containsExactly("The new title");
        assertThat(reader.get(path(post)).texts("h1")).containsExactly("The new title");
    }

    @Test
    void todayMovesAtTheBlogsMidnight() {
        set(Setting.TIME_ZONE, "Asia/Tokyo");
        clock.set(Instant.parse("2025-06-15T14:59:59Z"));
        assertThat(reader.get("/").texts(".today")).containsExactly("15");

        clock.advance(Duration.ofSeconds(1));
        assertThat(reader.get("/").texts(".today")).containsExactly("16");
    }

    private static Map<String, List<String>> headersOf(Reply reply) {
        Map<String, List<String>> headers =
                new HashMap<>(reply.response().headers().map());
        headers.remove("date");
        return headers;
    }
}
