package blog.daybook.newsletter.lists;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a file is laid out, as its first rows show.
 *
 * @param header null for a plain list
 * @param addresses how many cells of the first rows are addresses
 */
record ListLayout(char separator, CsvRows.@Nullable Row header, long addresses) {

    private static final int FIRST_ROWS = 50;

    /** The right separator is the one with which the most headings, or else the most addresses, stand alone. */
    static ListLayout of(String opening, String name) throws IOException {
        List<ListLayout> candidates = new ArrayList<>();
        for (char separator : ",;\t|".toCharArray()) {
            candidates.add(of(new CsvRows(new StringReader(opening), name, separator), separator));
        }
        return Collections.max(
                candidates, Comparator.comparingInt(ListLayout::headings).thenComparingLong(ListLayout::addresses));
    }

    private static ListLayout of(CsvRows rows, char separator) throws IOException {
        CsvRows.Row header = null;
        long addresses = 0;
        boolean settled = false;
        for (int count = 0; count < FIRST_ROWS; count++) {
            CsvRows.Row row = rows.next();
            if (row == null) {
                break;
            }
            long inRow = row.cells().stream()
                    .flatMap(cell -> ListReader.addressIn(cell).stream())
                    .count();
            // A title may itself be a word such as "Emails", so the best heading before the addresses counts.
            if (!settled && inRow == 0 && headingsIn(row) > 0 && headingsIn(row) >= headingsIn(header)) {
                boolean namesTheAddress = Column.in(row.cells()).containsKey(Column.EMAIL);
                header = addresses == 0 || (namesTheAddress && row.width() > 1) ? row : header;
            }
            addresses += inRow;
            settled |= header != null && inRow > 0;
        }
        return new ListLayout(separator, header, addresses);
    }

    private int headings() {
        return headingsIn(header);
    }

    private static int headingsIn(CsvRows.@Nullable Row row) {
        return row == null ? 0 : Column.in(row.cells()).size();
    }
}
