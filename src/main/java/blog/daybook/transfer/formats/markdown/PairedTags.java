package blog.daybook.transfer.formats.markdown;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.ShortcodeArguments;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Converts the template tags that enclose something: code, a quote, a note in a box, or a comment.
 *
 * @param inner converts the tags within
 */
record PairedTags(Format format, UnaryOperator<String> inner, Notes.At notes) {

    private static final String BOXES = "note|notice|admonition|alert|callout|pullquote|centerquote|cq";

    static final String NAMES = "highlight|codeblock|code|comment|blockquote|quote|tabs|" + BOXES;

    private static final Pattern RAW_MARK = Pattern.compile("\\{%-?\\s*(?:end)?raw\\s*-?%\\}");
    private static final Pattern BACKTICKS = Pattern.compile("`{3,}");
    private static final Pattern TAB =
            Pattern.compile("<!--\\s*+(?:tab\\s([^<>@\\n]*?)(?:@[^<>\\n]*?)?|endtab\\s*+)-->");
    private static final Pattern STYLE = Pattern.compile(
            "default|primary|secondary|success|info|note|tip|warning|danger|light|simple|modern|flat|disabled|no-icon"
                    + "|blue|pink|red|purple|orange|green|left|right|true|false|fa[bsr]? fa-.*");

    String convert(String name, ShortcodeArguments arguments, String inside, String indent) {
        return switch (name) {
            case "comment" -> {
                notes.add(Reason.PRIVATE_REMARK, "{% comment %}");
                yield "";
            }
            case "highlight" -> code(arguments.getOrFirst("lang"), inside, indent);
            case "codeblock", "code" -> code(languageIn(arguments), inside, indent);
            case "blockquote", "quote" -> quote("", inside, citationIn(arguments));
            case "tabs" ->
                TAB.matcher(inner.apply(inside))
                        .replaceAll(
                                tab -> Matcher.quoteReplacement("\n" + heading(requireNonNullElse(tab.group(1), ""))));
            default -> quote(heading(titleIn(arguments)), inside, "");
        };
    }

    private String quote(String heading, String inside, String citation) {
        return "<blockquote>\n\n" + heading + inner.apply(inside).strip() + citation + "\n\n</blockquote>\n";
    }

    private static String heading(String title) {
        return title.isBlank() ? "" : "<strong>" + Html.escape(title.strip()) + "</strong>\n\n";
    }

    private static String titleIn(ShortcodeArguments arguments) {
        return arguments.get("title").isEmpty()
                ? arguments.bare().stream()
                        .dropWhile(STYLE.asMatchPredicate())
                        .filter(word -> !word.matches("true|false"))
                        .collect(Collectors.joining(" "))
                : arguments.get("title");
    }

    private static String citationIn(ShortcodeArguments arguments) {
        String source =
                (String.join(" ", arguments.bare()) + arguments.get("author") + " " + arguments.get("source")).strip();
        String cited = arguments.get("url").isEmpty()
                ? Html.escape(source)
                : Html.link(arguments.get("url"), Html.escape(source));
        return source.isEmpty() ? "" : "\n\n<cite>" + cited + "</cite>";
    }

    private static String languageIn(ShortcodeArguments arguments) {
        return arguments.bare().stream()
                .filter(word -> word.startsWith("lang:"))
                .map(word -> word.substring("lang:".length()))
                .findFirst()
                .orElse(arguments.get("lang", "language"));
    }

    private String code(String language, String inside, String indent) {
        String code = RAW_MARK.matcher(inside)
                .replaceAll("")
                .replaceFirst("^\\s*\\n", "")
                .stripTrailing();
        if (format == Format.HTML) {
            return Html.code(language, code);
        }
        String fence = "`"
                .repeat(BACKTICKS
                        .matcher(code)
                        .results()
                        .mapToInt(run -> run.group().length() + 1)
                        .max()
                        .orElse(3));
        return "\n" + indent + fence + language + "\n" + code + "\n" + indent + fence + "\n";
    }
}
