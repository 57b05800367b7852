package blog.daybook.transfer.formats.markdown.syntax;

import blog.daybook.markup.Format;
import blog.daybook.markup.html.StoredTags;
import blog.daybook.text.Text;
import blog.daybook.transfer.formats.markdown.files.Layers;
import blog.daybook.transfer.formats.markdown.files.PostFile;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.Links;
import blog.daybook.transfer.model.MarkdownRegions;
import blog.daybook.transfer.model.Notes;
import blog.daybook.transfer.model.Reason;
import blog.daybook.transfer.model.ShortcodeArguments;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the Liquid tags of Jekyll and Hexo, and the shortcodes of Hugo and Zola, into Markdown and HTML. */
record TemplateTags(Pattern tags, PostFile file, Syntax syntax, FileIndex index, Format format, Notes.At notes) {

    private static final String OPEN = "(?:\\{%-?|\\{\\{[<%])\\s*+";
    private static final String CLOSE = "\\s*+(?:-?%\\}|[>%]\\}\\})";
    private static final String ARGUMENTS = "((?:(?!-?%\\}|[>%]\\}\\})[^\\n]|\\n(?!\\n)){0,2000}+)";
    private static final String ESCAPED = "(\\{\\{[<%]?|\\{%)/\\*(.{0,2000}?)\\*/([>%]?\\}\\}|%\\})";
    private static final String SINGLE = OPEN + "(/?[\\w-]++)" + ARGUMENTS + CLOSE;
    private static final String OUTPUT = "\\{\\{-?\\s*+([^{}\\n]{1,500}?)\\s*+-?\\}\\}";
    private static final String COMMENT = "\\{#(?:[^#{]++|#(?!\\})|\\{(?!#)){0,500}+#\\}";
    private static final Pattern BEFORE_TEX_GROUP = Pattern.compile("(?:\\\\[a-zA-Z]++|\\^)\\z");
    private static final Pattern CALL = Pattern.compile("(\\w+)\\((.*)\\)");
    private static final Pattern ADDRESS_FILTER = Pattern.compile(
            "[\"']([^\"']*)[\"']\\s*\\|\\s*(?:relative_url|absolute_url|prepend:\\s*site\\.(?:base)?url).*");
    private static final Pattern VARIABLE = Pattern.compile("(site|page)\\.([\\w-]+)");

    private static final Pattern SITE_ADDRESS =
            Pattern.compile("\\{\\{-?\\s*+(?:site\\.(?:base)?url|root_url)\\s*+-?}}");

    /** Matches every tag. Those that enclose something are matched whole if their name is known. */
    static Pattern patternFor(Syntax syntax) {
        String names = Stream.concat(
                        Stream.of("raw", PairedTags.NAMES), syntax.shortcodes().purposes().keySet().stream())
                .collect(Collectors.joining("|"));
        String closing = "(?:end|/\\s*)\\1";
        if (syntax.has(Syntax.Feature.CALLED_SHORTCODES)) {
            closing = "(?:" + closing + "|end)";
        }
        String paired =
                OPEN + "(" + names + ")(?![\\w-])" + ARGUMENTS + "(?<!/)" + CLOSE + "(.*?)" + OPEN + closing + CLOSE;
        String tags = String.join("|", paired, ESCAPED, SINGLE, OUTPUT);
        return Pattern.compile(
                syntax.has(Syntax.Feature.NUNJUCKS_COMMENTS) ? tags + "|" + COMMENT : tags, Pattern.DOTALL);
    }

    String expand(String text) {
        if (Stream.of("{{", "{%", "{#").noneMatch(text::contains)) {
            return text;
        }
        MarkdownRegions regions = new MarkdownRegions(format == Format.MARKDOWN ? text : "");
        return tags.matcher(text)
                .replaceAll(tag -> Matcher.quoteReplacement(replacement(tag, regions.isCodeAt(tag.start()), text)));
    }

    private String replacement(MatchResult tag, boolean inCode, String text) {
        if (tag.group(4) != null) {
            return tag.group(4) + tag.group(5) + tag.group(6);
        }
        if ("raw".equals(tag.group(1))) {
            return withoutTagLines(tag.group(3), text, tag);
        }
        if (inCode) {
            return tag.group();
        }
        if (tag.group().startsWith("{#")) {
            notes.add(Reason.PRIVATE_REMARK, "{# … #}");
            return "";
        }
        if (tag.group(1) != null) {
            return new PairedTags(format, syntax.shortcodes(), this::expand, notes)
                    .convert(
                            tag.group(1),
                            ShortcodeArguments.of(tag.group(2).strip().replaceFirst("(?s)^\\((.*)\\)$", "$1")),
                            tag.group(3),
                            indentAt(text, tag.start()));
        }
        Optional<String> expanded = tag.group(7) != null
                ? single(
                        tag.group(7),
                        ShortcodeArguments.of(SITE_ADDRESS.matcher(tag.group(8)).replaceAll("")))
                : output(tag.group(9));
        if (expanded.isEmpty() && !isTex(tag, text)) {
            notes.add(Reason.UNKNOWN_SHORTCODE, Text.cut(Text.line(tag.group()), 80));
        }
        // A blank line is added, because without one the block of HTML would include the Markdown below it.
        boolean aloneOnItsLine =
                (tag.start() == 0 || text.charAt(tag.start() - 1) == '\n') && text.startsWith("\n", tag.end());
        return expanded.map(html -> aloneOnItsLine && html.endsWith(">") ? html + "\n" : html)
                .orElse(tag.group());
    }

    /** TeX has double braces too, as in <code>x^{{a}}</code>. */
    private static boolean isTex(MatchResult tag, String text) {
        return tag.group(9) != null
                && BEFORE_TEX_GROUP
                        .matcher(text)
                        .region(Math.max(0, tag.start() - 20), tag.start())
                        .find();
    }

    /** A tag that is alone on its line is removed together with that line. */
    private static String withoutTagLines(String inside, String text, MatchResult tag) {
        return inside.startsWith("\n")
                        && inside.endsWith("\n")
                        && inside.length() > 1
                        && indentAt(text, tag.start()).isEmpty()
                ? inside.substring(1, inside.length() - 1)
                : inside;
    }

    private static String indentAt(String text, int index) {
        String before = text.substring(text.lastIndexOf('\n', index - 1) + 1, index);
        return before.isBlank() ? before : "";
    }

    private Optional<String> single(String name, ShortcodeArguments arguments) {
        String first = arguments.getOrFirst("src", "path", "id", "url");
        return switch (name) {
            case "link" -> Optional.of(linkWithText(arguments.bare()).orElseGet(() -> addressOf(first)));
            case "post_url", "ref", "relref", "post_path" -> Optional.of(addressOf(first));
            case "post_link" -> Optional.of(postLink(first, arguments.afterFirst()));
            case "label" -> Optional.of("<mark>" + StoredTags.escape(labelOf(arguments)) + "</mark>");
            case "iframe" ->
                Optional.of(first).filter(address -> address.contains("//")).map(Html::playerOrLink);
            case "asset_path" -> Optional.of(Links.inMarkdown(first));
            case "asset_link" ->
                Optional.of(Html.link(
                        first, StoredTags.escape(arguments.afterFirst().isEmpty() ? first : arguments.afterFirst())));
            case "asset_img", "img", "image" -> image(arguments);
            case "figure" -> Optional.of(figure(arguments)).filter(figure -> !first.isEmpty());
            case "youtube" -> Html.player("https://youtu.be/" + first);
            case "vimeo" -> Html.player("https://vimeo.com/" + first);
            case "bilibili" -> Html.player("https://www.bilibili.com/video/" + first);
            case "tweet", "twitter", "x" ->
                Optional.of(arguments)
                        .filter(tweet -> !first.isEmpty())
                        .map(tweet -> tweet.bare().size() == 2
                                ? tweet(first, tweet.afterFirst())
                                : tweet(tweet.get("user"), first));
            case "instagram" -> Optional.of(Html.playerOrLink("https://www.instagram.com/p/" + first + "/"));
            case "param" ->
                Optional.of(Layers.merge(List.of(syntax.config().get("params"), file.fields()))
                                .text(first))
                        .filter(value -> !value.isEmpty());
            case "include" ->
                Optional.of(arguments)
                        .filter(included -> included.getOrFirst().matches("(figure|image|img)(\\.\\w+)?")
                                && !imageIn(included).isEmpty())
                        .map(TemplateTags::figure);
            // These only told the old site to show a table of contents, or to load its formula library.
            case "toc", "katex" -> Optional.of("");
            case "video", "audio" -> Html.player(first);
            case "gist" ->
                Optional.of(Html.playerOrLink(
                        first.startsWith("http") ? first : "https://gist.github.com/" + gistOf(arguments)));
            default -> Optional.empty();
        };
    }

    /** A last "true" or "false" says whether Hexo was to escape the label. */
    private String postLink(String name, String words) {
        String label = words.replaceFirst("(^| )(true|false)$", "");
        return Html.link(
                addressOf(name),
                StoredTags.escape(label.isEmpty() ? index.titleOf(name, file).orElse(name) : label));
    }

    /** Hexo themes write a label either as {@code style@text}, or as the text followed by a colour. */
    private static String labelOf(ShortcodeArguments arguments) {
        String words = String.join(" ", arguments.bare());
        return words.contains("@") ? words.substring(words.indexOf('@') + 1).strip() : arguments.getOrFirst("text");
    }

    /**
     * Converts Hexo's {@code link} tag, which takes a text and an address. Jekyll's tag of the same name takes a file.
     */
    private static Optional<String> linkWithText(List<String> words) {
        List<String> text =
                words.stream().takeWhile(word -> !word.contains("://")).toList();
        return words.stream()
                .skip(text.size())
                .findFirst()
                .map(address ->
                        Html.link(address, StoredTags.escape(text.isEmpty() ? address : String.join(" ", text))));
    }

    private static String gistOf(ShortcodeArguments arguments) {
        return arguments.bare().stream().filter(word -> !word.contains(".")).collect(Collectors.joining("/"));
    }

    private String addressOf(String reference) {
        return index.find(reference, file).orElseGet(() -> {
            boolean content = reference.matches(".*\\.(" + PostFile.MARKDOWN_ENDINGS + ")(#.*)?|[^.]*");
            if (content) {
                notes.add(Reason.LINK_UNRESOLVED, reference);
            }
            return Links.inMarkdown(reference.startsWith("/") ? reference : "/" + reference);
        });
    }

    /** The tag's arguments are CSS classes, then the address, then sizes, and then the title. */
    private static Optional<String> image(ShortcodeArguments arguments) {
        if (!arguments.get("src").isEmpty()) {
            return Optional.of(figure(arguments));
        }
        List<String> words = arguments.bare().stream()
                .dropWhile(word -> !word.matches(".*[./].*"))
                .toList();
        String title =
                words.stream().skip(1).dropWhile(word -> word.matches("\\d+")).collect(Collectors.joining(" "));
        return words.stream().findFirst().map(address -> Html.image(address, title));
    }

    private static String imageIn(ShortcodeArguments arguments) {
        return arguments.get("src", "path", "image_path", "url");
    }

    /** A link to a post on X, which is given by its address or its number. */
    static String tweet(String user, String id) {
        return Html.playerOrLink(
                id.contains("/") ? id : "https://x.com/" + (user.isEmpty() ? "i" : user) + "/status/" + id);
    }

    private static String figure(ShortcodeArguments arguments) {
        String image = Html.image(
                imageIn(arguments).isEmpty() ? arguments.getOrFirst() : imageIn(arguments),
                arguments.get("alt", "caption", "title"));
        String caption = Stream.of(arguments.get("title"), arguments.get("caption"), arguments.get("attr"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" – "));
        return Html.figure(
                        "",
                        arguments.get("link").isEmpty() ? image : Html.link(arguments.get("link"), image),
                        StoredTags.escape(caption))
                + "\n";
    }

    private Optional<String> output(String expression) {
        Matcher call = CALL.matcher(expression);
        Matcher filtered = ADDRESS_FILTER.matcher(expression);
        Matcher variable = VARIABLE.matcher(expression);
        if (call.matches()) {
            return single(call.group(1), ShortcodeArguments.of(call.group(2)));
        }
        if (filtered.matches()) {
            return Optional.of(
                    Links.inMarkdown(filtered.group(1).startsWith("/") ? filtered.group(1) : "/" + filtered.group(1)));
        }
        if (expression.matches("site\\.(base)?url|root_url")) {
            return Optional.of("");
        }
        return variable.matches()
                ? Optional.of((variable.group(1).equals("site") ? syntax.config() : file.fields())
                                .text(variable.group(2)))
                        .filter(value -> !value.isEmpty())
                : Optional.empty();
    }
}
