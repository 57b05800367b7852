package blog.daybook.cli;

import blog.daybook.database.backup.ArchiveSummary;
import blog.daybook.database.backup.Restorer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import org.springframework.beans.factory.BeanFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Check an archive, then replace the blog with it.")
final class RestoreCommand extends UpkeepCommand {

    @Parameters(paramLabel = "FILE", description = "An archive from H2 or PostgreSQL, of this or any earlier version.")
    Path file = Path.of("");

    @Option(names = "--force", description = "Replace a blog that has content. It is backed up first.")
    boolean force;

    @Override
    protected void run(BeanFactory beans) throws IOException {
        Restorer.Outcome outcome = beans.getBean(Restorer.class).restore(file, force);
        reportBackup(outcome.replaced());
        outcome.skippedTables()
                .forEach(table -> err().println("Skipped the table " + table + ", which is not Daybook's."));
        ArchiveSummary restored = outcome.restored();
        out().printf(
                        "Restored %d rows and %d files from %s.%n",
                        restored.rows(), restored.files(), restored.createdAt().truncatedTo(ChronoUnit.SECONDS));
    }
}
