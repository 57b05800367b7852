package blog.daybook.newsletter.lists;

import blog.daybook.cli.AddedCommand;
import blog.daybook.cli.BlogCommand;
import blog.daybook.messages.Messages;
import blog.daybook.platform.Disk;
import blog.daybook.platform.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.beans.factory.BeanFactory;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "subscribers",
        description = "Move the newsletter's subscribers in or out, as CSV.",
        subcommands = {SubscribersCommand.ImportLists.class, SubscribersCommand.ExportList.class})
public final class SubscribersCommand implements AddedCommand {

    @Command(
            name = "import",
            description = "Import lists from Ghost, Substack, Mailchimp, Buttondown or Daybook, or plain addresses."
                    + " It sends no mail, and nobody who opted out is put back.")
    static final class ImportLists extends BlogCommand {

        @Parameters(paramLabel = "FILE", arity = "1..*", description = "A list, or an archive or a folder of lists.")
        List<Path> files = new ArrayList<>();

        @Override
        protected void checkArguments() {
            for (Path file : files) {
                if (!Files.isReadable(file) || !(Files.isRegularFile(file) || Files.isDirectory(file))) {
                    throw new Failure("There is no readable file at " + file + ". Check the name.");
                }
            }
        }

        @Override
        protected void run(BeanFactory blog) throws IOException {
            ListReport report = blog.getBean(ListImporter.class)
                    .run(files.stream()
                            .map(file -> new ListImporter.Source(file, String.valueOf(file.getFileName())))
                            .toList());
            Messages messages = blog.getBean(Messages.class);
            report.notes(messages).forEach(out()::println);
            report.summary(messages).forEach(out()::println);
        }
    }

    @Command(name = "export", description = "Write every address with its status, also of those who have left.")
    static final class ExportList extends BlogCommand {

        @Parameters(paramLabel = "FILE", description = "The CSV file to write.")
        Path file = Path.of("");

        @Override
        protected void checkArguments() {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new Failure(file + " is not a regular file. Name a file, such as subscribers.csv.");
            }
        }

        @Override
        protected void run(BeanFactory blog) throws IOException {
            AtomicLong count = new AtomicLong();
            Files.createDirectories(Disk.folderOf(file));
            Disk.write(
                    file, stream -> count.set(blog.getBean(ListExporter.class).writeTo(stream)));
            out().println(blog.getBean(Messages.class).get("subscribers.exported", count.get(), file.toString()));
        }
    }
}
