package blog.daybook.database.backup;

import blog.daybook.database.backup.StoredBackup.Occasion;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionOperations;

/** One backup a day, by whichever node takes the lease. A node that fails or dies holds it for an hour. */
@Component
@ConditionalOnWebApplication
public class DailyBackup {

    private static final Duration ATTEMPT = Duration.ofHours(1);
    private static final Duration INTERVAL = Duration.ofDays(1);

    private final JdbcClient jdbc;
    private final TransactionOperations transaction;
    private final Backups backups;
    private final Clock clock;

    DailyBackup(JdbcClient jdbc, TransactionOperations transaction, Backups backups, Clock clock) {
        this.jdbc = jdbc;
        this.transaction = transaction;
        this.backups = backups;
        this.clock = clock;
    }

    public void takeIfDue() {
        OffsetDateTime now = clock.instant().atOffset(ZoneOffset.UTC);
        if (takeLease(now)) {
            backups.store(Occasion.DAILY);
            transaction.executeWithoutResult(
                    status -> jdbc.sql("update leases set expires_at = ? where name = 'backup'")
                            .param(now.plus(INTERVAL))
                            .update());
        }
    }

    /** A lease further ahead than any that is granted was made by a clock that was wrong. */
    private boolean takeLease(OffsetDateTime now) {
        Integer taken = transaction.execute(status -> jdbc.sql("""
                update leases set expires_at = ? where name = 'backup' and (expires_at <= ? or expires_at > ?)""")
                .params(now.plus(ATTEMPT), now, now.plus(INTERVAL.multipliedBy(2)))
                .update());
        return taken != null && taken == 1;
    }
}
