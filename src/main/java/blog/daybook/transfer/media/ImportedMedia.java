package blog.daybook.transfer.media;

import blog.daybook.accounts.Accounts;
import blog.daybook.media.MediaCheck;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaLibrary;
import blog.daybook.outbound.OutboundClient;
import blog.daybook.transfer.formats.ImportSource;
import blog.daybook.transfer.io.ImportFolders;
import blog.daybook.transfer.model.ImportOptions;
import blog.daybook.transfer.model.OldAddressIndex;
import blog.daybook.transfer.report.Report;
import blog.daybook.transfer.report.ReportBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Puts an import's files into the media library. A dry run only finds out where they would go. */
@Component
public class ImportedMedia {

    private final MediaLibrary library;
    private final MediaCheck check;
    private final MediaFiles files;
    private final Accounts accounts;
    private final FileHistory history;
    private final ImportFolders folders;
    private final OutboundClient http;

    ImportedMedia(
            MediaLibrary library,
            MediaCheck check,
            MediaFiles files,
            Accounts accounts,
            FileHistory history,
            ImportFolders folders,
            OutboundClient http) {
        this.library = library;
        this.check = check;
        this.files = files;
        this.accounts = accounts;
        this.history = history;
        this.folders = folders;
        this.http = http;
    }

    public MediaImporter importerFor(
            ImportSource source, ImportOptions options, OldAddressIndex addresses, ReportBuilder report)
            throws IOException {
        Downloads downloads = options.downloadMedia() ? new Downloads(http, options.privateAddresses()) : null;
        return new MediaImporter(source, options, addresses, downloads, new Session(options.dryRun(), report));
    }

    /** Stores the files of one import. The methods that return a string return the file's path in this blog. */
    final class Session {

        private final boolean dryRun;
        private final ReportBuilder report;
        private final Set<String> counted = new HashSet<>();

        private Session(boolean dryRun, ReportBuilder report) {
            this.dryRun = dryRun;
            this.report = report;
        }

        String put(String originalName, Path file) throws IOException {
            String name = check.nameOf(file);
            boolean known = files.findByName(name).isPresent();
            if (!known && !dryRun) {
                library.add(file, originalName, accounts.owner().id());
            }
            return count(name, known);
        }

        String put(String originalName, byte[] content) throws IOException {
            try (ImportFolders.Space space = folders.open()) {
                return put(originalName, Files.write(space.path().resolve("file"), content));
            }
        }

        /**
         * Finds the file that an earlier import stored for an address. It then need not be downloaded again, and is
         * found even if its source has gone.
         */
        Optional<String> earlier(String address) {
            return history.nameOfFile(address)
                    .filter(name -> files.findByName(name).isPresent())
                    .map(name -> count(name, true));
        }

        void remember(String address, String path) {
            if (!dryRun) {
                history.rememberFile(address, path.substring(MediaFile.PREFIX.length()));
            }
        }

        void describe(String path, String alt) {
            if (!dryRun) {
                files.findByName(path.substring(MediaFile.PREFIX.length()))
                        .filter(file -> file.alt().isEmpty())
                        .ifPresent(file -> library.describeImported(file.id(), alt));
            }
        }

        void countSkipped() {
            report.count(Report.Thing.FILES, Report.Outcome.SKIPPED);
        }

        private String count(String name, boolean known) {
            if (counted.add(name)) {
                report.count(Report.Thing.FILES, known ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
            }
            return MediaFile.PREFIX + name;
        }
    }
}
