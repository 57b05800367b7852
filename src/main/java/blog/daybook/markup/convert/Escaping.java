package blog.daybook.markup.convert;

import blog.daybook.text.Text;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Escapes the text that Markdown would take for markup, and no more, so that the source stays easy to read. */
final class Escaping {

    private static final String WORD = "[\\p{L}\\p{N}]";
    private static final String ENTITY = "&(?=#?\\w+;)";

    private static final String MARKUP = String.join(
            "|",
            "[\\\\`\\[]",
            "(?<! )[*~]|[*~](?! )",
            "(?<!" + WORD + ")_|_(?!" + WORD + ")",
            "<(?![ =\\d]|-\\s)|<(?=\\S*@)",
            ENTITY,

            // A price can neither open nor close a formula.
            "(?<=[^ (])\\$|\\$(?![\\d ])");

    private static final Pattern IN_TEXT = Pattern.compile(MARKUP);
    private static final Pattern IN_BRACKETS = Pattern.compile(MARKUP + "|]");
    private static final Pattern IN_DESTINATION = Pattern.compile("[\\\\<>]|" + ENTITY);
    private static final Pattern IN_TITLE = Pattern.compile("[\\\\\"]|" + ENTITY);
    private static final Pattern LINE_START =
            Pattern.compile("^(?:\\d{1,9}(?=[.)](?: |$))|(?=#{1,6}(?: |$)|[>|]|[+-](?: |$)|[-=:][-=:| ]*+$))");
    private static final Pattern LIVE_IN_HTML =
            Pattern.compile("(?<![\\w\\])])\\[\\[(?!\\s)[^\\[\\]]++]]|\\$\\$[^$]++\\$\\$");
    private static final Pattern INSIDE_MARKER = Pattern.compile("(?<=^\\\\\\[)(?=![a-zA-Z]+\\\\?])|(?<=\\{)(?=:? ?#)");
    private static final Pattern INSIDE_ADDRESS =
            Pattern.compile("(?i)(?<=https?|ftp)(?=://)|(?<=www)(?=\\.\\S)|(?<=[\\w.+-])(?=@[\\w-]++\\.[\\w-])");
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    private Escaping() {}

    /** The markers of callouts and anchors are read after the backslashes have gone, so a comment splits them. */
    static String text(String text) {
        return INSIDE_MARKER.matcher(escape(IN_TEXT, text)).replaceAll("<!---->");
    }

    /** For the text of a link, or the alt text of an image. */
    static String inBrackets(String text) {
        return escape(IN_BRACKETS, text);
    }

    /** Leaves the double brackets and formulas of a post as they are, because they work in HTML as they do in Markdown. */
    static String textOfPost(String text) {
        StringBuilder escaped = new StringBuilder();
        int done = 0;
        for (Matcher found = LIVE_IN_HTML.matcher(text); found.find(); done = found.end()) {
            escaped.append(unlinked(text(text.substring(done, found.start())))).append(found.group());
        }
        return escaped.append(unlinked(text(text.substring(done)))).toString();
    }

    /** A backslash does not keep an address from becoming a link or a player, but an empty comment inside it does. */
    static String unlinked(String markdown) {
        return INSIDE_ADDRESS.matcher(markdown).replaceAll("<!---->");
    }

    static String lineStart(String line) {
        return LINE_START.matcher(line).replaceFirst("$0\\\\");
    }

    /** The part of a link or image that stands in round brackets. */
    static String target(String address, String title) {
        String destination =
                escape(IN_DESTINATION, address.replaceAll("[\\t\\n\\r]", "").strip());
        if (destination.matches(".*[ ()].*")) {
            destination = "<" + destination + ">";
        }
        return "(" + destination + (title.isBlank() ? "" : " \"" + escape(IN_TITLE, Text.line(title)) + "\"") + ")";
    }

    static String codeSpan(String code) {
        String fence = fence(code, 1);
        String padding = code.startsWith("`") || code.endsWith("`") ? " " : "";
        return fence + padding + code + padding + fence;
    }

    /** A run of backticks that is longer than any in the code. */
    static String fence(String code, int shortest) {
        int longest = BACKTICKS
                .matcher(code)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        return "`".repeat(Math.max(shortest, longest + 1));
    }

    private static String escape(Pattern special, String text) {
        return special.matcher(text).replaceAll("\\\\$0");
    }
}
