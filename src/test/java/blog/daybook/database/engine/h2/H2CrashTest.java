package blog.daybook.database.engine.h2;

import static org.assertj.core.api.Assertions.assertThat;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.SampleRows;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.util.unit.DataSize;

/** A copy of the open file, taken between two commits, is what a crash at that moment would leave. */
@Tag("slow")
class H2CrashTest {

    private static final int COMMITS = 400;
    private static final int CRASH_EVERY = 13;
    private static final int BLOCK_BYTES = 4096;

    @ParameterizedTest(name = "with a write cut short: {0}")
    @ValueSource(booleans = {false, true})
    void theLastCommitIsFoundAfterACrashAtAnyMoment(boolean cutShort, @TempDir Path folder) {
        Installation blog = Installation.on(On.H2, folder.resolve("blog")).filled();
        Path crashed = folder.resolve("crashed");
        Random random = new Random(1);

        blog.use(beans -> {
            beans.getBean(H2Compactor.class).stop();
            H2Engine engine = (H2Engine) beans.getBean(Engine.class);
            try (Connection connection = engine.direct().getConnection()) {
                for (int commit = 1; commit <= COMMITS; commit++) {
                    DirectConnections.on(connection)
                            .update(
                                    "insert into settings (name, content) values (?, ?)",
                                    "n" + random.nextLong(),
                                    "x".repeat(random.nextInt(3000)));
                    if (commit % 100 == 0) {
                        engine.compact();
                    }
                    if (commit % CRASH_EVERY == 0) {
                        Files.copy(
                                blog.data().resolve("database/daybook.mv.db"),
                                Files.createDirectories(crashed).resolve("daybook.mv.db"),
                                StandardCopyOption.REPLACE_EXISTING);
                        if (cutShort) {
                            overwriteUnusedChunks(crashed.resolve("daybook.mv.db"));
                        }
                        assertThat(settingsIn(crashed)).isEqualTo(SampleRows.ROWS + commit);
                    }
                }
            }
        });
    }

    @Test
    void aWriterIsAloneUntilItsTransactionHasEndedEitherWay(@TempDir Path folder) {
        Installation.on(On.H2, folder).filled().use(beans -> {
            H2Engine engine = (H2Engine) beans.getBean(Engine.class);
            beans.getBean(H2Compactor.class).stop();
            var manager = new DataSourceTransactionManager(engine.direct());
            manager.addListener(beans.getBean(H2Writers.class));

            for (boolean rolledBack : List.of(false, true)) {
                new TransactionTemplate(manager).executeWithoutResult(transaction -> {
                    assertThat(anotherThreadMayWrite(engine)).isFalse();
                    if (rolledBack) {
                        transaction.setRollbackOnly();
                    }
                });
                assertThat(anotherThreadMayWrite(engine)).isTrue();
            }
        });
    }

    private static boolean anotherThreadMayWrite(H2Engine engine) {
        return CompletableFuture.supplyAsync(() -> {
                    boolean began = engine.beginWriting(Duration.ZERO);
                    engine.endWriting();
                    return began;
                })
                .join();
    }

    /** The next write may go to any chunk that is no longer used. A full disk or a power cut can stop it there. */
    private static void overwriteUnusedChunks(Path file) throws IOException {
        List<Map<String, String>> unused;
        try (MVStore store = new MVStore.Builder()
                .fileName(file.toString())
                .recoveryMode()
                .readOnly()
                .open()) {
            unused = store.getLayoutMap().entrySet().stream()
                    .filter(entry -> entry.getKey().startsWith("chunk."))
                    .<Map<String, String>>map(entry -> DataUtils.parseMap(entry.getValue()))
                    .filter(chunk -> "0".equals(chunk.get("livePages")) && chunk.containsKey("block"))
                    .toList();
        }
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            for (Map<String, String> chunk : unused) {
                bytes.seek(DataUtils.readHexLong(chunk, "block", 0) * BLOCK_BYTES);
                bytes.write(new byte[BLOCK_BYTES]);
            }
        }
    }

    private static int settingsIn(Path folder) {
        try (Engine engine = new H2Engine(H2File.lock(folder), DataSize.ofMegabytes(8), () -> "")) {
            return new JdbcTemplate(engine.direct()).queryForObject("select count(*) from settings", Integer.class);
        }
    }
}
