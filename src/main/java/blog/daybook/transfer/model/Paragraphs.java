package blog.daybook.transfer.model;

import blog.daybook.text.TagPattern;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives classic text the paragraphs and line breaks that WordPress and Movable Type added each time they showed it. */
public final class Paragraphs {

    private static final TagPattern BLOCK_TAG = new TagPattern(
            "<",
            "(?i)<(/?)(p|div|h[1-6]|blockquote|pre|ul|ol|li|dl|d[dt]|table|thead|tbody|tfoot|t[rdh]"
                    + "|caption|col|colgroup|hr|figure|figcaption|address|center|form|fieldset|legend|section|article|aside|header|footer|nav"
                    + "|details|summary)(?=[\\s/>])[^<>]*+>");
    private static final TagPattern BROKEN_TAG = new TagPattern(
            "<", "<(?:[a-zA-Z][^<>\\n]*+\\n[^<>]*+>|(?is:(audio|video|object|select)\\b.{0,5000}?</\\1>))");
    private static final TagPattern BLANK_LINE = new TagPattern("\n", "\\n[\\s\\u3000]*\\n");
    private static final TagPattern TWO_BREAKS = new TagPattern("<", "<br\\s*+/?>\\s*+<br\\s*+/?>");
    private static final Pattern LINE_END = Pattern.compile("(?:<br\\s*+/?>)?[ \\t]*+\\n");
    private static final Pattern INVISIBLE =
            Pattern.compile("(?s)(?:\\s|<!--.*?-->|</?(?:a|span|font|b|strong|i|em|ins|del)\\b[^<>]*+>)*+");
    private static final Set<String> VOID = Set.of("hr", "col");
    private static final Set<String> ALWAYS_IN_PARAGRAPHS = Set.of("", "blockquote");

    private Paragraphs() {}

    public static String add(String text) {
        String html = BROKEN_TAG.replaceAll(text, tag -> tag.group().replace('\n', ' '));
        StringBuilder result = new StringBuilder(html.length() + html.length() / 16);
        Deque<String> open = new ArrayDeque<>(List.of(""));
        int done = 0;
        for (Iterator<MatchResult> tags = BLOCK_TAG.results(html).iterator(); tags.hasNext(); ) {
            MatchResult tag = tags.next();
            result.append(wrap(html.substring(done, tag.start()), open.element()))
                    .append(tag.group());
            follow(open, tag.group(2).toLowerCase(Locale.ROOT), !tag.group(1).isEmpty());
            done = tag.end();
        }
        return result.append(wrap(html.substring(done), open.element()))
                .toString()
                .strip();
    }

    private static void follow(Deque<String> open, String name, boolean closing) {
        if (!closing && open.element().equals("p")) {
            open.pop();
        }
        if (!closing && !VOID.contains(name)) {
            open.push(name);
        }
        boolean closed = !closing || !open.contains(name);
        while (!closed) {
            closed = open.pop().equals(name);
        }
    }

    private static String wrap(String run, String parent) {
        if (INVISIBLE.matcher(run).matches()) {
            return run;
        }
        String spaced = TWO_BREAKS.replaceAll(run.trim(), breaks -> "\n\n");
        List<String> parts = BLANK_LINE.split(spaced).stream()
                .map(String::trim)
                .filter(part -> !part.isBlank())
                .toList();
        if (parent.equals("p")) {
            return parts.stream().map(Paragraphs::breakLines).collect(Collectors.joining("</p>\n<p>"));
        }
        if (parts.size() == 1 && !ALWAYS_IN_PARAGRAPHS.contains(parent)) {
            return breakLines(parts.get(0));
        }
        return parts.stream()
                .map(part -> INVISIBLE.matcher(part).matches() ? part : "<p>" + breakLines(part) + "</p>")
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private static String breakLines(String paragraph) {
        return paragraph.indexOf('\n') < 0
                ? paragraph
                : LINE_END.matcher(paragraph)
                        .replaceAll("<br>\n")
                        .replace("--><br>\n", "-->\n")
                        .replace("<br>\n<!--", "\n<!--");
    }
}
