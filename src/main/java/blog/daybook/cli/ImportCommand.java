package blog.daybook.cli;

import blog.daybook.cli.importing.CompilerDirectives;
import blog.daybook.cli.importing.ImportInterruption;
import blog.daybook.cli.importing.TerminalProgress;
import blog.daybook.messages.Messages;
import blog.daybook.platform.Failure;
import blog.daybook.posts.redirects.PostSuggestions;
import blog.daybook.transfer.importing.Importer;
import blog.daybook.transfer.importing.Progress;
import blog.daybook.transfer.io.Encodings;
import blog.daybook.transfer.links.AddressLists;
import blog.daybook.transfer.links.LinkChecker;
import blog.daybook.transfer.links.LinkReport;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.report.Report;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.FileSystemResource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Import another blog's export, a feed or a folder of Markdown files, packed or not. Running it again makes no duplicates.")
final class ImportCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", description = "The file or folder. Its format is found from its content.")
    Path path = Path.of("");

    @Option(names = "--dry-run", description = "Give the same report, and write nothing.")
    boolean dryRun;

    @Option(names = "--media", paramLabel = "DIR", description = "A copy of the old blog's uploads folder.")
    @Nullable
    Path media;

    @Option(names = "--download-media", description = "Fetch images and other files from the old site.")
    boolean downloadMedia;

    @Option(names = "--allow-private-addresses", description = "Let downloads come from this machine or its network.")
    boolean privateAddresses;

    @Option(
            names = "--old-url",
            paramLabel = "URL",
            description = "Where the old blog was served, if the export does not say.")
    String oldUrl = "";

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of files that are not Unicode, such as GBK or Shift_JIS.")
    @Nullable
    String encoding;

    @Option(
            names = "--publish",
            description = "Publish the Markdown files that would become drafts only because of a doubt.")
    boolean publish;

    @Option(
            names = "--permalink",
            paramLabel = "PATTERN",
            description = "The old addresses of a folder's posts, such as /blog/:year/:slug/.")
    String permalink = "";

    @Option(
            names = "--check-links",
            paramLabel = "FILE",
            description = "Afterwards, say which addresses of this sitemap or list do not answer.")
    @Nullable
    Path links;

    @Override
    protected void checkArguments() {
        if (!Files.isReadable(path) || !(Files.isDirectory(path) || Files.isRegularFile(path))) {
            throw new Failure("There is no readable file or folder at " + path + ". Check the name.");
        }
        if (links != null && (!Files.isReadable(links) || Files.isDirectory(links))) {
            throw new Failure(
                    "There is no readable file at " + links + ". Give --check-links a saved sitemap or list.");
        }
        if (media != null && !Files.isDirectory(media)) {
            throw new Failure(media + " is not a folder. Give --media the folder that holds the old blog's uploads.");
        }
        if (!oldUrl.matches("(https?://\\S+)?")) {
            throw wrongUsage("--old-url must be an address such as https://example.org/blog.");
        }
        if (!permalink.isEmpty() && !permalink.matches("[^{}]*:[a-z][^{}]*")) {
            throw wrongUsage("--permalink must be a pattern such as /blog/:year/:month/:slug/.");
        }
        if (encoding != null && Encodings.named(encoding).isEmpty()) {
            throw wrongUsage("There is no encoding named " + encoding
                    + ". Try GB18030, Big5, Shift_JIS, EUC-KR or windows-1252.");
        }
    }

    @Override
    public void run() {
        checkArguments();
        CompilerDirectives.addForImport(path);
        try {
            List<String> oldAddresses;
            try (ImportInterruption interruption = new ImportInterruption(err(), dryRun);
                    ConfigurableApplicationContext blog = launcher().openBlogWithoutShutdownHook()) {
                oldAddresses = readLinks(blog);
                importInto(blog, interruption);
                interruption.finished();
            }
            if (!oldAddresses.isEmpty()) {
                checkLinks(oldAddresses);
            }
        } catch (CancellationException e) {
            // The process is ending, and ImportInterruption says how far the import got.
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The list is read before the import, so that a wrong one stops the command before it writes. */
    private List<String> readLinks(BeanFactory blog) throws IOException {
        return links == null
                ? List.of()
                : blog.getBean(AddressLists.class).read(new FileSystemResource(links), links.toString(), charset());
    }

    /** The import runs without the controllers, so the blog is opened again with them. */
    private void checkLinks(List<String> oldAddresses) throws IOException {
        try (ConfigurableApplicationContext blog = launcher().openPages()) {
            LinkReport report = blog.getBean(LinkChecker.class).check(oldAddresses, Duration.ofDays(1));
            Messages messages = blog.getBean(Messages.class);
            out().println();
            if (dryRun) {
                out().println(messages.get("links.dryRun"));
            }
            out().println(messages.get("links.answering", report.answering(), report.total()));
            if (!report.broken().isEmpty()) {
                out().println(messages.get("links.broken") + ":");
            }
            for (LinkReport.BrokenLink link : report.broken()) {
                PostSuggestions.Suggestion post = link.missing().suggestion();
                out().println("  " + link.written()
                        + (post == null ? "" : "  " + messages.get("missing.suggestion", post.path())));
            }
        }
    }

    private @Nullable Charset charset() {
        return encoding == null ? null : Encodings.named(encoding).orElseThrow();
    }

    private void importInto(BeanFactory blog, Progress interruption) throws IOException {
        ImportOptions options = new ImportOptions(
                dryRun, media, downloadMedia, privateAddresses, oldUrl, charset(), publish, permalink);
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        Report report;
        try (TerminalProgress progress = new TerminalProgress(err())) {
            report = blog.getBean(Importer.class).run(path, name, options, (done, total) -> {
                progress.at(done, total);
                interruption.at(done, total);
            });
        }
        print(report, name, blog.getBean(Messages.class));
    }

    private void print(Report report, String name, Messages messages) {
        for (Report.Group group : report.groups()) {
            out().printf(
                            "%s: %s (%d)%n",
                            messages.get("import.effect." + group.reason().effect()),
                            messages.get("import.reason." + group.reason()),
                            group.count());
            group.notes()
                    .forEach(note ->
                            out().println("  " + note.place() + (note.detail().isEmpty() ? "" : ": " + note.detail())));
            if (group.count() > group.notes().size()) {
                out().println("  "
                        + messages.get(
                                "import.more", group.count() - group.notes().size()));
            }
            out().println();
        }
        out().println(messages.get(report.dryRun() ? "import.done.dry" : "import.done", name, report.format()));
        out().printf("%n%-10s", "");
        Arrays.stream(Report.Outcome.values())
                .forEach(outcome -> out().printf("%11s", messages.get("import.outcome." + outcome)));
        for (Report.Row row : report.rows()) {
            out().printf("%n%-10s", messages.get("import.thing." + row.thing()));
            row.counts().forEach(count -> out().printf("%11d", count));
        }
        out().printf("%n%n");
        report.describeStates(messages).forEach(out()::println);
    }
}
