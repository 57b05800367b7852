package blog.daybook.database.engine.h2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import blog.daybook.database.Installation;
import blog.daybook.database.Installation.On;
import blog.daybook.database.SampleRows;
import blog.daybook.database.backup.Backups;
import blog.daybook.database.backup.StoredBackup;
import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.database.engine.DamagedDatabase;
import blog.daybook.database.engine.DirectConnections;
import blog.daybook.database.engine.Engine;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.h2.mvstore.MVStore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;

@Tag("slow")
class H2FileTest {

    private Installation blog;
    private Path file;

    @BeforeEach
    void install(@TempDir Path folder) {
        blog = Installation.on(On.H2, folder).filled();
        file = folder.resolve("database/daybook.mv.db");
    }

    enum Damage {
        EMPTIED(bytes -> new byte[0]),
        HALVED(bytes -> Arrays.copyOf(bytes, bytes.length / 2)),
        CUT_AFTER_THE_HEADER(bytes -> Arrays.copyOf(bytes, 12_288)),
        ZEROED_AFTER_THE_HEADER(bytes -> Arrays.copyOf(Arrays.copyOf(bytes, 8192), bytes.length)),
        OVERWRITTEN(bytes -> "not a database".repeat(2000).getBytes(StandardCharsets.UTF_8));

        private final UnaryOperator<byte[]> effect;

        Damage(UnaryOperator<byte[]> effect) {
            this.effect = effect;
        }
    }

    @Test
    void damageIsFoundAfterACleanStopAndAfterACrash() throws IOException {
        byte[] sound = Files.readAllBytes(file);
        for (boolean crashed : List.of(false, true)) {
            if (crashed) {
                new H2Checksum(file).remove();
            }
            for (Damage damage : Damage.values()) {
                byte[] damaged = damage.effect.apply(sound);
                Files.write(file, damaged);

                assertThat(opens()).as("%s, crashed: %s", damage, crashed).isFalse();
                assertThat(file).hasBinaryContent(damaged);
            }
            Files.write(file, sound);
            assertThat(opens()).isTrue();
        }
    }

    private boolean opens() {
        H2File database = H2File.lock(file.getParent());
        try {
            database.checkAndRecover(() -> "");
            database.writeChecksum();
            return true;
        } catch (DamagedDatabase e) {
            return false;
        } finally {
            database.unlock();
        }
    }

    @Test
    void aDamagedFileIsLeftAloneAndTheCommandThatIsNamedRestoresTheNewestGoodBackup() throws IOException {
        var before = blog.rows();
        StoredBackup good = blog.using(beans -> beans.getBean(Backups.class).store(Occasion.DAILY));
        Files.writeString(
                blog.using(beans -> beans.getBean(Backups.class).store(Occasion.DAILY))
                        .path(),
                "also damaged");
        byte[] damaged = Files.readAllBytes(file);
        damaged[damaged.length / 2] ^= 1;
        Files.write(file, damaged);

        assertThat(blog.run("db", "migrate").failed()).contains("is damaged", "restore " + good.path() + " --force");
        assertThat(file).hasBinaryContent(damaged);

        blog.run("restore", good.path(), "--force").succeeded();
        assertThat(blog.rows()).isEqualTo(before);
        assertThat(file.getParent().toFile().listFiles((folder, name) -> name.startsWith("damaged-")))
                .singleElement()
                .satisfies(kept -> assertThat(kept).hasBinaryContent(damaged));
    }

    @Test
    void aFileThatWasEditedWithAnotherToolIsNotDamaged() throws SQLException {
        try (Connection tool =
                DriverManager.getConnection("jdbc:h2:" + H2File.databaseName(file) + ";DB_CLOSE_DELAY=0", "sa", "")) {
            DirectConnections.on(tool).update("delete from redirects");
            assertThat(blog.run("db", "status").failed()).contains("Another program");
        }

        assertThat(blog.rows().get("redirects")).isEmpty();
    }

    @Test
    void aConnectionFailsInsteadOfHangingAfterAFailedCommitHasBeenCountedTwice() {
        blog.use(beans -> {
            H2Engine engine = (H2Engine) beans.getBean(Engine.class);
            try (Connection connection = engine.direct().getConnection();
                    PreparedStatement query = connection.prepareStatement("select title from posts")) {
                MVStore store = H2Store.of(connection).database().getStore().getMvStore();
                MVStore.TxCounter statements = store.registerVersionUsage();
                store.decrementVersionUsageCounter(statements);
                store.decrementVersionUsageCounter(statements);
                store.closeImmediately();

                engine.compact();

                assertTimeoutPreemptively(
                        Duration.ofSeconds(30),
                        () -> assertThatThrownBy(query::executeQuery).isInstanceOf(SQLException.class));
            }
        });
    }

    @Test
    void everyTableReservesItsIdsInBulkAndACommandsCacheFollowsTheHeap() {
        blog.use(beans -> {
            JdbcTemplate jdbc = new JdbcTemplate(beans.getBean(Engine.class).direct());

            assertThat(jdbc.queryForList(
                            "select identity_cache from information_schema.columns where is_identity = 'YES'",
                            Long.class))
                    .containsOnly(10_000L);
            assertThat(jdbc.queryForObject(
                            "select setting_value from information_schema.settings where setting_name = ?",
                            Long.class,
                            "info.CACHE_MAX_SIZE"))
                    .isEqualTo(Math.min(64, Runtime.getRuntime().maxMemory() / 15 / 1024 / 1024));
        });
    }

    @Test
    void anInterruptedWriterDoesNotCloseTheDatabase() {
        blog.use(beans -> {
            try (Connection connection = beans.getBean(Engine.class).direct().getConnection()) {
                Thread.currentThread().interrupt();
                try {
                    DirectConnections.on(connection).update("delete from redirects");
                } finally {
                    Thread.interrupted();
                }
            }
            assertThat(SampleRows.of(beans.getBean(Engine.class)).get("redirects"))
                    .isEmpty();
        });
    }
}
