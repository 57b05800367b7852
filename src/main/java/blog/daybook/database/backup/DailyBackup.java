package blog.daybook.database.backup;

import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.jobs.RepeatingJobHandler;
import java.time.Duration;
import org.springframework.stereotype.Component;

/** Takes one backup a day, on whichever node gets the job. */
@Component
class DailyBackup implements RepeatingJobHandler {

    private final Backups backups;
    private final BackupSettings settings;

    DailyBackup(Backups backups, BackupSettings settings) {
        this.backups = backups;
        this.settings = settings;
    }

    @Override
    public String name() {
        return "daily-backup";
    }

    @Override
    public Duration interval() {
        return Duration.ofDays(1);
    }

    @Override
    public void run() {
        backups.store(Occasion.DAILY);
    }

    @Override
    public boolean isEnabled() {
        return settings.daily();
    }

    @Override
    public Duration retryDelay(int attempts) {
        return Duration.ofHours(1);
    }

    @Override
    public Duration pollInterval() {
        return settings.checkEvery();
    }
}
