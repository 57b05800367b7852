package blog.daybook.newsletter.lists;

import blog.daybook.newsletter.subscribers.SubscriberStatus;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Gathers what the cells of one row say about mailing its address. One cell against it is enough. */
final class RowStatus {

    private static final Pattern UNSET = Pattern.compile("(?iU)\\s*+(null|none|n/a|-)?\\s*+");

    private final Set<SubscriberStatus> said = EnumSet.noneOf(SubscriberStatus.class);
    private boolean doubtful;

    RowStatus(CsvRows.Row row, Map<Column, List<Integer>> columns, int width) {
        columns.forEach((column, positions) -> positions.forEach(position -> {
            boolean counts = read(column, row.cell(position));
            // A separator in an unquoted name shifts the cells, and a download that broke off lacks some.
            boolean misplaced = row.width() > width
                    || (column == Column.DISABLED && position >= row.cells().size());
            doubtful |= counts && misplaced;
        }));
        // Services have many headings for the status, but this word means the same under any of them.
        if (row.cells().stream().anyMatch(cell -> cell.strip().equalsIgnoreCase("unsubscribed"))) {
            said.add(SubscriberStatus.UNSUBSCRIBED);
        }
    }

    /** Empty if it is not clear that the address may be mailed, and nothing says that it may not. */
    Optional<SubscriberStatus> status() {
        return said.stream()
                .filter(status -> status != SubscriberStatus.ACTIVE)
                .max(Comparator.naturalOrder())
                .or(() -> doubtful ? Optional.empty() : Optional.of(SubscriberStatus.ACTIVE));
    }

    /** Returns whether this column has a say in the status. */
    private boolean read(Column column, String cell) {
        switch (column) {
            case STATUS -> StatusWords.status(cell).ifPresentOrElse(said::add, () -> doubtful |= !isUnset(cell));
            case TYPE -> StatusWords.status(cell).ifPresent(said::add);
            case SUBSCRIBED -> stopIf(false, cell);
            case DISABLED, OPTED_OUT -> stopIf(true, isUnset(cell) ? "false" : cell);
            case DELETED_AT -> said.add(isUnset(cell) ? SubscriberStatus.ACTIVE : SubscriberStatus.UNSUBSCRIBED);
            case UNSUB_TIME -> said.add(SubscriberStatus.UNSUBSCRIBED);
            case CLEAN_TIME -> said.add(SubscriberStatus.BOUNCED);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void stopIf(boolean stopping, String cell) {
        StatusWords.yesOrNo(cell)
                .ifPresentOrElse(
                        answer ->
                                said.add(answer == stopping ? SubscriberStatus.UNSUBSCRIBED : SubscriberStatus.ACTIVE),
                        () -> doubtful = true);
    }

    /** Databases and spreadsheets have their own ways to write an empty cell. */
    static boolean isUnset(String cell) {
        return UNSET.matcher(cell).matches();
    }
}
