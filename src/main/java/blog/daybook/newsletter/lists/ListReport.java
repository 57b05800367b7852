package blog.daybook.newsletter.lists;

import blog.daybook.messages.Messages;
import blog.daybook.newsletter.subscribers.SubscriberMerger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What an import of subscribers did. */
public record ListReport(Map<SubscriberMerger.Outcome, Long> counts, NoteList badRows, NoteList badDates) {

    /** One sentence for each outcome, with its count. */
    public List<String> summary(Messages messages) {
        return Stream.concat(
                        counts.entrySet().stream()
                                .map(count -> messages.get("subscribers.outcome." + count.getKey(), count.getValue())),
                        Stream.of(messages.get("subscribers.outcome.BAD", badRows.count)))
                .toList();
    }

    public List<String> notes(Messages messages) {
        return Stream.concat(badRows.describe(messages), badDates.describe(messages))
                .toList();
    }

    /** Keeps the first notes, and only counts the rest. */
    public static final class NoteList {

        private final List<RowNote> first = new ArrayList<>();
        private final int capacity;
        private long count;

        NoteList(int capacity) {
            this.capacity = capacity;
        }

        void add(RowNote note) {
            if (count++ < capacity) {
                first.add(note);
            }
        }

        private Stream<String> describe(Messages messages) {
            return Stream.concat(
                    first.stream().map(note -> note.describe(messages)),
                    count > capacity ? Stream.of(messages.get("import.more", count - capacity)) : Stream.empty());
        }
    }
}
