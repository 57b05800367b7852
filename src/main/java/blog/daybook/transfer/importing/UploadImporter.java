package blog.daybook.transfer.importing;

import blog.daybook.jobs.JobHandler;
import blog.daybook.jobs.JobKind;
import blog.daybook.messages.Messages;
import blog.daybook.platform.Failure;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.ImportFolders;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** The job that imports an upload, on the node that has the file. */
@Component
class UploadImporter implements JobHandler<UploadImporter.Upload> {

    static final JobKind<Upload> JOB = JobKind.of("import", Upload.class).droppedByRestore();

    private static final Logger LOG = LoggerFactory.getLogger(UploadImporter.class);

    /** After this long, any node takes the job and ends it, because the one with the file is not coming back. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(1);

    private final Importer importer;
    private final ImportJobs imports;
    private final ImportFolders folders;
    private final Messages messages;
    private final Clock clock;
    private final Map<Long, Position> running = new ConcurrentHashMap<>();

    UploadImporter(Importer importer, ImportJobs imports, ImportFolders folders, Messages messages, Clock clock) {
        this.importer = importer;
        this.imports = imports;
        this.folders = folders;
        this.messages = messages;
        this.clock = clock;
    }

    @Override
    public JobKind<Upload> kind() {
        return JOB;
    }

    /** An interrupted import is taken up again only once, in case it was the import that brought the node down. */
    @Override
    public int maxAttempts() {
        return 2;
    }

    @Override
    public boolean canRunHere(Upload upload) {
        return folders.find(upload.folder()).isPresent()
                || upload.receivedAt().plus(LONGEST_WAIT).isBefore(clock.instant());
    }

    @Override
    public void run(Upload upload) {
        Optional<ImportFolders.Space> space = folders.find(upload.folder());
        if (space.isEmpty() || !imports.isWanted(upload.id())) {
            return;
        }
        LocaleContextHolder.setLocale(upload.language());
        running.put(upload.id(), new Position(0, 0));
        try {
            importFrom(space.get().path(), upload);
        } finally {
            running.remove(upload.id());
            LocaleContextHolder.resetLocaleContext();
        }
    }

    private void importFrom(Path folder, Upload upload) {
        long id = upload.id();
        try {
            Report report = importer.run(
                    new Folder(folder).prepare(upload.name()),
                    upload.name(),
                    upload.preview() ? upload.options().asDryRun() : upload.options(),
                    (done, total) -> running.put(id, new Position(done, total)));
            String outcome = JsonMapper.shared().writeValueAsString(report.dryRun() ? report : report.withoutSamples());
            if (upload.preview()) {
                imports.awaitConfirmation(upload, outcome);
            } else {
                imports.end(id, ImportJob.State.DONE, outcome);
            }
        } catch (Failure e) {
            imports.end(id, ImportJob.State.FAILED, String.valueOf(e.getMessage()));
        } catch (IOException | RuntimeException e) {
            LOG.error("The import of {} failed", upload.name(), e);
            String reason =
                    String.valueOf(NestedExceptionUtils.getMostSpecificCause(e).getMessage());
            imports.end(id, ImportJob.State.FAILED, messages.get("import.failure.other", reason));
        }
    }

    @Override
    public void cleanUp(Upload upload) {
        if (!upload.preview() || !imports.keepsFile(upload.id())) {
            imports.deleteFile(upload);
        }
    }

    @Scheduled(fixedDelay = 1000)
    void saveProgress() {
        running.forEach((id, position) -> imports.saveProgress(id, position.done(), position.total()));
    }

    /** @param id the id of its {@link ImportJob} */
    record Upload(
            long id,
            String folder,
            String name,
            ImportOptions options,
            boolean preview,
            Locale language,
            Instant receivedAt) {

        Upload confirmed() {
            return new Upload(id, folder, name, options, false, language, receivedAt);
        }
    }

    private record Position(long done, long total) {}
}
