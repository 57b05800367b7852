package blog.daybook.operations;

import static blog.daybook.operations.Writes.comment;
import static blog.daybook.operations.Writes.idOf;
import static blog.daybook.operations.Writes.pathOf;
import static blog.daybook.operations.Writes.png;
import static blog.daybook.operations.Writes.publish;
import static blog.daybook.operations.Writes.upload;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.Visitor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dkill.rounds=50} runs it for longer. */
class KillIT {

    private static final int ROUNDS = Integer.getInteger("kill.rounds", 3);

    private final Random random = new Random(1);
    private final AtomicInteger numbers = new AtomicInteger();

    @Test
    void noAcknowledgedWriteIsLostToKillNine(@TempDir Path folder) throws IOException {
        List<Write> all = new ArrayList<>();
        try (Audience audience = new Audience();
                Server server = audience.setUp(Server.installed(folder)).start()) {
            Visitor admin = server.admin();
            audience.importList(admin);
            for (int round = 1; round <= ROUNDS; round++) {
                audience.beginRound();
                long discussed = idOf(admin.json(
                        "POST",
                        "/posts.json",
                        "title",
                        "Discussion " + round,
                        "content",
                        "Say something.",
                        "newsletter",
                        true));
                Collection<Write> acknowledged = writeUntilKilled(server, admin, discussed, audience);
                server.start();

                acknowledged.forEach(write -> write.check(admin));
                assertThat(admin.get("/posts/" + discussed + ".json")
                                .json()
                                .get("comments_count")
                                .asString())
                        .isEqualTo(admin.get("/posts/" + discussed + "/comments.json")
                                .header("X-Total-Count"));
                assertThat(admin.get("/tags.json")
                                .json()
                                .get(0)
                                .get("posts_count")
                                .asInt())
                        .isEqualTo(Integer.parseInt(admin.get("/posts.json").header("X-Total-Count")) - round);
                audience.check(admin, discussed);
                all.addAll(acknowledged);
                System.out.printf("Kill %d: all %d acknowledged writes were found again%n", round, acknowledged.size());
            }
            all.forEach(write -> write.check(admin));
            System.out.printf("%d issues reached everybody; %s%n", ROUNDS, audience.summary());
        }
        System.out.printf(
                "%d kills; acknowledged and found again: %s%n",
                ROUNDS, all.stream().collect(Collectors.groupingBy(Write::kind, Collectors.counting())));
    }

    private Collection<Write> writeUntilKilled(Server server, Visitor admin, long discussed, Audience audience) {
        IntFunction<Write> post = number -> {
            long id = idOf(publish(admin, "Post " + number, "Text " + number, "survivor"));
            return new Write("posts", "/posts/" + id + ".json", "\"Text " + number + "\"");
        };
        IntFunction<Write> comment = number -> {
            long id = idOf(comment(admin, discussed, "Remark " + number));
            return new Write(
                    "comments", "/posts/" + discussed + "/comments/" + id + ".json", "\"Remark " + number + "\"");
        };
        IntFunction<Write> upload = number -> new Write("uploads", pathOf(upload(admin, png(number))), "IEND");
        Queue<Write> acknowledged = new ConcurrentLinkedQueue<>();
        var writers = Stream.of(post, post, comment, comment, comment, upload)
                .map(write ->
                        CompletableFuture.runAsync(() -> repeat(write, acknowledged), work -> new Thread(work).start()))
                .toList();
        var joining = CompletableFuture.runAsync(
                () -> assertThatThrownBy(() -> audience.subscribeAndConfirm(server))
                        .isInstanceOf(UncheckedIOException.class),
                work -> new Thread(work).start());
        int enough = random.nextInt(50, 300);
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(7))
                .until(() -> writers.stream().anyMatch(CompletableFuture::isDone)
                        || joining.isDone()
                        || (acknowledged.size() >= enough
                                && audience.isUnderWay()
                                && acknowledged.stream()
                                                .map(Write::kind)
                                                .distinct()
                                                .count()
                                        == 3));
        server.kill();
        audience.noteKill();
        joining.join();
        writers.forEach(CompletableFuture::join);
        assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(enough);
        return acknowledged;
    }

    private void repeat(IntFunction<Write> write, Queue<Write> acknowledged) {
        assertThatThrownBy(() -> {
                    while (true) {
                        acknowledged.add(write.apply(numbers.incrementAndGet()));
                    }
                })
                .isInstanceOf(UncheckedIOException.class);
    }

    private record Write(String kind, String path, String text) {

        void check(Visitor client) {
            assertThat(client.get(path).expect(200).text()).contains(text);
        }
    }
}
