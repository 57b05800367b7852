package blog.daybook.transfer.importing;

import blog.daybook.transfer.report.Report;
import java.time.Instant;
import java.util.Optional;
import tools.jackson.databind.json.JsonMapper;

/**
 * An upload that is being imported, or was.
 *
 * @param total 0 while the export is being checked
 * @param outcome the report as JSON, or why it failed
 */
public record ImportJob(
        long id, String fileName, State state, long done, long total, String outcome, Instant startedAt) {

    public enum State {
        RUNNING,
        /** A dry run is done, and the upload waits for an admin to confirm it. */
        PREVIEW,
        DONE,
        FAILED,
        /** Its node stopped. */
        INTERRUPTED
    }

    public Optional<Report> report() {
        return state == State.DONE || state == State.PREVIEW
                ? Optional.of(JsonMapper.shared().readValue(outcome, Report.class))
                : Optional.empty();
    }
}
