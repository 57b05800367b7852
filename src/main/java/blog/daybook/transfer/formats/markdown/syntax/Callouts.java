package blog.daybook.transfer.formats.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.text.Text;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.util.StringUtils;

/** Rewrites the many spellings of a note in a box as {@code > [!NOTE]}. */
record Callouts(Notes.At notes) {

    private static final Map<String, String> KINDS = Map.of(
            "NOTE",
                    "note|info|information|notice|abstract|summary|tldr|todo|example|quote|cite|question|help|faq|default|primary|secondary|seealso",
            "TIP", "tip|tips|hint|success|check|done",
            "IMPORTANT", "important",
            "WARNING", "warning|warn|attention",
            "CAUTION", "caution|danger|error|bug|failure|fail|missing");
    private static final Pattern MARKER = Pattern.compile("(?m)^((?:> ?){1,9}+)\\[!([\\w-]++)][+-]?[ \\t]*+(.*+)");
    private static final Pattern INDENTED = Pattern.compile(
            "(?m)^(?:!!!|\\?\\?\\?\\+?) ++([\\w-]++)(?: ++[\\w-]++)*+(?: ++\"(.*)\")?[ \\t]*+((?:\\n++(?: {4}|\\t).*+)++)");
    private static final Pattern COLONS =
            Pattern.compile("(?m)^( {0,3}+):{3,}+[ \\t]*+(?:\\{?\\.?([a-zA-Z][\\w-]*+)}?(.*+))?$");
    private static final Pattern TITLE = Pattern.compile("\\[(.*)].*|\\{.*title=\"([^\"]*)\".*|\\{.*|(.*)");
    private static final Pattern LEAF = Pattern.compile("(?m)^::[a-z][\\w-]*+[\\[{].*+");
    private static final int DEEPEST = 20;

    private record Open(String indent, String name, String title, StringBuilder outer) {}

    /** The kind of callout that a word such as "danger" stands for. */
    static Optional<String> kindOf(String word) {
        return KINDS.keySet().stream()
                .filter(kind -> word.matches("(?i)" + KINDS.get(kind)))
                .findFirst();
    }

    /** A word that is not the name of one of the five kinds is kept as the title. */
    static String of(String word, String title, String markdown) {
        return marker("> ", word, title) + "\n"
                + markdown.strip()
                        .lines()
                        .map(line -> line.isEmpty() ? ">" : "> " + line)
                        .collect(Collectors.joining("\n"));
    }

    private static String marker(String quote, String word, String title) {
        String kind = kindOf(word).orElse("NOTE");
        boolean said = kind.equalsIgnoreCase(word) || word.matches("|default|primary|secondary");
        String heading =
                title.isBlank() && !said ? StringUtils.capitalize(word.toLowerCase(Locale.ROOT)) : Text.line(title);
        return (quote + "[!" + kind + "] " + heading).stripTrailing();
    }

    String convert(String markdown) {
        String text = MarkdownRegions.replaceOutsideCode(
                markdown, MARKER, found -> marker(found.group(1), found.group(2), found.group(3)));
        text = MarkdownRegions.replaceOutsideCode(
                text,
                INDENTED,
                found -> of(
                                found.group(1),
                                requireNonNullElse(found.group(2), ""),
                                found.group(3).replaceAll("(?m)^(?: {4}|\\t)", ""))
                        + "\n");
        Dialect.report(text, LEAF, directive -> notes.add(Reason.UNKNOWN_SHORTCODE, Text.cut(directive.group(), 80)));
        return COLONS.matcher(text).find() ? withoutColons(text) : text;
    }

    /** Converts the containers of remark and markdown-it. One that is never closed ends with the text. */
    private String withoutColons(String markdown) {
        MarkdownRegions regions = new MarkdownRegions(markdown);
        Deque<Open> open = new ArrayDeque<>();
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (MatchResult line : COLONS.matcher(markdown).results().toList()) {
            boolean opens = line.group(2) != null;
            if (regions.isCodeAt(line.end() - 1) || (opens ? open.size() == DEEPEST : open.isEmpty())) {
                continue;
            }
            text.append(markdown, copied, line.start());
            copied = line.end();
            if (opens) {
                open.push(new Open(
                        line.group(1), line.group(2), titleIn(line.group(3).strip()), text));
                text = new StringBuilder();
            } else {
                text = close(open.pop(), text);
            }
        }
        text.append(markdown, copied, markdown.length());
        while (!open.isEmpty()) {
            text = close(open.pop(), text);
        }
        return text.toString();
    }

    private static String titleIn(String rest) {
        Matcher title = TITLE.matcher(rest);
        return title.matches()
                ? IntStream.rangeClosed(1, 3)
                        .mapToObj(title::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse("")
                : "";
    }

    private StringBuilder close(Open container, StringBuilder within) {
        String word = container.name().replaceFirst("^callout-", "");
        String inside =
                within.toString().replaceAll("(?m)^" + container.indent(), "").strip();
        String block;
        if (kindOf(word).isPresent()) {
            block = of(word, container.title(), inside);
        } else if (word.matches("details|spoiler")) {
            block = PairedTags.details(container.title(), inside);
        } else {
            notes.add(Reason.UNKNOWN_COMPONENT, ":::" + container.name());
            block = (container.title() + "\n\n" + inside).strip();
        }
        return container
                .outer()
                .append('\n')
                .append(block.indent(container.indent().length()));
    }
}
