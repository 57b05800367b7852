package blog.daybook.transfer.formats.movabletype;

import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.UnreadableException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Splits a file into entries and their sections. Five hyphens end a section and eight an entry, but the format has no
 * way to escape them, so they count only where what follows could follow them.
 */
final class SectionReader {

    private static final String END_OF_SECTION = "-----";
    private static final String END_OF_ENTRY = "--------";
    private static final Pattern HEADING =
            Pattern.compile("(?i)(BODY|EXTENDED BODY( PRIVATE)?|EXCERPT|KEYWORDS|COMMENT|PING):");
    private static final Pattern FIRST_FIELD = Pattern.compile("(?i)(AUTHOR|TITLE|BASENAME|STATUS|DATE)( EMAIL)?:.*");
    private static final int LONGEST_ENTRY = 24 * 1024 * 1024;

    private final TextFile file;
    private final Consumer<List<Section>> entries;
    private final List<String> undecided = new ArrayList<>();
    private List<Section> entry = new ArrayList<>();
    private long lineNumber;
    private long length;

    private SectionReader(TextFile file, Consumer<List<Section>> entries) {
        this.file = file;
        this.entries = entries;
    }

    /** The first section of each entry holds its fields. */
    static void read(TextFile file, Notes notes, Consumer<List<Section>> entries) throws IOException {
        SectionReader reader = new SectionReader(file, entries);
        try (BufferedReader text = new BufferedReader(file.open(notes))) {
            for (String line = text.readLine(); line != null; line = text.readLine()) {
                reader.take(line);
            }
        }
        if (!reader.entry.isEmpty() && reader.undecided.isEmpty()) {
            throw new UnreadableException(
                    "truncated", file.name(), reader.entry.get(0).line());
        }
        reader.endEntry();
    }

    private void take(String line) {
        lineNumber++;
        length += line.length() + 1;
        if (length > LONGEST_ENTRY) {
            throw new UnreadableException("largeFile", file.name() + ":" + lineNumber);
        }
        String bare = line.strip();
        if (bare.equals(END_OF_SECTION) || bare.equals(END_OF_ENTRY) || (bare.isEmpty() && !undecided.isEmpty())) {
            undecided.add(line);
            return;
        }
        boolean afterEntry =
                undecided.stream().anyMatch(earlier -> earlier.strip().equals(END_OF_ENTRY));
        if (entry.isEmpty()
                ? !bare.isEmpty()
                : afterEntry && FIRST_FIELD.matcher(bare).matches()) {
            endEntry();
            entry.add(new Section("", lineNumber, new ArrayList<>(List.of(bare))));
        } else if (!undecided.isEmpty() && HEADING.matcher(bare).matches()) {
            entry.add(new Section(bare.replace(":", "").toUpperCase(Locale.ROOT), lineNumber, new ArrayList<>()));
        } else if (!entry.isEmpty()) {
            List<String> lines = entry.get(entry.size() - 1).lines();
            lines.addAll(undecided);
            lines.add(line);
        }
        undecided.clear();
    }

    private void endEntry() {
        if (!entry.isEmpty()) {
            entries.accept(entry);
        }
        entry = new ArrayList<>();
        length = 0;
    }
}
