package blog.daybook.transfer.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BatchWriterTest {

    private static final int ENTRIES = 1100;

    private final List<Long> written = new ArrayList<>();

    @Test
    void everyEntryIsWrittenInOrder() {
        try (BatchWriter batches = new BatchWriter(this::write)) {
            addAll(batches);
        }

        assertThat(written).isEqualTo(LongStream.rangeClosed(1, ENTRIES).boxed().toList());
    }

    @Test
    void nothingIsWrittenAfterABatchThatFailed() {
        IllegalStateException failure = new IllegalStateException("The disk is full");
        try (BatchWriter batches = new BatchWriter(batch -> {
            if (batch.stream().anyMatch(entry -> entry.postId() == 1)) {
                throw failure;
            }
            write(batch);
        })) {
            assertThatThrownBy(() -> addAll(batches)).isSameAs(failure);
        }

        assertThat(written).isEmpty();
    }

    private void write(List<PreparedEntry> batch) {
        batch.forEach(entry -> written.add(entry.postId()));
    }

    private static void addAll(BatchWriter batches) {
        for (long id = 1; id <= ENTRIES; id++) {
            batches.add(new PreparedEntry(id, null, List.of(), List.of("/old/" + id)));
        }
        batches.finish();
    }
}
