package blog.daybook.transfer.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * Writes batches of entries on a background thread while the next is prepared. One more may wait for its turn, so that
 * the thread is never idle, and at most three are in memory.
 */
final class BatchWriter implements AutoCloseable {

    private static final int MOST_ENTRIES = 250;

    /** H2 has to allocate its buffer anew for a commit of over 4 MB, which keeps the garbage collector busy. */
    private static final int MOST_CHARACTERS = 350_000;

    private final Consumer<List<PreparedEntry>> writer;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(new CustomizableThreadFactory("import-writer-"));
    private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
    private CompletableFuture<Void> waiting = writing;
    private List<PreparedEntry> batch = new ArrayList<>();
    private long characters;

    BatchWriter(Consumer<List<PreparedEntry>> writer) {
        this.writer = writer;
    }

    void add(PreparedEntry prepared) {
        if (prepared.text() == null
                && prepared.comments().isEmpty()
                && prepared.redirects().isEmpty()) {
            return;
        }
        batch.add(prepared);
        characters += prepared.size();
        if (batch.size() >= MOST_ENTRIES || characters >= MOST_CHARACTERS) {
            submitBatch();
        }
    }

    void finish() {
        if (!batch.isEmpty()) {
            submitBatch();
        }
        await(waiting);
    }

    /** A batch is written only if those before it were. */
    private void submitBatch() {
        await(writing);
        List<PreparedEntry> full = batch;
        batch = new ArrayList<>();
        characters = 0;
        writing = waiting;
        waiting = writing.thenRunAsync(() -> writer.accept(full), thread);
    }

    private static void await(CompletableFuture<Void> written) {
        try {
            written.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for the submitted batches instead of interrupting them, because an interrupt closes H2's file. */
    @Override
    public void close() {
        waiting.exceptionally(failure -> null).join();
        thread.shutdown();
    }
}
