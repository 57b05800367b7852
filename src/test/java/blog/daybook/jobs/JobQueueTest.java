package blog.daybook.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import blog.daybook.jobs.Job.Priority;
import blog.daybook.platform.Failure;
import blog.daybook.testing.BlogTest;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.transaction.IllegalTransactionStateException;
import org.springframework.transaction.support.TransactionTemplate;

class JobQueueTest extends BlogTest {

    private static final JobKind<String> KIND = JobKind.of("test", String.class);

    private final List<String> ran = new CopyOnWriteArrayList<>();
    private final List<String> cleanedUp = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> released = new CompletableFuture<>();

    @Autowired
    private JobQueue queue;

    @Autowired
    private DataSource database;

    @Autowired
    private TransactionTemplate transactions;

    private volatile boolean enabled = true;

    @AfterEach
    void releaseSlowJobs() {
        released.complete(null);
    }

    @Test
    void aJobExistsOnlyIfItsTransactionCommits() {
        transactions.executeWithoutResult(transaction -> {
            queue.enqueue(KIND.job("rolled back"));
            transaction.setRollbackOnly();
        });
        assertThatThrownBy(() -> queue.enqueue(KIND.job("no transaction")))
                .isInstanceOf(IllegalTransactionStateException.class);
        enqueue(KIND.job("committed"));

        node(payload -> {}).poll();

        assertThat(ran).containsExactly("committed");
        assertThat(cleanedUp).containsExactly("committed");
        assertThat(waiting()).isZero();
    }

    @Test
    void dueJobsRunByPriorityAndThenInOrder() {
        enqueue(
                KIND.job("low").withPriority(Priority.LOW),
                KIND.job("tomorrow")
                        .withPriority(Priority.HIGH)
                        .notBefore(clock.instant().plus(Duration.ofDays(1))),
                KIND.job("first"),
                KIND.job("second"),
                KIND.job("high").withPriority(Priority.HIGH));

        node(payload -> {}).poll();

        assertThat(ran).containsExactly("high", "first", "second", "low");
    }

    @Test
    void aKeyIsTakenUntilItsJobIsDoneOrCancelled() {
        enqueue(
                KIND.job("kept").withKey("a"),
                KIND.job("double").withKey("a"),
                KIND.job("cancelled").withKey("b"));
        write(() -> assertThat(queue.cancel(KIND, "b")).isTrue());
        node(payload -> {}).poll();
        enqueue(KIND.job("again").withKey("a"));
        node(payload -> {}).poll();

        assertThat(ran).containsExactly("kept", "again");
    }

    @Test
    void aFailingJobWaitsLongerEachTimeAndIsGivenUp() {
        Instant start = clock.instant();
        List<Long> seconds = new CopyOnWriteArrayList<>();
        TestNode node = node(payload -> {
            seconds.add(Duration.between(start, clock.instant()).toSeconds());
            throw new Failure("Not today.");
        });
        enqueue(KIND.job("failing"));

        node.poll();
        assertThat(jdbc.sql("select last_error from jobs where kind = 'test'")
                        .query(String.class)
                        .single())
                .isEqualTo("Not today.");
        for (int second = 0; second < 40; second++) {
            clock.advance(Duration.ofSeconds(1));
            node.poll();
        }

        assertThat(seconds).containsExactly(0L, 2L, 6L, 14L);
        assertThat(cleanedUp).containsExactly("failing");
        assertThat(waiting()).isZero();
    }

    @Test
    void severalNodesRunEachJobOnce() {
        List<String> payloads =
                IntStream.range(0, 40).mapToObj(Integer::toString).toList();
        enqueue(payloads.stream().map(KIND::job).toArray(Job[]::new));

        Stream.generate(() -> nodeWithThreads(payload -> {})).limit(3).forEach(TestNode::poll);

        await().until(() -> waiting() == 0);
        assertThat(ran).containsExactlyInAnyOrderElementsOf(payloads);
    }

    @Test
    void anotherNodeTakesOverOnlyWhenTheLeaseIsNoLongerRenewed() {
        enqueue(KIND.job("long"));
        TestNode first = nodeWithThreads(payload -> released.join());
        TestNode second = node(payload -> {});
        first.poll();
        await().until(() -> ran.size() == 1);

        for (int step = 0; step < 4; step++) {
            clock.advance(JobStore.LEASE.dividedBy(2));
            first.renewLeases();
            second.poll();
        }
        assertThat(ran).hasSize(1);

        clock.advance(JobStore.LEASE);
        second.poll();
        assertThat(ran).hasSize(2);
        assertThat(waiting()).isZero();
    }

    @Test
    void aJobThatKeepsKillingItsNodeIsGivenUp() {
        enqueue(KIND.job("fatal"));

        for (int start = 0; start < 4; start++) {
            TestNode node = node(payload -> {
                throw new StackOverflowError();
            });
            assertThatThrownBy(node::poll).isInstanceOf(StackOverflowError.class);
            clock.advance(JobStore.LEASE);
        }
        node(payload -> {}).poll();

        assertThat(ran).hasSize(4);
        assertThat(waiting()).isZero();
    }

    @Test
    void aSlowKindKeepsToItsThreadsAndHoldsUpNoOther() {
        enqueue(KIND.job("slow"), KIND.job("slower"), KIND.job("waiting"));
        TestNode slow = nodeWithThreads(payload -> released.join());
        slow.poll();
        await().until(() -> ran.size() == 2);
        slow.poll();

        publish("Scheduled", "published_at", clock.instant().plusSeconds(5).toString());
        assertThat(waiting()).isEqualTo(4);
        clock.advance(Duration.ofSeconds(5));

        await().until(() -> waiting() == 3);
        assertThat(ran).containsExactlyInAnyOrder("slow", "slower");
        released.complete(null);
        await().until(() -> waiting() == 0);
    }

    @Test
    void aHandlerThatIsSwitchedOffWhileItWorksBeginsNoFurtherJob() {
        enqueue(KIND.job("first"), KIND.job("second"));

        node(payload -> enabled = false).poll();

        assertThat(ran).containsExactly("first");
        assertThat(waiting()).isOne();
    }

    @Test
    void anUnreadableJobIsDroppedAndTheNextOneRuns() {
        enqueue(KIND.job("damaged"));
        write(() ->
                jdbc.sql("update jobs set payload = '{' where kind = 'test'").update());
        enqueue(KIND.job("whole"));

        node(payload -> {}).poll();

        assertThat(ran).containsExactly("whole");
        assertThat(waiting()).isZero();
    }

    private void enqueue(Job<?>... jobs) {
        transactions.executeWithoutResult(transaction -> Stream.of(jobs).forEach(queue::enqueue));
    }

    private int waiting() {
        return jdbc.sql("select count(*) from jobs where kind in ('test', 'scheduled-post')")
                .query(Integer.class)
                .single();
    }

    private TestNode node(Consumer<String> work) {
        return new TestNode(handler(1, work), database, clock);
    }

    private TestNode nodeWithThreads(Consumer<String> work) {
        return new TestNode(handler(2, work), database, clock, task -> new Thread(task).start());
    }

    private JobHandler<String> handler(int threads, Consumer<String> work) {
        return new JobHandler<>() {
            @Override
            public JobKind<String> kind() {
                return KIND;
            }

            @Override
            public void run(String payload) {
                ran.add(payload);
                work.accept(payload);
            }

            @Override
            public void cleanUp(String payload) {
                cleanedUp.add(payload);
            }

            @Override
            public boolean isEnabled() {
                return enabled;
            }

            @Override
            public int threads() {
                return threads;
            }

            @Override
            public int maxAttempts() {
                return 4;
            }
        };
    }
}
