package blog.daybook.database;

import blog.daybook.database.backup.Backups;
import blog.daybook.database.backup.StoredBackup;
import blog.daybook.database.backup.StoredBackup.Occasion;
import blog.daybook.database.engine.Engine;
import blog.daybook.database.engine.MigrationHistory;
import blog.daybook.database.migration.Migration;
import blog.daybook.database.migration.Migration.Step;
import blog.daybook.database.migration.MigrationScripts;
import blog.daybook.platform.Failure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.sql.DataSource;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Moves the schema between versions: on one node at a time, after a backup, and wholly or not at all. */
@Component
public class Migrations {

    private static final Logger LOG = LoggerFactory.getLogger(Migrations.class);

    private final Engine engine;
    private final MigrationScripts scripts;
    private final Backups backups;

    Migrations(Engine engine, MigrationScripts scripts, Backups backups) {
        this.engine = engine;
        this.scripts = scripts;
        this.backups = backups;
    }

    /** Every migration, oldest first. A database that this Daybook's migrations did not make is refused. */
    public List<Migration> status() {
        MigrationInfo[] all = scripts.flyway(engine.direct()).load().info().all();
        List<Migration> migrations = new ArrayList<>();
        for (MigrationInfo info :
                Arrays.stream(all).filter(MigrationInfo::isVersioned).toList()) {
            requireKnown(info, all[all.length - 1]);
            migrations.add(new Migration(
                    Integer.parseInt(info.getVersion().getVersion()),
                    info.getDescription(),
                    info.isApplied() ? info.getInstalledOn().toInstant() : null));
        }
        return migrations;
    }

    public Outcome migrate() {
        return migrateTo(scripts.latestVersion());
    }

    public Outcome migrateTo(int target) {
        return engine.exclusively(() -> {
            List<Migration> all = status();
            if (all.stream().noneMatch(migration -> migration.version() == target)) {
                throw new Failure("There is no schema version " + target + ". `daybook db status` lists the versions.");
            }
            if (all.stream().anyMatch(migration -> migration.version() > target && !migration.isPending())) {
                throw new Failure(
                        "The database is already past version " + target + ". `daybook db rollback` goes back.");
            }
            if (all.stream().noneMatch(migration -> migration.version() <= target && migration.isPending())) {
                return new Outcome(Optional.empty(), List.of());
            }
            Outcome outcome = afterBackup(Occasion.BEFORE_MIGRATION, database -> scripts.migrate(database, target));
            LOG.info("Migrated the database to schema version {}", target);
            return outcome;
        });
    }

    public Outcome rollBack(int steps) {
        return engine.alone(() -> {
            List<Migration> undone = lastApplied(steps);
            return afterBackup(Occasion.BEFORE_ROLLBACK, database -> undo(database, undone));
        });
    }

    public Outcome redo(int steps) {
        return engine.alone(() -> {
            List<Migration> undone = lastApplied(steps);
            return afterBackup(Occasion.BEFORE_ROLLBACK, database -> {
                List<Step> ran = undo(database, undone);
                ran.addAll(scripts.migrate(database, undone.get(0).version()));
                return ran;
            });
        });
    }

    public Outcome reset() {
        return engine.alone(() -> new Outcome(
                backups.storeBefore(Occasion.BEFORE_RESET),
                engine.replace(database -> scripts.migrate(database, scripts.latestVersion()))));
    }

    /** The migrations that rolling back so many steps would undo, newest first. */
    public List<Migration> lastApplied(int steps) {
        List<Migration> applied = status().stream()
                .filter(migration -> !migration.isPending())
                .sorted(Comparator.comparingInt(Migration::version).reversed())
                .toList();
        if (applied.size() < steps) {
            throw new Failure("Cannot undo %d of the %d applied migrations. `daybook db status` lists them."
                    .formatted(steps, applied.size()));
        }
        return applied.subList(0, steps);
    }

    public void requireCurrent() {
        long pending = status().stream().filter(Migration::isPending).count();
        if (pending > 0) {
            throw new Failure("The database has pending migrations (" + pending
                    + "), and DAYBOOK_DATABASE_MIGRATE is false. Run `daybook db migrate` first.");
        }
    }

    private void requireKnown(MigrationInfo info, MigrationInfo newest) {
        if (info.getState() == MigrationState.FUTURE_SUCCESS) {
            throw new Failure("The database is at schema version " + newest.getVersion()
                    + ", newer than this Daybook's " + scripts.latestVersion()
                    + ". Run the newer Daybook, or restore the backup taken before the upgrade.");
        }
        boolean expected = info.getState() == MigrationState.PENDING
                || (info.getState() == MigrationState.SUCCESS && info.isChecksumMatching());
        if (!expected) {
            throw new Failure("The database's migration " + info.getVersion() + " does not match this Daybook's."
                    + " Run the Daybook that made it, or restore a backup.");
        }
    }

    private Outcome afterBackup(Occasion occasion, Function<DataSource, List<Step>> work) {
        return new Outcome(backups.storeBefore(occasion), engine.change(database -> {
            List<Step> steps = work.apply(database);
            MigrationHistory.renewLineage(database);
            return steps;
        }));
    }

    private List<Step> undo(DataSource database, List<Migration> migrations) {
        List<Step> steps = new ArrayList<>();
        migrations.forEach(migration -> steps.add(scripts.undo(database, migration)));
        return steps;
    }

    /** There is no backup if nothing ran, or if the database was empty. */
    public record Outcome(Optional<StoredBackup> backup, List<Step> steps) {}
}
