package blog.daybook.markup.sanitise;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The inline styles that may stay: none can load anything, leave the text's flow or grow to cover the page. */
final class Styles {

    private static final String COLOUR =
            "(#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})|[a-z]{3,20}|(rgb|hsl)a?\\([\\d\\s.,%/]{5,40}\\))";
    private static final String SMALL = "(0|[0-6]?\\d(\\.\\d+)?p[xt]|[0-4]?(\\.\\d+|(?<=\\d))r?em)";
    private static final String LARGE = "(auto|\\d{1,3}(\\.\\d+)?px|(100|\\d{1,2}(\\.\\d+)?)%|[0-4]?\\d(\\.\\d+)?r?em)";
    private static final String LINE = "(none|solid|dashed|dotted|double)";

    private static final Pattern DECLARATION = Pattern.compile(String.join(
            "|",
            "(color|background|background-color|border-color): " + COLOUR,
            "text-align: (left|right|center|justify|start|end)",
            "vertical-align: (top|middle|bottom|baseline|sub|super)",
            "text-decoration: (none|underline|overline|line-through)",
            "text-transform: (none|uppercase|lowercase|capitalize)",
            "font-weight: (normal|bold|bolder|lighter|[1-9]00)",
            "font-style: (normal|italic|oblique)",
            "font-variant: (normal|small-caps)",
            "font-size: (" + SMALL + "|(x{1,2}-)?(small|large)|medium|smaller|larger|[12]?\\d\\d%)",
            "list-style-type: [a-z-]{4,30}",
            "direction: (ltr|rtl)",
            "float: (left|right|none)",
            "clear: (left|right|both|none)",
            "(width|max-width|height|flex-basis): " + LARGE,
            "padding(-(left|right|top|bottom))?: " + SMALL + "( " + SMALL + "){0,3}",
            "margin(-(left|right|top|bottom))?: (auto|" + SMALL + ")( (auto|" + SMALL + ")){0,3}",
            "border(-(left|right|top|bottom))?: (0|none|\\dpx " + LINE + "( " + COLOUR + ")?)",
            "border-radius: " + SMALL,
            "border-collapse: (collapse|separate)"));

    private static final int MAX_DECLARATION = 100;

    private Styles() {}

    static String safe(String style) {
        return Arrays.stream(style.toLowerCase(Locale.ROOT).split(";"))
                .filter(declaration -> declaration.length() <= MAX_DECLARATION)
                .map(declaration -> declaration.replace("!important", "").split(":", 2))
                .filter(parts -> parts.length == 2)
                .map(parts -> parts[0].strip() + ": " + parts[1].strip())
                .filter(DECLARATION.asMatchPredicate())
                .collect(Collectors.joining("; "));
    }
}
