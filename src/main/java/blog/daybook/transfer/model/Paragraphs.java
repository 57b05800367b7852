package blog.daybook.transfer.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Gives classic text the paragraphs and line breaks that WordPress and Movable Type added each time they showed it. */
public final class Paragraphs {

    private static final Pattern BLOCK_TAG =
            Pattern.compile("(?i)<(/?)(p|div|h[1-6]|blockquote|pre|ul|ol|li|dl|d[dt]|table|thead|tbody|tfoot|t[rdh]"
                    + "|caption|col|colgroup|hr|figure|figcaption|address|center|form|fieldset|legend|section|article|aside|header|footer|nav"
                    + "|details|summary)(?=[\\s/>])[^<>]*+>");
    private static final Pattern BROKEN_TAG =
            Pattern.compile("<(?:[a-zA-Z][^<>\\n]*+\\n[^<>]*+>|(?is:(audio|video|object|select)\\b.{0,5000}?</\\1>))");
    private static final Pattern BLANK_LINE = Pattern.compile("\\n[\\s\\u3000]*\\n");
    private static final Pattern TWO_BREAKS = Pattern.compile("<br\\s*+/?>\\s*+<br\\s*+/?>");
    private static final Pattern LINE_END = Pattern.compile("(?:<br\\s*+/?>)?[ \\t]*+\\n");
    private static final Pattern INVISIBLE =
            Pattern.compile("(?s)(?:\\s|<!--.*?-->|</?(?:a|span|font|b|strong|i|em|ins|del)\\b[^<>]*+>)*+");
    private static final Set<String> VOID = Set.of("hr", "col");
    private static final Set<String> ALWAYS_IN_PARAGRAPHS = Set.of("", "blockquote");

    private Paragraphs() {}

    public static String add(String text) {
        String html = BROKEN_TAG
                .matcher(text)
                .replaceAll(tag -> Matcher.quoteReplacement(tag.group().replace('\n', ' ')));
        StringBuilder result = new StringBuilder(html.length() + html.length() / 16);
        Deque<String> open = new ArrayDeque<>(List.of(""));
        Matcher tag = BLOCK_TAG.matcher(html);
        int done = 0;
        while (tag.find()) {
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
        List<String> parts = BLANK_LINE
                .splitAsStream(TWO_BREAKS.matcher(run.trim()).replaceAll("\n\n"))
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
