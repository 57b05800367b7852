package blog.daybook.transfer.formats.markdown.syntax;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.markup.html.StoredTags;
import blog.daybook.text.Text;
import blog.daybook.transfer.io.Fields;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.ShortcodeArguments;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns MDX into Markdown. Its imports and remarks are removed, and its components give way to their text. */
final class Mdx {

    private static final String BRACES = "\\{(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+}";
    private static final String CODE =
            "^[ \\t>]*+(?<fence>`{3,}+|~{3,}+)[^`\\n]*+\\n.*?(?:^[ \\t>]*+\\k<fence>|\\z)|(?<ticks>`++)[^\\n]*?\\k<ticks>|\\$\\$[^$]*+\\$\\$|\\\\.";
    private static final String MODULE =
            "^(?:import\\s++(?=['\"{*]|\\w++\\s*+(?:,|from\\b|\\{))|export\\s++(?=[{*]|(?:const|let|var|function|default|async|class)\\b))";
    private static final Pattern PIECE = Pattern.compile(
            String.join(
                    "|",
                    CODE,
                    "(?<module>" + MODULE + "(?:" + BRACES + "|[^\\n{]++|\\n(?![ \\t]*+\\n))*+)",
                    "(?<remark>\\{\\s*+/\\*.*?\\*/\\s*+})",
                    "<(?<end>/)?(?<name>[A-Za-z][\\w.]*+)(?<attributes>(?:\\s(?:\"[^\"]*+\"|'[^']*+'|" + BRACES
                            + "|[^<>\"'{/]++|/(?!>))*+)?)(?<empty>/)?>",
                    "(?<expression>" + BRACES + ")"),
            Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern IMPORT = Pattern.compile("import\\s++(\\w++)\\s++from\\s++['\"]([^'\"]++)['\"]");
    private static final Pattern ATTRIBUTE = Pattern.compile("([\\w:-]++)=(" + BRACES + ")");
    private static final Pattern STRING =
            Pattern.compile("(?s)(?:(?:require|import)\\()?[\"'`]([^\"'`$]*)[\"'`]\\)?(?:\\.default)?|(\\d+)");
    private static final int DEEPEST = 20;

    private final Fields frontMatter;
    private final Notes.At notes;
    private final Map<String, String> imported = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private StringBuilder text = new StringBuilder();

    private record Open(String name, ShortcodeArguments attributes, StringBuilder outer) {}

    Mdx(Fields frontMatter, Notes.At notes) {
        this.frontMatter = frontMatter;
        this.notes = notes;
    }

    String toMarkdown(String mdx) {
        IMPORT.matcher(mdx).results().forEach(found -> imported.putIfAbsent(found.group(1), found.group(2)));
        Matcher piece = PIECE.matcher(mdx);
        int copied = 0;
        while (piece.find()) {
            text.append(mdx, copied, piece.start());
            copied = piece.end();
            add(piece);
        }
        text.append(mdx, copied, mdx.length());
        while (!open.isEmpty()) {
            close();
        }
        return text.toString().replaceFirst("^\\s*\\n", "");
    }

    private void add(Matcher piece) {
        if (piece.group("remark") != null) {
            notes.add(Reason.PRIVATE_REMARK, "{/* … */}");
        } else if (piece.group("name") != null) {
            addTag(piece);
        } else if (piece.group("expression") != null) {
            text.append(
                    piece.group().startsWith("{#")
                            ? piece.group()
                            : valueOf(piece.group()).orElseGet(() -> {
                                notes.add(Reason.UNKNOWN_COMPONENT, Text.cut(piece.group(), 80));
                                return "";
                            }));
        } else if (piece.group("module") == null) {
            text.append(piece.group());
        }
    }

    private void addTag(Matcher tag) {
        String name = tag.group("name");
        String attributes = ATTRIBUTE
                .matcher(tag.group("attributes"))
                .replaceAll(attribute -> Matcher.quoteReplacement(valueOf(attribute.group(2))
                        .map(value -> attribute.group(1) + "=\"" + StoredTags.escape(value) + "\"")
                        .orElse("")));
        if (Character.isLowerCase(name.charAt(0))) {
            // HTML has no self-closing form of an element such as iframe.
            boolean unclosed = tag.group("empty") != null && !name.matches("br|hr|img|source|track|wbr|input|col");
            text.append(tag.group("end") == null ? "<" : "</")
                    .append(name)
                    .append(attributes)
                    .append(unclosed ? "></" + name + ">" : ">");
        } else if (tag.group("end") == null && open.size() < DEEPEST) {
            open.push(new Open(name, ShortcodeArguments.of(attributes), text));
            text = new StringBuilder();
            if (tag.group("empty") != null) {
                close();
            }
        } else if (tag.group("end") != null && !open.isEmpty()) {
            close();
        }
    }

    /** The value of an expression in braces, if it is a string, an imported file or a field of the front matter. */
    private Optional<String> valueOf(String braces) {
        String expression = braces.substring(1, braces.length() - 1).strip();
        Matcher string = STRING.matcher(expression);
        if (string.matches()) {
            return Optional.of(requireNonNullElse(string.group(1), string.group(2)));
        }
        return expression.startsWith("frontmatter.")
                ? Optional.of(frontMatter.text(expression.substring("frontmatter.".length())))
                        .filter(value -> !value.isEmpty())
                : Optional.ofNullable(imported.get(expression.replaceFirst("\\.src$", "")));
    }

    /** MDX has no indented code, so the text within a component is often indented. */
    private void close() {
        Open component = open.pop();
        String inside = text.toString().stripTrailing().stripIndent();
        text = component
                .outer()
                .append(convert(component.name(), component.attributes(), inside)
                        .orElseGet(() -> {
                            notes.add(Reason.UNKNOWN_COMPONENT, "<" + component.name() + ">");
                            return inside.contains("\n") ? inside + "\n" : inside;
                        }));
    }

    private static Optional<String> convert(String name, ShortcodeArguments attributes, String inside) {
        String address = Html.unescape(attributes.get("src", "href", "to", "url", "id", "videoid", "youtubeid"));
        if (Callouts.kindOf(name).isPresent() || name.matches("Aside|Callout|Admonition|Alert")) {
            String word = Callouts.kindOf(name).isPresent() ? name : attributes.get("type", "variant");
            return Optional.of("\n" + Callouts.of(word, attributes.get("title"), inside) + "\n");
        }
        if (address.isEmpty()) {
            return Optional.empty();
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "image", "img", "picture", "figure", "staticimage" ->
                Optional.of(imageOf(address, attributes, inside));
            case "link" -> Optional.of("[" + inside + "](" + Links.inMarkdown(address) + ")");
            case "youtube" -> Html.player(address.contains("/") ? address : "https://youtu.be/" + address);
            case "vimeo" -> Html.player(address.contains("/") ? address : "https://vimeo.com/" + address);
            case "tweet" -> Optional.of(TemplateTags.tweet("", address));
            default -> Optional.empty();
        };
    }

    private static String imageOf(String address, ShortcodeArguments attributes, String inside) {
        String caption = Text.line(attributes.get("caption") + " " + inside).replace("\"", "&quot;");
        return "![" + Text.line(attributes.get("alt")).replaceAll("[\\[\\]]", "\\\\$0") + "]("
                + Links.inMarkdown(address) + (caption.isEmpty() ? "" : " \"" + caption + "\"") + ")";
    }
}
