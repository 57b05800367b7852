package blog.daybook.transfer.importing;

import static java.util.Objects.requireNonNull;

import blog.daybook.changes.ChangeLog;
import blog.daybook.messages.Checks;
import blog.daybook.messages.Messages;
import blog.daybook.platform.Failure;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.ImportFolders;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.io.InputStreamSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;
import tools.jackson.databind.json.JsonMapper;

/** Imports uploads in the background. Their state is in the database, so that any node can show it. */
@Service
@ConditionalOnWebApplication
public class ImportJobs {

    private static final Logger LOG = LoggerFactory.getLogger(ImportJobs.class);
    private static final Duration SILENCE = Duration.ofSeconds(60);
    private static final int KEPT = 20;

    private final Importer importer;
    private final ImportFolders scratch;
    private final JdbcClient jdbc;
    private final TransactionTemplate transactions;
    private final ChangeLog changes;
    private final Checks checks;
    private final Messages messages;
    private final Clock clock;
    private final Map<Long, Position> running = new ConcurrentHashMap<>();

    private record Position(long done, long total) {}

    ImportJobs(
            Importer importer,
            ImportFolders scratch,
            JdbcClient jdbc,
            TransactionTemplate transactions,
            ChangeLog changes,
            Checks checks,
            Messages messages,
            Clock clock) {
        this.importer = importer;
        this.scratch = scratch;
        this.jdbc = jdbc;
        this.transactions = transactions;
        this.changes = changes;
        this.checks = checks;
        this.messages = messages;
        this.clock = clock;
    }

    public long start(InputStreamSource upload, String name, ImportOptions options) throws IOException {
        ImportFolders.Space space = scratch.open();
        try (InputStream content = upload.getInputStream()) {
            Path file = new Folder(space.path()).prepare(name);
            Files.copy(content, file);
            long id = requireNonNull(transactions.execute(transaction -> register(name)));
            Locale language = LocaleContextHolder.getLocale();
            running.put(id, new Position(0, 0));
            Thread thread = new Thread(
                    () -> {
                        LocaleContextHolder.setLocale(language);
                        run(id, space, file, name, options);
                    },
                    "import-" + id);
            thread.setDaemon(true);
            thread.start();
            return id;
        } catch (IOException | RuntimeException e) {
            space.close();
            throw e;
        }
    }

    private long register(String name) {
        changes.lockForWriting();
        List<ImportJob> earlier = recent();
        if (earlier.stream().anyMatch(job -> job.state() == ImportJob.State.RUNNING)) {
            throw checks.refusal("file", "invalid.import.running");
        }
        earlier.stream()
                .skip(KEPT - 1)
                .forEach(job -> jdbc.sql("delete from import_jobs where id = ?")
                        .param(job.id())
                        .update());
        jdbc.sql(
                        "insert into import_jobs (file_name, state, done, total, outcome, started_at, alive_at) values (?, 'RUNNING', 0, 0, '', ?, ?)")
                .params(name, now(), now())
                .update();
        return jdbc.sql("select max(id) from import_jobs").query(Long.class).single();
    }

    private void run(long id, ImportFolders.Space space, Path file, String name, ImportOptions options) {
        try (space) {
            Report report =
                    importer.run(file, name, options, (done, total) -> running.put(id, new Position(done, total)));
            end(id, ImportJob.State.DONE, JsonMapper.shared().writeValueAsString(report));
        } catch (Failure e) {
            end(id, ImportJob.State.FAILED, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            LOG.error("The import of {} failed", name, e);
            end(
                    id,
                    ImportJob.State.FAILED,
                    messages.get(
                            "import.failure.other",
                            String.valueOf(
                                    NestedExceptionUtils.getMostSpecificCause(e).getMessage())));
        } finally {
            running.remove(id);
        }
    }

    private void end(long id, ImportJob.State state, String outcome) {
        transactions.executeWithoutResult(
                transaction -> jdbc.sql("update import_jobs set state = ?, outcome = ? where id = ?")
                        .params(state.name(), Text.storable(outcome), id)
                        .update());
    }

    @Scheduled(fixedDelay = 1000)
    void showSignsOfLife() {
        running.forEach((id, at) -> transactions.executeWithoutResult(
                transaction -> jdbc.sql("update import_jobs set done = ?, total = ?, alive_at = ? where id = ?")
                        .params(at.done(), at.total(), now(), id)
                        .update()));
    }

    /** Newest first, and without their outcomes. */
    public List<ImportJob> recent() {
        return jdbc.sql(
                        "select id, file_name, state, done, total, '', started_at, alive_at from import_jobs order by id desc")
                .query(this::job)
                .list();
    }

    public Optional<ImportJob> find(long id) {
        return jdbc.sql(
                        "select id, file_name, state, done, total, outcome, started_at, alive_at from import_jobs where id = ?")
                .param(id)
                .query(this::job)
                .optional();
    }

    private ImportJob job(ResultSet row, int index) throws SQLException {
        ImportJob.State state = ImportJob.State.valueOf(row.getString(3));
        boolean silent = state == ImportJob.State.RUNNING
                && row.getObject(8, OffsetDateTime.class).plus(SILENCE).isBefore(now());
        return new ImportJob(
                row.getLong(1),
                row.getString(2),
                silent ? ImportJob.State.INTERRUPTED : state,
                row.getLong(4),
                row.getLong(5),
                row.getString(6),
                row.getObject(7, OffsetDateTime.class).toInstant());
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
