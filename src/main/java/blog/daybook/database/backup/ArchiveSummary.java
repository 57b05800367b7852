package blog.daybook.database.backup;

import java.time.Instant;

public record ArchiveSummary(Instant createdAt, int schemaVersion, long rows, int files) {

    static ArchiveSummary of(Manifest manifest) {
        long rows = manifest.tables().stream().mapToLong(Manifest.Rows::count).sum();
        return new ArchiveSummary(
                manifest.createdAt(),
                manifest.schemaVersion(),
                rows,
                manifest.files().size());
    }
}
