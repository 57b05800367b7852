package blog.daybook.admin.dashboard;

import blog.daybook.database.Storage;
import blog.daybook.database.backup.BackupSettings;
import blog.daybook.database.backup.StoredBackup;
import blog.daybook.jobs.FailingJobs;
import blog.daybook.platform.DataFolder;
import blog.daybook.security.PlainHttpWarning;
import blog.daybook.security.TrustedProxies;
import blog.daybook.site.Addresses;
import blog.daybook.views.Dates;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;

/** Finds what is wrong with the way that the blog is run. */
@Component
class SystemWarnings {

    private static final Duration BACKUP_OVERDUE = Duration.ofDays(2);
    private static final DataSize LITTLE_ROOM = DataSize.ofMegabytes(500);

    private final Addresses addresses;
    private final TrustedProxies proxies;
    private final FailingJobs failingJobs;
    private final Storage storage;
    private final BackupSettings backups;
    private final DataFolder data;
    private final Dates dates;
    private final Clock clock;

    SystemWarnings(
            Addresses addresses,
            TrustedProxies proxies,
            FailingJobs failingJobs,
            Storage storage,
            BackupSettings backups,
            DataFolder data,
            Dates dates,
            Clock clock) {
        this.addresses = addresses;
        this.proxies = proxies;
        this.failingJobs = failingJobs;
        this.storage = storage;
        this.backups = backups;
        this.data = data;
        this.dates = dates;
        this.clock = clock;
    }

    /** The request is the admin's own, which shows how requests reach the blog. */
    List<Warning> find(HttpServletRequest request) {
        List<Warning> warnings = new ArrayList<>();
        if (!addresses.isSecure()) {
            boolean local = PlainHttpWarning.isLocal(addresses.origin())
                    && PlainHttpWarning.isLocal("http://" + request.getServerName());
            warnings.add(new Warning(local ? Cause.LOCAL_HTTP : Cause.HTTP, addresses.base(), ""));
        }
        proxies.untrustedProxyOf(request).ifPresent(proxy -> warnings.add(new Warning(Cause.PROXY, proxy, "")));
        // Some server of the fediverse is always down, which is no fault of the blog's. They have a page of their own.
        failingJobs.byKind().stream()
                .filter(failing -> !failing.kind().equals("fediverse-retry"))
                .forEach(failing -> warnings.add(warningOf(failing)));
        if (backups.daily() && warnings.stream().noneMatch(warning -> warning.cause() == Cause.BACKUP)) {
            storage.lastBackup()
                    .map(StoredBackup::takenAt)
                    .filter(taken -> taken.plus(BACKUP_OVERDUE).isBefore(clock.instant()))
                    .ifPresent(taken -> warnings.add(new Warning(Cause.OLD_BACKUP, dates.moment(taken), "")));
        }
        long free = data.root().toFile().getUsableSpace();
        if (free < LITTLE_ROOM.toBytes()) {
            warnings.add(new Warning(Cause.DISK, DataSize.ofBytes(free).toMegabytes(), ""));
        }
        return warnings;
    }

    private static Warning warningOf(FailingJobs.Summary failing) {
        return switch (failing.kind()) {
            case "mail" -> new Warning(Cause.MAIL, failing.jobs(), failing.lastError());
            case "daily-backup" -> new Warning(Cause.BACKUP, "", failing.lastError());
            default -> new Warning(Cause.JOBS, failing.jobs(), failing.kind() + ": " + failing.lastError());
        };
    }

    enum Cause {
        HTTP,
        /** Plain HTTP on one's own computer, which the dashboard does not mention. */
        LOCAL_HTTP,
        PROXY,
        MAIL,
        JOBS,
        BACKUP,
        OLD_BACKUP,
        DISK
    }

    /** The argument goes into the message of the cause. The error is empty, or what the failing part has said. */
    public record Warning(Cause cause, Object argument, String error) {}
}
