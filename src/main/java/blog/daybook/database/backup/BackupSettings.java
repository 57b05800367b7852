package blog.daybook.database.backup;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where backups are kept, and how many.
 *
 * @param folder where backups are kept, if not in the data folder
 * @param keep how many automatic backups of each kind are kept
 * @param checkEvery how often a node looks whether the daily backup is due
 */
@ConfigurationProperties("daybook.backups")
public record BackupSettings(
        @Nullable Path folder,
        @DefaultValue("true") boolean daily,
        @DefaultValue("14") int keep,
        @DefaultValue("1m") Duration checkEvery) {

    public BackupSettings {
        if (keep < 1) {
            throw new IllegalArgumentException("keep must be at least 1");
        }
    }
}
