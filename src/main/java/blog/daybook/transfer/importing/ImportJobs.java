package blog.daybook.transfer.importing;

import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.jobs.JobQueue;
import blog.daybook.messages.Checks;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.ImportFolders;
import blog.daybook.transfer.model.ImportOptions;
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
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.io.InputStreamSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** Queues uploads for import. Their progress and outcome are in the database, so that any node can show them. */
@Service
public class ImportJobs {

    private static final Logger LOG = LoggerFactory.getLogger(ImportJobs.class);

    /** A running import whose progress has not been saved for this long counts as interrupted. */
    private static final Duration PROGRESS_TIMEOUT = Duration.ofSeconds(60);

    /** This is well within the day after which {@link ImportFolders} takes an upload for abandoned. */
    private static final Duration PREVIEW_TIMEOUT = Duration.ofHours(12);

    private static final int KEPT = 20;
    private static final String COLUMNS = "id, file_name, state, done, total, started_at, alive_at";

    private final ImportFolders folders;
    private final JobQueue queue;
    private final JdbcClient jdbc;
    private final ContentWriteTemplate writes;
    private final Checks checks;
    private final Clock clock;

    ImportJobs(
            ImportFolders folders,
            JobQueue queue,
            JdbcClient jdbc,
            ContentWriteTemplate writes,
            Checks checks,
            Clock clock) {
        this.folders = folders;
        this.queue = queue;
        this.jdbc = jdbc;
        this.writes = writes;
        this.checks = checks;
        this.clock = clock;
    }

    /** With a preview, nothing is written until {@link #confirm} is called. */
    public long start(InputStreamSource upload, String name, ImportOptions options, boolean preview)
            throws IOException {
        ImportFolders.Space space = folders.open();
        try (InputStream content = upload.getInputStream()) {
            Files.copy(content, new Folder(space.path()).prepare(name));
            String folder = String.valueOf(space.path().getFileName());
            return writes.execute(changes -> {
                long id = register(name);
                queue.enqueue(UploadImporter.JOB.job(new UploadImporter.Upload(
                        id, folder, name, options, preview, LocaleContextHolder.getLocale(), clock.instant())));
                changes.nothingElse();
                return id;
            });
        } catch (IOException | RuntimeException e) {
            space.close();
            throw e;
        }
    }

    /** Imports what a preview showed. It does nothing if that was confirmed, cancelled or replaced already. */
    public void confirm(long id) {
        writes.executeWithoutResult(changes -> {
            previewed(id).ifPresent(upload -> {
                jdbc.sql("update import_jobs set state = 'RUNNING', done = 0, total = 0, alive_at = ? where id = ?")
                        .params(now(), id)
                        .update();
                queue.enqueue(UploadImporter.JOB.job(upload.confirmed()));
            });
            changes.nothingElse();
        });
    }

    /** The upload that waits in a preview, if this node has it. */
    public Optional<Path> previewedFile(long id) {
        return previewed(id)
                .flatMap(upload ->
                        folders.find(upload.folder()).map(space -> space.path().resolve(upload.name())));
    }

    public void cancel(long id) {
        writes.executeWithoutResult(changes -> {
            discardPreview(id);
            changes.nothingElse();
        });
    }

    @Scheduled(initialDelay = 1, fixedDelay = 1, timeUnit = TimeUnit.HOURS)
    void cancelOldPreviews() {
        recent().stream()
                .filter(job -> job.state() == ImportJob.State.PREVIEW)
                .filter(job -> job.startedAt().plus(PREVIEW_TIMEOUT).isBefore(clock.instant()))
                .forEach(job -> cancel(job.id()));
    }

    /** Its report stays, as that of a dry run. */
    private void discardPreview(long id) {
        previewed(id).ifPresent(upload -> {
            jdbc.sql("update import_jobs set state = 'DONE', upload = '' where id = ?")
                    .param(id)
                    .update();
            deleteFile(upload);
        });
    }

    private Optional<UploadImporter.Upload> previewed(long id) {
        return jdbc.sql("select upload from import_jobs where id = ? and state = 'PREVIEW'")
                .param(id)
                .query((row, index) -> JsonMapper.shared().readValue(row.getString(1), UploadImporter.Upload.class))
                .optional();
    }

    @Transactional
    void awaitConfirmation(UploadImporter.Upload upload, String report) {
        // Another upload may have taken its place while it seemed to be interrupted.
        boolean wanted = isWanted(upload.id());
        end(upload.id(), wanted ? ImportJob.State.PREVIEW : ImportJob.State.DONE, report);
        jdbc.sql("update import_jobs set upload = ? where id = ?")
                .params(wanted ? JsonMapper.shared().writeValueAsString(upload) : "", upload.id())
                .update();
    }

    /** Whether its preview has succeeded and has not been discarded, so that the file is still needed. */
    boolean keepsFile(long id) {
        return jdbc.sql("select exists (select 1 from import_jobs where id = ? and upload <> '')")
                .param(id)
                .query(Boolean.class)
                .single();
    }

    void deleteFile(UploadImporter.Upload upload) {
        folders.find(upload.folder()).ifPresent(space -> {
            try {
                space.close();
            } catch (IOException e) {
                LOG.warn("Cannot delete the upload in {}: {}", space.path(), e.getMessage());
            }
        });
    }

    private long register(String name) {
        List<ImportJob> earlier = recent();
        if (earlier.stream().anyMatch(job -> job.state() == ImportJob.State.RUNNING)) {
            throw checks.refusal("file", "invalid.import.running");
        }
        earlier.forEach(job -> discardPreview(job.id()));
        earlier.stream()
                .skip(KEPT - 1)
                .forEach(job -> jdbc.sql("delete from import_jobs where id = ?")
                        .param(job.id())
                        .update());
        jdbc.sql("""
                insert into import_jobs (file_name, state, done, total, outcome, started_at, alive_at)
                values (?, 'RUNNING', 0, 0, '', ?, ?)""").params(name, now(), now()).update();
        return jdbc.sql("select max(id) from import_jobs").query(Long.class).single();
    }

    /** False once the import has ended, or another upload has taken its place after an interruption. */
    boolean isWanted(long id) {
        return recent().stream()
                .limit(1)
                .anyMatch(job -> job.id() == id
                        && (job.state() == ImportJob.State.RUNNING || job.state() == ImportJob.State.INTERRUPTED));
    }

    @Transactional
    void saveProgress(long id, long done, long total) {
        jdbc.sql("update import_jobs set done = ?, total = ?, alive_at = ? where id = ?")
                .params(done, total, now(), id)
                .update();
    }

    @Transactional
    void end(long id, ImportJob.State state, String outcome) {
        jdbc.sql("update import_jobs set state = ?, outcome = ? where id = ?")
                .params(state.name(), Text.storable(outcome), id)
                .update();
    }

    /** Newest first, and without their outcomes. */
    public List<ImportJob> recent() {
        return jdbc.sql("select " + COLUMNS + ", '' as outcome from import_jobs order by id desc")
                .query((row, index) -> job(row))
                .list();
    }

    public Optional<ImportJob> find(long id) {
        return jdbc.sql("select " + COLUMNS + ", outcome from import_jobs where id = ?")
                .param(id)
                .query((row, index) -> job(row))
                .optional();
    }

    private ImportJob job(ResultSet row) throws SQLException {
        ImportJob.State state = ImportJob.State.valueOf(row.getString("state"));
        boolean interrupted = state == ImportJob.State.RUNNING
                && row.getObject("alive_at", OffsetDateTime.class)
                        .plus(PROGRESS_TIMEOUT)
                        .isBefore(now());
        return new ImportJob(
                row.getLong("id"),
                row.getString("file_name"),
                interrupted ? ImportJob.State.INTERRUPTED : state,
                row.getLong("done"),
                row.getLong("total"),
                row.getString("outcome"),
                row.getObject("started_at", OffsetDateTime.class).toInstant());
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }
}
