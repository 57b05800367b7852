package blog.daybook.cli;

import blog.daybook.database.backup.ArchiveSummary;
import blog.daybook.database.backup.Backups;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.springframework.beans.factory.BeanFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "backup", description = "Write the whole blog to one archive: tables, media and theme.")
final class BackupCommand extends UpkeepCommand {

    @Parameters(
            paramLabel = "FILE",
            description = "The ZIP file to write. One that exists is replaced once the new one is whole.")
    Path file = Path.of("");

    @Override
    protected void checkArguments() {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new Failure(file + " is not a regular file. Name a file, such as " + file.resolve("blog.zip") + ".");
        }
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new Failure("Cannot write to the folder " + folder + ". Create it, or name a file elsewhere.");
        }
    }

    @Override
    protected void run(BeanFactory beans) throws IOException {
        ArchiveSummary written = beans.getBean(Backups.class).writeTo(file);
        out().printf(
                        "Wrote %s: %d rows and %d files at schema version %d.%n",
                        file, written.rows(), written.files(), written.schemaVersion());
    }
}
