package blog.daybook.transfer.formats.wordpress;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.text.TagPattern;
import blog.daybook.transfer.model.Html;
import blog.daybook.transfer.model.ShortcodeArguments;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces code and HTML comments with placeholders while the rest of a text is converted, and then restores them. */
final class CodePlaceholders {

    private static final String LANGUAGES =
            "bash|c|cpp|csharp|css|diff|html|java|javascript|js|perl|php|plain|powershell|python|ruby|shell|sql|text|vb|xml";
    private static final TagPattern PART = new TagPattern(
            "<[",
            "(?is)(?:<(?:pre|p)\\b[^<>]*+>\\s*+)?(?<!\\[)\\[(code|sourcecode|source|cc|" + LANGUAGES
                    + ")(\\s[^\\]]*+)?\\](.*?)\\[/\\1\\](?:\\s*+</(?:pre|p)>)?"
                    + "|<(pre|script|style|textarea|svg)\\b.*?</\\4>|<code\\b[^<>]*+>[^\\n]*?</code>|<!--(?!\\s*+/?wp:|more).*?-->");
    private static final TagPattern PLACEHOLDER =
            new TagPattern("<", "<pre kept=(\\d+)></pre>|<kept (\\d+)>|<!--kept (\\d+)-->");
    private static final Pattern RAW_CODE =
            Pattern.compile("(?is)<pre\\s[^<>]*?\\blang=[\"']([\\w+#-]++)[\"'][^<>]*+>(?!\\s*+<code\\b)(.*)</pre>");
    private static final Pattern UNESCAPED = Pattern.compile("<|&(?!(?:lt|gt|amp|quot|nbsp|#\\d+);)");

    private final List<String> parts = new ArrayList<>();

    String takeOut(String text) {
        return PART.replaceAll(text, part -> {
            parts.add(part.group(1) == null ? withCodeEscaped(part.group()) : codeBlock(part));
            int number = parts.size() - 1;
            if (part.group(1) != null || "pre".equalsIgnoreCase(part.group(4))) {
                return "<pre kept=" + number + "></pre>";
            }
            return part.group().regionMatches(true, 0, "<code", 0, "<code".length())
                    ? "<kept " + number + ">"
                    : "<!--kept " + number + "-->";
        });
    }

    String putBack(String text) {
        return parts.isEmpty()
                ? text
                : PLACEHOLDER.replaceAll(text, placeholder -> {
                    String digits = placeholder.group().replaceAll("\\D", "");
                    boolean ours = digits.length() < 8 && Integer.parseInt(digits) < parts.size();
                    return ours ? parts.get(Integer.parseInt(digits)) : placeholder.group();
                });
    }

    /** The plug-in WP-Syntax stored code without escaping it. */
    private static String withCodeEscaped(String element) {
        Matcher raw = RAW_CODE.matcher(element);
        return raw.matches() ? codeBlock(raw.group(1), raw.group(2)) : element;
    }

    private static String codeBlock(MatchResult shortcode) {
        String name = shortcode.group(1).toLowerCase(Locale.ROOT);
        String language = name.matches(LANGUAGES)
                ? name
                : ShortcodeArguments.of(Html.unescape(requireNonNullElse(shortcode.group(2), "")))
                        .getOrFirst("lang", "language", "brush");
        return codeBlock(language, shortcode.group(3));
    }

    /**
     * Some versions of the plug-ins stored code already escaped. Such code is recognised by having no bare {@code <} or
     * ampersand.
     */
    private static String codeBlock(String language, String stored) {
        String code = stored.replaceFirst("^[ \\t]*\\n", "").stripTrailing();
        return Html.code(language, UNESCAPED.matcher(code).find() ? code : Html.unescape(code));
    }
}
