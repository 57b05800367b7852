package blog.daybook.transfer.importing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import blog.daybook.testing.BlogTest;
import blog.daybook.transfer.model.ImportOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.core.io.ByteArrayResource;
import tools.jackson.databind.json.JsonMapper;

class UploadImporterTest extends BlogTest {

    @Autowired
    private ImportJobs imports;

    @Test
    void anImportWhoseNodeDiedIsTakenUpAgainWithItsOptions() {
        startAsIfKilled("Café", 1);

        clock.advance(Duration.ofMinutes(2));
        awaitEmptyQueue();

        assertThat(titles()).containsExactly("Café");
        assertThat(imports.recent()).extracting(ImportJob::state).containsExactly(ImportJob.State.DONE);
    }

    @Test
    void anImportThatWasCutShortTwiceStaysInterruptedAndItsUploadIsDeleted() {
        Path upload = startAsIfKilled("Fatal", 2);
        assertThat(upload).isDirectory();

        clock.advance(Duration.ofMinutes(2));
        awaitEmptyQueue();

        assertThat(titles()).isEmpty();
        assertThat(imports.recent()).extracting(ImportJob::state).containsExactly(ImportJob.State.INTERRUPTED);
        assertThat(upload).doesNotExist();
    }

    /** Leaves the job as a node does that claims it and dies. Returns the upload's folder. */
    private Path startAsIfKilled(String title, int attempts) {
        var file = new ByteArrayResource(("---\ntitle: " + title + "\n---\nText").getBytes(ISO_8859_1));
        write(() -> {
            try {
                imports.start(
                        file,
                        "post.md",
                        new ImportOptions(false, null, false, false, "", ISO_8859_1, false, ""),
                        false);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            jdbc.sql(
                            "update jobs set running = true, attempts = ?, due_at = due_at + interval '1' minute where kind = 'import'")
                    .param(attempts)
                    .update();
        });
        String payload = jdbc.sql("select payload from jobs where kind = 'import'")
                .query(String.class)
                .single();
        return data.folder("scratch")
                .resolve(JsonMapper.shared().readTree(payload).get("folder").asString());
    }

    private void awaitEmptyQueue() {
        await().atMost(Duration.ofSeconds(60))
                .until(() -> jdbc.sql("select id from jobs where kind = 'import'")
                        .query()
                        .listOfRows()
                        .isEmpty());
    }

    private List<String> titles() {
        return jdbc.sql("select title from posts").query(String.class).list();
    }
}
