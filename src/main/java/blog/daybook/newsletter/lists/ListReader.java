package blog.daybook.newsletter.lists;

import blog.daybook.newsletter.subscribers.ListedSubscriber;
import blog.daybook.newsletter.subscribers.SubscriberAddresses;
import blog.daybook.newsletter.subscribers.SubscriberSource;
import blog.daybook.newsletter.subscribers.SubscriberStatus;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.TextFile;
import blog.daybook.transfer.io.WrittenDate;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.UnreadableException;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one list, by the headings of its columns or as plain addresses. It writes nothing. */
final class ListReader {

    private static final int OPENING = 256 * 1024;

    /** A spreadsheet takes a cell with an apostrophe in front as text, and some mail programs put one at each end. */
    private static final Pattern APOSTROPHES = Pattern.compile("^\\s*'|'\\s*$");

    /** Mailchimp marks those who never subscribed only by the name of their file. */
    private static final Pattern NAME_OF_OPT_OUTS = Pattern.compile("(?i)(.*[/\\\\])?(un|non-?)subscribe[ds][^/\\\\]*");

    /** A spreadsheet saves a date that has lost its format as a number of days. */
    private static final Pattern SERIAL_DATE = Pattern.compile("[3-6][0-9]{4}([.,][0-9]+)?");

    private static final Instant SERIAL_DAY_ZERO = Instant.parse("1899-12-30T00:00:00Z");

    private final String name;
    private final Instant now;
    private final Consumer<ListedSubscriber> subscribers;
    private final Consumer<RowNote> notes;

    private Map<Column, List<Integer>> columns = Map.of();
    private int width;
    private boolean foundAnAddress;

    ListReader(String name, Instant now, Consumer<ListedSubscriber> subscribers, Consumer<RowNote> notes) {
        this.name = name;
        this.now = now;
        this.subscribers = subscribers;
        this.notes = notes;
    }

    static Optional<String> addressIn(String cell) {
        return SubscriberAddresses.parse(APOSTROPHES.matcher(cell).replaceAll(""));
    }

    /** Throws an {@link UnreadableException} if the file is no list at all. */
    void read(Path file) throws IOException {
        ListLayout layout;
        try (Reader text = open(file)) {
            layout = ListLayout.of(openingOf(text), name);
        }
        CsvRows.Row header = layout.header();
        try (Reader text = open(file)) {
            CsvRows rows = new CsvRows(text, name, layout.separator());
            for (CsvRows.Row row = rows.next(); row != null; row = rows.next()) {
                if (header != null && row.line() < header.line()) {
                    readAboveHeader(row);
                } else if (header != null && row.line() == header.line()) {
                    useHeader(row);
                } else {
                    readRow(row);
                }
            }
        }
        if (!foundAnAddress && !columns.containsKey(Column.EMAIL)) {
            throw new UnreadableException("subscribers.none", name);
        }
    }

    /** If the encoding cannot be told, the names are not needed, and an address outside ASCII becomes a bad row. */
    private Reader open(Path file) throws IOException {
        try {
            return new TextFile(file, name, null).open(Notes.IGNORED);
        } catch (UnreadableException unknownEncoding) {
            return new TextFile(file, name, StandardCharsets.US_ASCII).open(Notes.IGNORED);
        }
    }

    private static String openingOf(Reader text) throws IOException {
        CharBuffer opening = CharBuffer.allocate(OPENING);
        int read = 0;
        while (read >= 0 && opening.hasRemaining()) {
            read = text.read(opening);
        }
        return opening.flip().toString();
    }

    private void readAboveHeader(CsvRows.Row row) {
        if (row.cells().stream().anyMatch(cell -> addressIn(cell).isPresent())) {
            note(row, RowNote.Kind.ABOVE_HEADER, row.text());
        }
    }

    private void useHeader(CsvRows.Row row) {
        columns = Column.in(row.cells());
        width = row.cells().size();
        if (columns.containsKey(Column.POST_ID)) {
            throw new UnreadableException("subscribers.aboutPosts", name);
        }
    }

    private void readRow(CsvRows.Row row) {
        boolean plain = columns.keySet().stream().allMatch(Column.EMAIL::equals) && width <= 1;
        List<String> addresses = addressesIn(row, plain);
        if (addresses.isEmpty() || (row.malformed() && !plain)) {
            readWithoutAddress(row);
            return;
        }
        foundAnAddress = true;
        Optional<SubscriberStatus> status = plain ? plainStatusOf(row) : new RowStatus(row, columns, width).status();
        if (status.isEmpty()) {
            note(row, RowNote.Kind.UNCLEAR_STATUS, row.text());
            return;
        }
        boolean optOut = !status.get().isStopped() && isNamedAsOptOuts();
        addresses.forEach(
                email -> subscribers.accept(listed(email, optOut ? SubscriberStatus.UNSUBSCRIBED : status.get(), row)));
        if (plain) {
            row.cells().stream()
                    .filter(cell -> cell.contains("@") && addressIn(cell).isEmpty())
                    .forEach(cell -> note(row, RowNote.Kind.NO_ADDRESS, cell));
        }
    }

    /** A row of a table has one address, which is its first if the heading is unknown. A plain line can have many. */
    private List<String> addressesIn(CsvRows.Row row, boolean plain) {
        List<String> cells =
                plain || !columns.containsKey(Column.EMAIL) ? row.cells() : List.of(cell(row, Column.EMAIL));
        return cells.stream()
                .flatMap(cell -> addressIn(cell).stream())
                .limit(plain ? cells.size() : 1)
                .toList();
    }

    private boolean isNamedAsOptOuts() {
        return Stream.of(Column.STATUS, Column.SUBSCRIBED, Column.DISABLED).noneMatch(columns::containsKey)
                && NAME_OF_OPT_OUTS.matcher(name).matches();
    }

    private void readWithoutAddress(CsvRows.Row row) {
        Map<Column, List<Integer>> headings = Column.in(row.cells());
        if (headings.containsKey(Column.EMAIL) && !row.text().contains("@") && startsAnotherList(row, headings)) {
            useHeader(row);
        } else if (!isDecoration(row)) {
            note(row, row.malformed() ? RowNote.Kind.MALFORMED : RowNote.Kind.NO_ADDRESS, row.text());
        }
    }

    /** A title above the addresses, or a rule of dashes or the like, is no fault. */
    private boolean isDecoration(CsvRows.Row row) {
        boolean isTitle = !foundAnAddress && columns.isEmpty();
        return !row.text().contains("@") && (isTitle || Column.keyOf(row.text()).isEmpty());
    }

    /** People join several exports into one file, and each brings its own columns. A single word may be a mere cell. */
    private boolean startsAnotherList(CsvRows.Row row, Map<Column, List<Integer>> headings) {
        return headings.size() > 1 || (headings.equals(columns) && row.cells().size() == width);
    }

    /** Without a heading, nobody can tell whether "true" stands for subscribed or for unsubscribed. */
    private static Optional<SubscriberStatus> plainStatusOf(CsvRows.Row row) {
        List<String> others =
                row.cells().stream().filter(cell -> !cell.contains("@")).toList();
        boolean hasFlag = others.stream()
                .anyMatch(cell -> cell.length() > 1 && StatusWords.yesOrNo(cell).isPresent());
        return others.stream()
                .flatMap(cell -> StatusWords.status(cell).stream())
                .filter(status -> status != SubscriberStatus.ACTIVE)
                .max(Comparator.naturalOrder())
                .or(() -> hasFlag ? Optional.empty() : Optional.of(SubscriberStatus.ACTIVE));
    }

    private ListedSubscriber listed(String email, SubscriberStatus status, CsvRows.Row row) {
        Instant created = time(row, Column.CREATED_AT);
        Instant stopped = status.isStopped()
                ? time(row, Column.STOPPED_AT, Column.UNSUB_TIME, Column.CLEAN_TIME, Column.DELETED_AT)
                : null;
        if (!columns.containsKey(Column.CONSENTED_AT)) {
            Instant confirmed = time(row, Column.CONFIRM_TIME);
            Instant consented = confirmed == null && status != SubscriberStatus.UNCONFIRMED ? created : confirmed;
            return new ListedSubscriber(email, status, SubscriberSource.IMPORT, created, consented, stopped);
        }
        SubscriberSource source = Stream.of(SubscriberSource.values())
                .filter(known -> known.key().equals(Column.keyOf(cell(row, Column.SOURCE))))
                .findFirst()
                .orElse(SubscriberSource.IMPORT);
        return new ListedSubscriber(email, status, source, created, time(row, Column.CONSENTED_AT), stopped);
    }

    /** The first of these cells that is set. The services all write UTC, whether or not they say so. */
    private @Nullable Instant time(CsvRows.Row row, Column... candidates) {
        for (Column column : candidates) {
            String cell = cell(row, column);
            if (!RowStatus.isUnset(cell)) {
                Optional<Instant> time = timeIn(Text.cut(cell.strip(), 100)).filter(written -> !written.isAfter(now));
                if (time.isEmpty()) {
                    note(row, RowNote.Kind.UNCLEAR_DATE, cell);
                }
                return time.orElse(null);
            }
        }
        return null;
    }

    private static Optional<Instant> timeIn(String cell) {
        if (!SERIAL_DATE.matcher(cell).matches()) {
            return WrittenDate.instant(cell, ZoneOffset.UTC);
        }
        double days = Double.parseDouble(cell.replace(',', '.'));
        return Optional.of(
                SERIAL_DAY_ZERO.plusSeconds(Math.round(days * Duration.ofDays(1).toSeconds())));
    }

    private String cell(CsvRows.Row row, Column column) {
        List<Integer> positions = columns.get(column);
        return positions == null ? "" : row.cell(positions.get(0));
    }

    private void note(CsvRows.Row row, RowNote.Kind kind, String text) {
        notes.accept(new RowNote(name, row.line(), kind, Text.cut(Text.line(text), 120)));
    }
}
