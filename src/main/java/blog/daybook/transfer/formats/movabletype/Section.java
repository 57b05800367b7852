package blog.daybook.transfer.formats.movabletype;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A part of an entry: its fields, its body, or one comment. The fields of an entry have no name.
 *
 * @param line where it starts in the file
 */
record Section(String name, long line, List<String> lines) {

    private static final Pattern FIELD = Pattern.compile("([A-Za-z][A-Za-z ]{0,30}):(.*)");
    private static final Pattern COMMENT_FIELD = Pattern.compile("(?i)(AUTHOR|EMAIL|IP|URL|DATE|TITLE|SECRET|PASS):.*");

    String text() {
        return String.join("\n", lines).strip();
    }

    /** Every value of a field, in any letter case. A comment's fields end where its text begins. */
    List<String> all(String field) {
        return lines.stream()
                .takeWhile(each -> name.isEmpty() || COMMENT_FIELD.matcher(each).matches())
                .map(FIELD::matcher)
                .filter(found -> found.matches() && found.group(1).equalsIgnoreCase(field))
                .map(found -> found.group(2).strip())
                .filter(value -> !value.isEmpty())
                .toList();
    }

    String get(String field) {
        return all(field).stream().findFirst().orElse("");
    }

    String commentText() {
        return lines.stream()
                .dropWhile(COMMENT_FIELD.asMatchPredicate())
                .collect(Collectors.joining("\n"))
                .strip();
    }
}
