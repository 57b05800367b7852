package blog.daybook.markup.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Writes a table with pipes, if it is a grid of text under one row of headers. */
final class TableWriter {

    private static final Pattern ALIGNMENT = Pattern.compile("(?:text-align: |has-text-align-)(left|center|right)");
    private static final Map<String, String> RULES = Map.of("left", ":--", "center", ":-:", "right", "--:");

    private final InlineWriter inline;

    TableWriter(InlineWriter inline) {
        this.inline = inline;
    }

    Optional<String> write(Element table) {
        List<Element> rows = table.select("tr");
        if (rows.isEmpty() || !isGrid(table, rows)) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>();
        for (Element row : rows) {
            lines.add(row(row.children().stream()
                    .map(cell -> inline.line(cell.childNodes()).replace("|", "\\|"))));
        }
        lines.add(1, row(rulesOf(rows.get(0)).stream()));
        return Optional.of(String.join("\n", lines));
    }

    private static boolean isGrid(Element table, List<Element> rows) {
        List<String> rules = rulesOf(rows.get(0));
        return !rules.isEmpty()
                && !Elements.holdsEmbedded(table)
                && table.select("caption, tfoot").isEmpty()
                && table.select("th").equals(rows.get(0).children())
                && table.select("table, thead, tbody, tr, p, div").stream().allMatch(Elements::isPlain)
                && rows.stream().allMatch(row -> rulesOf(row).equals(rules))
                && table.select("th, td").stream().allMatch(TableWriter::isText);
    }

    private static boolean isText(Element cell) {
        Map<String, String> shown = Elements.shownAttributes(cell);
        shown.values().removeIf(ALIGNMENT.asMatchPredicate());
        shown.remove("scope");
        shown.remove("colspan", "1");
        shown.remove("rowspan", "1");
        return shown.isEmpty() && cell.stream().filter(Elements::isBlock).allMatch(inner -> inner.is("th, td, p, div"));
    }

    private static List<String> rulesOf(Element row) {
        return row.children().stream().map(TableWriter::ruleOf).toList();
    }

    private static String ruleOf(Element cell) {
        Matcher alignment = ALIGNMENT.matcher(
                String.join(" ", Elements.shownAttributes(cell).values()));
        return RULES.getOrDefault(alignment.find() ? alignment.group(1) : "", "---");
    }

    private static String row(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |"));
    }
}
