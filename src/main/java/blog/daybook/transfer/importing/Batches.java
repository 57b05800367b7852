package blog.daybook.transfer.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/** Writes one batch on a thread of its own while the next is prepared. At most two are ever in memory. */
final class Batches implements AutoCloseable {

    private static final int MOST_ENTRIES = 250;
    private static final int MOST_CHARACTERS = 2 * 1024 * 1024;

    private final Consumer<List<PreparedEntry>> writer;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("import-writer-"));
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private List<PreparedEntry> batch = new ArrayList<>();
    private long characters;

    Batches(Consumer<List<PreparedEntry>> writer) {
        this.writer = writer;
    }

    void add(PreparedEntry arrival) {
        if (arrival.text() == null
                && arrival.comments().isEmpty()
                && arrival.redirects().isEmpty()) {
            return;
        }
        batch.add(arrival);
        characters += arrival.size();
        if (batch.size() >= MOST_ENTRIES || characters >= MOST_CHARACTERS) {
            handOver();
        }
    }

    void finish() {
        if (!batch.isEmpty()) {
            handOver();
        }
        await();
    }

    private void handOver() {
        await();
        List<PreparedEntry> full = batch;
        batch = new ArrayList<>();
        characters = 0;
        writing = CompletableFuture.runAsync(() -> writer.accept(full), thread);
    }

    private void await() {
        try {
            writing.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Lets the batch that is being written end, because interrupting H2 closes its file. */
    @Override
    public void close() {
        writing.exceptionally(failure -> null).join();
        thread.shutdown();
    }
}
