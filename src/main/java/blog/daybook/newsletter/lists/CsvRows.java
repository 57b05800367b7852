package blog.daybook.newsletter.lists;

import blog.daybook.transfer.model.UnreadableException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.ObjectReader;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/**
 * Gives a file's rows with the lines on which they start. Jackson gets one row at a time, because over a whole file one
 * stray quotation mark would swallow the rows after it, or end the reading.
 */
final class CsvRows {

    private static final int LONGEST_LINE = 1_000_000;
    private static final int MOST_LINES_IN_A_ROW = 200;
    private static final CsvMapper CSV =
            CsvMapper.builder().enable(CsvReadFeature.TRIM_SPACES).build();

    private final BufferedReader text;
    private final String name;
    private final ObjectReader parser;
    private final Deque<String> readAhead = new ArrayDeque<>();
    private long line;

    /** Every line of the text must end with a line feed alone. */
    CsvRows(Reader text, String name, char separator) {
        this.text = new BufferedReader(text);
        this.name = name;
        this.parser =
                CSV.readerForListOf(String.class).with(CsvSchema.emptySchema().withColumnSeparator(separator));
    }

    /** The next row that is not empty, or null at the end. */
    @Nullable
    Row next() throws IOException {
        for (String first = nextLine(); first != null; first = nextLine()) {
            Row row = first.isBlank() ? null : rowFrom(first, line);
            if (row != null && row.cells().stream().anyMatch(cell -> !cell.isBlank())) {
                return row;
            }
        }
        return null;
    }

    private Row rowFrom(String first, long start) throws IOException {
        Optional<List<String>> cells = parse(first);
        if (cells.isEmpty() && hasOddQuotes(first)) {
            cells = parseWithNextLines(first);
        }
        return new Row(start, cells.orElse(List.of(first)), cells.isEmpty());
    }

    /** If the lines make no row together, they are put back and read one by one. */
    private Optional<List<String>> parseWithNextLines(String first) throws IOException {
        Deque<String> more = new ArrayDeque<>();
        StringBuilder joined = new StringBuilder(first);
        boolean closed = false;
        while (!closed && more.size() < MOST_LINES_IN_A_ROW && joined.length() < LONGEST_LINE) {
            String next = nextLine();
            if (next == null) {
                break;
            }
            more.push(next);
            joined.append('\n').append(next);
            closed = hasOddQuotes(next);
        }
        Optional<List<String>> cells = closed ? parse(joined.toString()) : Optional.empty();
        if (cells.isEmpty()) {
            more.forEach(readAhead::push);
            line -= more.size();
        }
        return cells;
    }

    private Optional<List<String>> parse(String row) {
        try {
            return Optional.ofNullable(parser.<List<String>>readValue(row));
        } catch (JacksonException malformed) {
            return Optional.empty();
        }
    }

    private static boolean hasOddQuotes(String line) {
        return StringUtils.countOccurrencesOf(line, "\"") % 2 == 1;
    }

    private @Nullable String nextLine() throws IOException {
        line++;
        if (!readAhead.isEmpty()) {
            return readAhead.pop();
        }
        // readLine would hold a file without line ends in memory as a whole.
        StringBuilder read = new StringBuilder();
        int next = text.read();
        for (; next >= 0 && next != '\n'; next = text.read()) {
            if (read.append((char) next).length() > LONGEST_LINE) {
                throw new UnreadableException("subscribers.longLine", name, line);
            }
        }
        if (next < 0 && read.isEmpty()) {
            line--;
            return null;
        }
        return read.toString();
    }

    /** @param malformed whether its quotation marks make no sense. Its only cell is then the whole line. */
    record Row(long line, List<String> cells, boolean malformed) {

        String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        /** The number of cells, without the empty ones at the end. */
        int width() {
            int width = cells.size();
            while (width > 0 && cells.get(width - 1).isBlank()) {
                width--;
            }
            return width;
        }

        String text() {
            return String.join(", ", cells.subList(0, width()));
        }
    }
}
