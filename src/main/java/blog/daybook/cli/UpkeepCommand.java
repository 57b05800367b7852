package blog.daybook.cli;

import blog.daybook.database.Migrations;
import blog.daybook.database.backup.StoredBackup;
import blog.daybook.database.migration.Migration;
import blog.daybook.media.store.MediaStoreConfiguration;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Import;

/** A command on the database as it is: it migrates nothing by itself, and starts no part of the blog that needs a schema. */
abstract class UpkeepCommand extends Subcommand {

    @Override
    public final void run() {
        checkArguments();
        try (ConfigurableApplicationContext beans = launcher().open(Beans.class)) {
            run(beans);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    abstract void run(BeanFactory beans) throws IOException;

    final void reportBackup(Optional<StoredBackup> backup) {
        backup.ifPresent(taken -> out().println("Backed up the blog as it was to " + taken.path()));
    }

    final void report(Migrations.Outcome outcome) {
        reportBackup(outcome.backup());
        for (Migration.Step step : outcome.steps()) {
            out().printf(
                            "%s %d %s (%d ms)%n",
                            step.undone() ? "Undid" : "Applied",
                            step.version(),
                            step.description(),
                            step.took().toMillis());
        }
        if (outcome.steps().isEmpty()) {
            out().println("Nothing to migrate.");
        }
    }

    @ComponentScan({"blog.daybook.platform", "blog.daybook.database"})
    @Import(MediaStoreConfiguration.class)
    static class Beans {}
}
