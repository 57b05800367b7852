package blog.daybook.newsletter.lists;

import blog.daybook.messages.Messages;
import blog.daybook.newsletter.subscribers.ListedSubscriber;
import blog.daybook.newsletter.subscribers.SubscriberMerger;
import blog.daybook.platform.Failure;
import blog.daybook.transfer.formats.substack.SubstackFormat;
import blog.daybook.transfer.io.Folder;
import blog.daybook.transfer.io.ImportFolders;
import blog.daybook.transfer.io.Unpacker;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.stereotype.Service;

/** Imports lists of subscribers. It reads them all before it writes, so nobody who opted out is active for a moment. */
@Service
public class ListImporter {

    /** They are held in memory, at about 200 bytes each. */
    static final int MOST_ADDRESSES = 300_000;

    private static final long MOST_UNPACKED_BYTES = 2L * 1024 * 1024 * 1024;
    private static final Pattern LIST_NAME = Pattern.compile("(?i).*\\.(csv|tsv|txt)");
    private static final Pattern SUBSTACK_POSTS = Pattern.compile("(?i)(.*/)?posts\\.csv");

    private final SubscriberMerger merger;
    private final ImportFolders folders;
    private final Messages messages;
    private final Clock clock;

    ListImporter(SubscriberMerger merger, ImportFolders folders, Messages messages, Clock clock) {
        this.merger = merger;
        this.folders = folders;
        this.messages = messages;
        this.clock = clock;
    }

    /** A list, or an archive or folder of lists, with the name by which the report refers to it. */
    public record Source(Path path, String name) {}

    /** Imports run one at a time, to bound their memory. A failure's message is in the current language. */
    public synchronized ListReport run(List<Source> sources) throws IOException {
        SortedMap<String, ListedSubscriber> listed = new TreeMap<>();
        ListReport.NoteList badRows = new ListReport.NoteList(1000);
        ListReport.NoteList badDates = new ListReport.NoteList(10);
        try {
            for (Source source : sources) {
                try (ImportFolders.Space space = folders.open()) {
                    for (Source list : listsIn(source, new Folder(space.path()))) {
                        new ListReader(
                                        list.name(),
                                        clock.instant(),
                                        subscriber -> add(subscriber, listed),
                                        note -> (note.kind() == RowNote.Kind.UNCLEAR_DATE ? badDates : badRows)
                                                .add(note))
                                .read(list.path());
                    }
                }
            }
        } catch (UnreadableException e) {
            throw new Failure(e.explain(messages), e);
        }
        return new ListReport(merger.merge(List.copyOf(listed.values())), badRows, badDates);
    }

    private static void add(ListedSubscriber subscriber, Map<String, ListedSubscriber> listed) {
        listed.merge(subscriber.email(), subscriber, ListedSubscriber::merge);
        if (listed.size() > MOST_ADDRESSES) {
            throw new UnreadableException("subscribers.many", MOST_ADDRESSES);
        }
    }

    private static List<Source> listsIn(Source source, Folder scratch) throws IOException {
        boolean isFolder = Files.isDirectory(source.path());
        if (!isFolder
                && !new Unpacker(scratch, MOST_UNPACKED_BYTES, Notes.IGNORED).unpack(source.path(), source.name())) {
            return List.of(source);
        }
        Folder folder = isFolder ? new Folder(source.path()) : scratch;
        SortedMap<String, Path> files = folder.files("");
        // Substack's other tables also hold addresses, and do not say who has left since.
        boolean fromSubstack = files.keySet().stream().anyMatch(SUBSTACK_POSTS.asMatchPredicate());
        List<Source> lists = files.entrySet().stream()
                .filter(file -> fromSubstack
                        ? SubstackFormat.isSubscriberList(file.getKey())
                        : LIST_NAME.matcher(file.getKey()).matches())
                .filter(file -> folder.holds(file.getValue()))
                .map(file -> new Source(file.getValue(), file.getKey()))
                .toList();
        if (lists.isEmpty()) {
            throw new UnreadableException("subscribers.noList", source.name());
        }
        return lists;
    }
}
