package blog.daybook.database.migration;

import blog.daybook.database.engine.MigrationHistory;
import blog.daybook.database.migration.Migration.Step;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/**
 * Runs the scripts under {@code migration/} with Flyway, and their reverses under {@code undo/} itself, because Flyway
 * cannot.
 */
public record MigrationScripts(String location) {

    /** The released migration V12 has this placeholder. It needs no text, because H2Store reserves ids for all tables. */
    private static final Map<String, String> PLACEHOLDERS = Map.of("bulkIdentity", "");

    public FluentConfiguration flyway(DataSource database) {
        return Flyway.configure(MigrationScripts.class.getClassLoader())
                .dataSource(database)
                .locations(location.replaceFirst("^file:", "filesystem:") + "/migration")
                .ignoreMigrationPatterns("*:pending");
    }

    public int latestVersion() {
        return Arrays.stream(find("migration/V*__*.sql"))
                .mapToInt(script ->
                        Integer.parseInt(String.valueOf(script.getFilename()).replaceAll("^V|__.*", "")))
                .max()
                .orElse(0);
    }

    public List<Step> migrate(DataSource database, int target) {
        try {
            return flyway(database).placeholders(PLACEHOLDERS).target(target + "?").load().migrate().migrations.stream()
                    .map(ran -> new Step(
                            Integer.parseInt(ran.version),
                            ran.description,
                            false,
                            Duration.ofMillis(ran.executionTime)))
                    .toList();
        } catch (FlywayException e) {
            throw failed("Migrating to schema version " + target, e);
        }
    }

    public Step undo(DataSource database, Migration migration) {
        Resource[] reverse = find("undo/U" + migration.version() + "__*.sql");
        if (reverse.length == 0) {
            throw new Failure("Migration " + migration.version() + " has no reverse. Restore a backup instead.");
        }
        long start = System.nanoTime();
        try (Connection connection = database.getConnection()) {
            ScriptUtils.executeSqlScript(connection, new EncodedResource(reverse[0], StandardCharsets.UTF_8));
            MigrationHistory.forget(connection, migration.version());
        } catch (SQLException | DataAccessException e) {
            throw failed("Undoing migration " + migration.version(), e);
        }
        return new Step(
                migration.version(), migration.description(), true, Duration.ofNanos(System.nanoTime() - start));
    }

    private Resource[] find(String pattern) {
        try {
            return new PathMatchingResourcePatternResolver(MigrationScripts.class.getClassLoader())
                    .getResources(location + "/" + pattern);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Failure failed(String what, Exception e) {
        return new Failure(
                what + " failed (" + Failure.reasonOf(e)
                        + "). The database is as it was, and the Daybook that last ran it still can.",
                e);
    }
}
