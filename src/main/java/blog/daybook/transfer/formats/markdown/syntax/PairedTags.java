package blog.daybook.transfer.formats.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.Format;
import blog.daybook.markup.html.StoredTags;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.ShortcodeArguments;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Converts the template tags that enclose something: code, a quote, a note in a box, or a comment.
 *
 * @param inner converts the tags within
 */
record PairedTags(Format format, OwnShortcodes own, UnaryOperator<String> inner, Notes.At notes) {

    private static final String BOXES = "note|notice|admonition|alert|callout|hint|tip|info|warning";

    static final String NAMES =
            "highlight|codeblock|code|comment|blockquote|quote|pullquote|centerquote|cq|tabs|mermaid|math|mathjax|katex|details|collapse|rawhtml|"
                    + BOXES;

    private static final Pattern RAW_MARK = Pattern.compile("\\{%-?\\s*(?:end)?raw\\s*-?%\\}");
    private static final Pattern BACKTICKS = Pattern.compile("`{3,}");
    private static final Pattern TAB =
            Pattern.compile("<!--\\s*+(?:tab\\s([^<>@\\n]*?)(?:@[^<>\\n]*?)?|endtab\\s*+)-->");
    private static final Pattern STYLE = Pattern.compile("light|simple|modern|flat|disabled|no-icon"
            + "|blue|pink|red|purple|orange|green|left|right|true|false|fa[bsr]? fa-.*");

    String convert(String name, ShortcodeArguments arguments, String inside, String indent) {
        OwnShortcodes.Purpose purpose = own.purposes().get(name);
        if (name.equals("comment") || purpose == OwnShortcodes.Purpose.HIDES_TEXT) {
            notes.add(Reason.PRIVATE_REMARK, "{% " + name + " %}");
            return "";
        }
        if (purpose == OwnShortcodes.Purpose.SHOWS_CODE && !name.matches("mermaid|math\\w*|katex")) {
            String language = arguments.getOrFirst("lang", "language", "type");
            return code(language.matches("[\\w+#-]+") ? language : "", inside, indent);
        }
        return switch (name) {
            case "mermaid" -> code("mermaid", inside, indent);
            case "math", "mathjax", "katex" -> formula(arguments, inside.strip(), indent);
            case "details", "collapse" -> details(arguments.getOrFirst("summary", "title"), inner.apply(inside));
            case "rawhtml" -> inner.apply(inside);
            case "pullquote", "centerquote", "cq" -> quote("", inside, "");
            case "highlight" -> code(arguments.getOrFirst("lang"), inside, indent);
            case "codeblock", "code" -> code(languageIn(arguments), inside, indent);
            case "blockquote", "quote" -> quote("", inside, citationIn(arguments));
            case "tabs" ->
                TAB.matcher(inner.apply(inside))
                        .replaceAll(
                                tab -> Matcher.quoteReplacement("\n" + heading(requireNonNullElse(tab.group(1), ""))));
            default -> name.matches(BOXES) ? callout(name, arguments, inside, indent) : textOf(name, inside);
        };
    }

    private String textOf(String name, String inside) {
        notes.add(Reason.UNKNOWN_COMPONENT, "{{< " + name + " >}}");
        return inner.apply(inside);
    }

    private String callout(String name, ShortcodeArguments arguments, String inside, String indent) {
        if (format == Format.HTML) {
            return quote(heading(titleIn(arguments)), inside, "");
        }
        String word = Stream.concat(
                        Stream.of(arguments.get("type")),
                        arguments.bare().stream().limit(1))
                .filter(stated -> Callouts.kindOf(stated).isPresent())
                .findFirst()
                .orElse(name.matches("tip|info|warning") ? name : "");
        return "\n"
                + Callouts.of(
                                word,
                                titleIn(arguments),
                                inner.apply(inside).stripTrailing().stripIndent())
                        .indent(indent.length());
    }

    /** Some themes want the usual delimiters within the tag, and others want none. */
    private String formula(ShortcodeArguments arguments, String tex, String indent) {
        if (tex.contains("$") || tex.matches("(?s)\\\\{1,2}[(\\[].*")) {
            return Formulas.convert(tex);
        }
        boolean displayed = tex.contains("\n")
                || arguments.bare().contains("display")
                || !arguments.get("display").isEmpty();
        return displayed ? code("math", tex, indent) : Formulas.inline(tex);
    }

    static String details(String summary, String markdown) {
        return "<details><summary>" + StoredTags.escape(summary) + "</summary>\n\n" + markdown.strip()
                + "\n\n</details>\n";
    }

    private String quote(String heading, String inside, String citation) {
        return "<blockquote>\n\n" + heading + inner.apply(inside).strip() + citation + "\n\n</blockquote>\n";
    }

    private static String heading(String title) {
        return title.isBlank() ? "" : "<strong>" + StoredTags.escape(title.strip()) + "</strong>\n\n";
    }

    private static String titleIn(ShortcodeArguments arguments) {
        return arguments.get("title").isEmpty()
                ? arguments.bare().stream()
                        .dropWhile(STYLE.asMatchPredicate()
                                .or(word -> word.equals(word.toLowerCase(Locale.ROOT))
                                        && Callouts.kindOf(word).isPresent()))
                        .filter(word -> !word.matches("true|false"))
                        .collect(Collectors.joining(" "))
                : arguments.get("title");
    }

    private static String citationIn(ShortcodeArguments arguments) {
        String source =
                (String.join(" ", arguments.bare()) + arguments.get("author") + " " + arguments.get("source")).strip();
        String cited = arguments.get("url").isEmpty()
                ? StoredTags.escape(source)
                : Html.link(arguments.get("url"), StoredTags.escape(source));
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
