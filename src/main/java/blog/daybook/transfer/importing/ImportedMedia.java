package blog.daybook.transfer.importing;

import blog.daybook.accounts.Accounts;
import blog.daybook.media.MediaCheck;
import blog.daybook.media.MediaFile;
import blog.daybook.media.MediaFiles;
import blog.daybook.media.MediaLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Puts an import's files into the media library. A dry run only finds out where they would go. */
@Component
class ImportedMedia {

    private final MediaLibrary library;
    private final MediaCheck check;
    private final MediaFiles files;
    private final Accounts accounts;
    private final ImportHistory ledger;
    private final ImportFolders scratch;

    ImportedMedia(
            MediaLibrary library,
            MediaCheck check,
            MediaFiles files,
            Accounts accounts,
            ImportHistory ledger,
            ImportFolders scratch) {
        this.library = library;
        this.check = check;
        this.files = files;
        this.accounts = accounts;
        this.ledger = ledger;
        this.scratch = scratch;
    }

    Shelf open(boolean dryRun, ReportBuilder tally) {
        return new Shelf(dryRun, tally);
    }

    /** Each method gives the file's path in this blog. */
    final class Shelf {

        private final boolean dryRun;
        private final ReportBuilder tally;
        private final Set<String> counted = new HashSet<>();

        private Shelf(boolean dryRun, ReportBuilder tally) {
            this.dryRun = dryRun;
            this.tally = tally;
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
            try (ImportFolders.Space space = scratch.open()) {
                return put(originalName, Files.write(space.path().resolve("file"), content));
            }
        }

        /** What an earlier import made of an address, so that it is not fetched twice, nor lost without its source. */
        Optional<String> earlier(String address) {
            return ledger.nameOfFile(address)
                    .filter(name -> files.findByName(name).isPresent())
                    .map(name -> count(name, true));
        }

        void remember(String address, String path) {
            if (!dryRun) {
                ledger.rememberFile(address, path.substring(MediaFile.PREFIX.length()));
            }
        }

        void countSkipped() {
            tally.count(Report.Thing.FILES, Report.Outcome.SKIPPED);
        }

        private String count(String name, boolean known) {
            if (counted.add(name)) {
                tally.count(Report.Thing.FILES, known ? Report.Outcome.UNCHANGED : Report.Outcome.CREATED);
            }
            return MediaFile.PREFIX + name;
        }
    }
}
