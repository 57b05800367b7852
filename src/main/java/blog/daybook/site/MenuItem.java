package blog.daybook.site;

import blog.daybook.text.Text;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A link of the navigation menu. The menu is written one link a line: its label, a space, its address. */
public record MenuItem(String label, String address) {

    private static final String ADDRESS = "(?:/|https?://|mailto:)\\S*";
    private static final Pattern LINE = Pattern.compile("(.*?\\S)[\\s|]+(" + ADDRESS + ")");

    public static boolean isAddress(String text) {
        return text.matches(ADDRESS);
    }

    public static String format(List<MenuItem> menu) {
        return menu.stream().map(item -> item.label + " " + item.address).collect(Collectors.joining("\n"));
    }

    static boolean isMenu(String text) {
        return linesOf(text).allMatch(LINE.asMatchPredicate());
    }

    public static List<MenuItem> parse(String text) {
        return linesOf(text)
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .map(line -> new MenuItem(line.group(1), line.group(2)))
                .toList();
    }

    private static Stream<String> linesOf(String text) {
        return text.lines().map(Text::line).filter(line -> !line.isEmpty());
    }
}
