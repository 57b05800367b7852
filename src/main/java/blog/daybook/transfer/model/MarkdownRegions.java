package blog.daybook.transfer.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the code in a Markdown text, so that converting the text leaves its examples alone. */
public final class MarkdownRegions {

    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    private final BitSet code = new BitSet();
    private final BitSet html = new BitSet();
    private final BitSet softBreaks = new BitSet();

    public MarkdownRegions(String markdown) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(PARSER.parse(markdown)));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            if (node instanceof Code || node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
                mark(code, node);
            } else if (node instanceof HtmlBlock) {
                mark(html, node);
            }
            if (node instanceof SoftLineBreak && node.getPrevious() != null) {
                node.getPrevious().getSourceSpans().stream()
                        .reduce((earlier, last) -> last)
                        .map(span -> markdown.indexOf('\n', span.getInputIndex()))
                        .filter(end -> end >= 0)
                        .ifPresent(softBreaks::set);
            }
            for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
                waiting.push(child);
            }
        }
    }

    private static void mark(BitSet places, Node node) {
        node.getSourceSpans()
                .forEach(span -> places.set(span.getInputIndex(), span.getInputIndex() + span.getLength()));
    }

    /** Replaces the matches that start outside code. The replacement is taken literally. */
    public static String replaceOutsideCode(
            String markdown, Pattern pattern, Function<MatchResult, String> replacement) {
        Matcher match = pattern.matcher(markdown);
        if (!match.find()) {
            return markdown;
        }
        BitSet code = new MarkdownRegions(markdown).code;
        StringBuilder text = new StringBuilder();
        int copied = 0;
        int next;
        do {
            // A match that starts in code may reach over one that does not.
            if (code.get(match.start())) {
                next = code.nextClearBit(match.start());
            } else {
                text.append(markdown, copied, match.start()).append(replacement.apply(match));
                copied = match.end();
                next = Math.max(copied, match.start() + 1);
            }
        } while (next <= markdown.length() && match.find(next));
        return text.append(markdown, copied, markdown.length()).toString();
    }

    /** Appends two spaces to each line within a paragraph, which makes it a hard line break. */
    public static String withHardBreaks(String markdown) {
        BitSet breaks = new MarkdownRegions(markdown).softBreaks;
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < markdown.length(); index++) {
            text.append(breaks.get(index) ? "  " : "").append(markdown.charAt(index));
        }
        return text.toString();
    }

    /** Whether this is in a block of HTML, where Markdown has no effect. */
    public boolean isHtmlAt(int index) {
        return html.get(index);
    }

    public boolean isCodeAt(int index) {
        return code.get(index);
    }
}
