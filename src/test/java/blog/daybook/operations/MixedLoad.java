package blog.daybook.operations;

import static blog.daybook.operations.LargeContent.prose;

import blog.daybook.testing.Reply;
import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** Readers, commenters, stalled downloads and an author, all at once, and a record of what they were answered. */
final class MixedLoad implements AutoCloseable {

    private static final int STALLED_DOWNLOADS = 1000;
    private static final List<String> FEEDS =
            List.of("/feed.xml", "/rss.xml", "/feed.json", "/comments/feed.xml", "/sitemap.xml", "/posts.json");
    private static final List<String> JUNK = List.of(
            "/junk-%d/",
            "/wp-login.php?x=%d",
            "/?p=%d",
            "/?page=%d",
            "/?x=%d",
            "/tags/t%d/",
            "/2019/13/%d/",
            "/media/%d.png",
            "/posts/%d.json",
            "/%%E6%%97%%A5%d",
            "/%%FF%d",
            "/assets/%d/none.css",
            "/a//b/../%d");

    /** How often each kind of request got each status, as in "search 200". */
    final Map<String, Integer> answers = new ConcurrentSkipListMap<>();

    /** What went wrong, and how often. */
    final Map<String, Integer> faults = new ConcurrentSkipListMap<>();

    /** The address of each acknowledged write, and a text that it must give. */
    final Map<String, String> acknowledged = new ConcurrentHashMap<>();

    private final Server server;
    private final Visitor reader;
    private final Visitor author;
    private final List<String> pages;
    private final List<Long> openPosts = new ArrayList<>();
    private final String file;
    private final Deque<SlowClient> stalled = new ArrayDeque<>();
    private final List<Thread> threads = new ArrayList<>();
    private final CountDownLatch end = new CountDownLatch(1);
    private final AtomicInteger numbers = new AtomicInteger();

    MixedLoad(Server server) {
        this.server = server;
        reader = server.reader().with("Accept-Encoding", "gzip");
        author = server.admin();
        file = LargeContent.uploadFile(author);
        pages = author.get("/sitemap.xml").expect(200).texts("loc").stream()
                .map(address -> URI.create(address).getRawPath())
                .toList();
        for (JsonNode listed : author.get("/posts.json?per_page=100").json()) {
            long id = listed.get("id").asLong();
            if (author.get("/posts/" + id + ".json").json().get("comments_open").asBoolean()) {
                openPosts.add(id);
            }
        }
    }

    void start() {
        repeat("download", 1, 20, random -> renewStalledDownloads());
        repeat("page", 24, 10, random -> succeeded("page", reader.get(any(pages, random)), 200));
        repeat("junk", 8, 20, this::askForJunk);
        repeat("feed", 4, 100, random -> succeeded("feed", reader.get(any(FEEDS, random)), 200));
        repeat("search", 4, 50, this::search);
        repeat("health", 1, 500, random -> succeeded("health", reader.get("/actuator/health"), 200));
        repeat("comment", 2, 200, this::comment);
        repeat("photo", 1, 3000, random -> publishPhoto());
    }

    @Override
    public void close() throws InterruptedException, IOException {
        end.countDown();
        for (Thread thread : threads) {
            thread.join();
        }
        for (SlowClient client : stalled) {
            client.close();
        }
    }

    /** Each gives way to a new one after about 20 seconds, before the server would close it as idle. */
    private void renewStalledDownloads() throws IOException {
        if (stalled.size() == STALLED_DOWNLOADS) {
            try (SlowClient oldest = stalled.remove()) {
                SlowClient.Head head = oldest.head();
                count("download", head.status(), head.status() == 200 || head.asksToRetry(), file);
            }
        }
        while (stalled.size() < STALLED_DOWNLOADS && end.getCount() > 0) {
            stalled.add(new SlowClient(server, SlowClient.get(file)));
        }
    }

    private void askForJunk(Random random) {
        String pattern = any(JUNK, random);
        Reply reply = reader.get(pattern.formatted(random.nextInt(1 << random.nextInt(1, 31))));
        count("junk", reply.status(), reply.status() < 500 || asksToRetry(reply), pattern);
    }

    private void search(Random random) {
        String words = any(pages, random).replaceAll("%..|[^a-z]+", "+") + any(LargeContent.WORDS, random);
        String query = random.nextBoolean() ? words : words.replaceFirst("^\\++([a-z]+).*", "$1");
        succeeded("search", reader.get("/search?q=" + query.substring(0, Math.min(query.length(), 200))), 200);
    }

    private void comment(Random random) {
        long post = any(openPosts, random);
        String mark = "Remark " + numbers.incrementAndGet() + ":";
        Reply reply = Writes.comment(server.reader(), post, mark + " " + prose(300, random.nextInt()));
        if (succeeded("comment", reply, 201)) {
            acknowledged.put("/posts/" + post + "/comments/" + Writes.idOf(reply) + ".json", mark);
        }
    }

    private void publishPhoto() throws IOException {
        int number = numbers.incrementAndGet();
        Reply photo = author.upload("/media.json", "photo.jpg", LargeContent.photo(number));
        if (succeeded("photo", photo, 201)) {
            String path = Writes.pathOf(photo);
            acknowledged.put(path, "JFIF");
            Reply post = Writes.publish(author, "Photo " + number, "![A photo](" + path + ")", "photos");
            if (succeeded("post", post, 201)) {
                acknowledged.put("/posts/" + Writes.idOf(post) + ".json", path);
            }
        }
    }

    private boolean succeeded(String kind, Reply reply, int status) {
        boolean succeeded = reply.status() == status;
        count(
                kind,
                reply.status(),
                succeeded || asksToRetry(reply),
                reply.response().uri().getRawPath());
        return succeeded;
    }

    private static boolean asksToRetry(Reply reply) {
        return reply.status() == 503 && reply.header("Retry-After") != null;
    }

    private void count(String kind, int status, boolean allowed, String address) {
        answers.merge(kind + " " + status, 1, Integer::sum);
        if (!allowed) {
            faults.merge(kind + " " + status + " at " + address, 1, Integer::sum);
        }
    }

    private void repeat(String kind, int clients, int pauseMillis, Step step) {
        IntStream.range(0, clients).forEach(client -> {
            Random random = new Random(threads.size());
            Thread thread = new Thread(() -> {
                try {
                    do {
                        attempt(kind, step, random);
                    } while (!end.await(pauseMillis, TimeUnit.MILLISECONDS));
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                }
            });
            threads.add(thread);
            thread.start();
        });
    }

    private void attempt(String kind, Step step, Random random) {
        try {
            step.take(random);
        } catch (IOException | RuntimeException | AssertionError e) {
            faults.merge(kind + ": " + e, 1, Integer::sum);
        }
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private interface Step {

        void take(Random random) throws IOException;
    }
}
