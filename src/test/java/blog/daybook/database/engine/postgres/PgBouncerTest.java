package blog.daybook.database.engine.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertThrows;

import blog.daybook.database.Installation;
import blog.daybook.database.TestPostgres;
import blog.daybook.database.engine.Engine;
import blog.daybook.platform.Failure;
import blog.daybook.testing.Ports;
import blog.daybook.testing.Programs;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

@Timeout(value = 3, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class PgBouncerTest {

    private final Path program = Programs.require("pgbouncer");
    private final String direct = TestPostgres.newDatabase();
    private final int port = Ports.free();
    private final String pooled = "jdbc:postgresql://127.0.0.1:" + port + "/blog?user=postgres";

    @TempDir
    Path folder;

    private Process pooler;

    @AfterEach
    void stopPooler() {
        pooler.destroyForcibly();
    }

    @Test
    void aBlogIsMigratedWrittenBackedUpAndRestoredInTransactionMode() throws IOException {
        Installation blog = through("transaction", 3);
        Path archive = folder.resolve("blog.zip");

        blog.run("db", "seed").succeeded();
        blog.run("user", "add", "grace").succeeded();
        var rows = blog.rows();
        for (int run = 0; run < 3; run++) {
            blog.run("backup", archive).succeeded();
        }
        blog.run("restore", archive, "--force").succeeded();

        assertThat(blog.rows().get("posts")).isNotEmpty().isEqualTo(rows.get("posts"));
        assertThat(new JdbcTemplate(new DriverManagerDataSource(direct)).queryForList("""
                select pid from pg_locks join pg_stat_activity using (pid)
                where locktype = 'advisory' and datname = current_database()"""))
                .isEmpty();
    }

    @Test
    void writesHaveTheirTimeoutsAndNothingIsDestroyedWhileANodeRuns() throws IOException {
        Installation blog = through("transaction", 3).filled();

        blog.use(node -> {
            JdbcTemplate jdbc = new JdbcTemplate(node.getBean(DataSource.class));
            var transactions = new JdbcTransactionManager(node.getBean(DataSource.class));
            transactions.addListener(node.getBean(PoolerTimeouts.class));
            String timeout = new TransactionTemplate(transactions)
                    .execute(write -> jdbc.queryForObject("show lock_timeout", String.class));
            assertThat(timeout).isEqualTo("30s");

            ScheduledExecutorService follower = Executors.newSingleThreadScheduledExecutor();
            follower.scheduleWithFixedDelay(() -> jdbc.execute("select 1"), 0, 250, TimeUnit.MILLISECONDS);
            try {
                assertThat(List.of(blog, on(direct)))
                        .allSatisfy(admin -> assertThat(
                                        admin.run("db", "reset", "--force").failed())
                                .contains("Stop every node"));
            } finally {
                follower.shutdown();
            }
        });

        blog.run("db", "reset", "--force").succeeded();
    }

    @Test
    void statementModeIsRefusedInASentence() throws IOException {
        assertThat(through("statement", 3).run("db", "migrate").failed())
                .contains("PgBouncer", "transaction or session");
    }

    @Test
    void aPoolOfOneIsRefusedInASentence() throws IOException {
        through("transaction", 1);

        assertThat(refusalOfMaintenance(pooled)).contains("PgBouncer", "at least 2");
    }

    @Test
    void aLockThatAnOlderDaybookLeftInThePoolerIsNamed() throws IOException {
        through("transaction", 3);
        new JdbcTemplate(new DriverManagerDataSource(pooled))
                .execute("select pg_advisory_lock(hashtext('daybook upkeep of ' || current_schema()))");

        assertThat(refusalOfMaintenance(direct)).contains("restart the pooler");
    }

    /** A command would wait 15 seconds before it gives up. */
    private static String refusalOfMaintenance(String url) {
        try (Engine engine = new PostgresEngine(url, null, null, Duration.ofSeconds(3))) {
            return assertThrows(Failure.class, () -> engine.exclusively(() -> "done"))
                    .getMessage();
        }
    }

    private Installation through(String mode, int size) throws IOException {
        URI server = URI.create(direct.substring("jdbc:".length()));
        Path users = Files.writeString(folder.resolve("users"), "\"postgres\" \"\"\n");
        Path settings = Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                blog = host=127.0.0.1 port=%d dbname=%s
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = trust
                auth_file = %s
                pool_mode = %s
                default_pool_size = %d
                server_round_robin = 1
                """.formatted(
                        server.getPort(), server.getPath().substring(1), port, users, mode, size));
        var command = new ProcessBuilder(program.toString(), settings.toString());
        if (System.getProperty("user.name").equals("root")) {
            // PgBouncer does not run as root.
            folder.toFile().setExecutable(true, false);
            command.command().addAll(1, List.of("-u", "nobody"));
        }
        pooler = command.redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        await().ignoreExceptions().untilAsserted(() -> new Socket("127.0.0.1", port).close());
        return on(pooled);
    }

    private Installation on(String url) {
        Path data = folder.resolve("data");
        return new Installation(data, List.of("--daybook.data=" + data, "--spring.datasource.url=" + url));
    }
}
