package blog.daybook.markup.sanitise;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Checks the values of attributes. The {@link Sanitiser} decides which attributes an element may have. */
final class AttributeValues {

    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,3}");
    private static final Pattern LANGUAGE = Pattern.compile("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3}");
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");
    private static final Map<String, Pattern> SHAPES = Map.ofEntries(
            Map.entry("width", NUMBER),
            Map.entry("height", NUMBER),
            Map.entry("colspan", NUMBER),
            Map.entry("rowspan", NUMBER),
            Map.entry("span", NUMBER),
            Map.entry("start", INTEGER),
            Map.entry("value", INTEGER),
            Map.entry("lang", LANGUAGE),
            Map.entry("srclang", LANGUAGE),
            Map.entry("id", Pattern.compile("\\S{1,200}")),
            Map.entry("dir", Pattern.compile("ltr|rtl|auto")),
            Map.entry("scope", Pattern.compile("(row|col)(group)?")),
            Map.entry("type", Pattern.compile("[1aAiI]|(audio|video)/[\\w.+-]+")));

    private static final Pattern CLASS = Pattern.compile("align(left|right|center|none|wide|full)"
            + "|footnotes|footnote-(ref|backref)|language-[\\w+#.-]{1,30}|columns-\\d"
            + "|(wp-block-|wp-caption|wp-element-|blocks-gallery-|gallery|has-|is-|kg-|size-)[\\w-]{0,60}");
    private static final Pattern CODE_LANGUAGE =
            Pattern.compile("(?:\\blang(?:uage)?-|\\bbrush: ?)\\{?\\.?([\\w+#-]{1,30})");
    private static final Pattern EMBEDDED_IMAGE =
            Pattern.compile("data:image/(png|jpeg|gif|webp);base64,[A-Za-z0-9+/=]+");
    private static final Pattern CANDIDATE =
            Pattern.compile("((?:https?://|[^:\\s,]++(?=\\s|$))[^\\s,]*+)(\\s+(\\d+w|[\\d.]+x))?");
    private static final Pattern IGNORED_BY_BROWSERS = Pattern.compile("[\\t\\n\\r]");
    private static final Pattern NOT_IN_URLS = Pattern.compile("[\\p{Cntrl} \"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})");

    private AttributeValues() {}

    static Optional<String> safe(String element, String name, String value) {
        return switch (name) {
            case "href", "src", "poster" -> url(value);
            case "srcset" -> srcset(value);
            case "class" -> present(classes(element, value));
            case "style" -> present(Styles.safe(value));
            case "checked", "open", "reversed", "loop", "muted", "playsinline" -> Optional.of("");
            default -> {
                Pattern shape = SHAPES.get(name);
                yield shape == null || shape.matcher(value).matches() ? Optional.of(value) : Optional.empty();
            }
        };
    }

    private static Optional<String> url(String value) {
        String url = IGNORED_BY_BROWSERS.matcher(value).replaceAll("").trim();
        if (url.regionMatches(true, 0, "data:", 0, 5)) {
            return EMBEDDED_IMAGE.matcher(url).matches() ? Optional.of(url) : Optional.empty();
        }
        int fragment = url.indexOf('#') + 1;
        String oneFragment =
                url.substring(0, fragment) + url.substring(fragment).replace("#", "%23");
        return present(NOT_IN_URLS
                .matcher(oneFragment)
                .replaceAll(found -> "%"
                        + HexFormat.of().withUpperCase().toHexDigits((byte)
                                found.group().charAt(0))));
    }

    private static Optional<String> srcset(String value) {
        List<String> candidates =
                Arrays.stream(value.split(",")).map(String::strip).toList();
        boolean sound = candidates.stream()
                .allMatch(candidate -> CANDIDATE.matcher(candidate).matches());
        return sound ? present(String.join(", ", candidates)) : Optional.empty();
    }

    private static String classes(String element, String value) {
        if (element.equals("pre") || element.equals("code")) {
            Matcher language = CODE_LANGUAGE.matcher(value);
            if (language.find()) {
                return "language-" + language.group(1).toLowerCase(Locale.ROOT);
            }
        }
        return element.equals("code")
                ? ""
                : Arrays.stream(value.split("\\s+"))
                        .filter(CLASS.asMatchPredicate())
                        .distinct()
                        .collect(Collectors.joining(" "));
    }

    private static Optional<String> present(String value) {
        return value.isEmpty() ? Optional.empty() : Optional.of(value);
    }
}
