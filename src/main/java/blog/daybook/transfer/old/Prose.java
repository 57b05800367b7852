package blog.daybook.transfer.old;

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
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** Finds the code in a Markdown text, so that converting the text leaves its examples alone. */
public final class Prose {

    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    private final BitSet code = new BitSet();
    private final BitSet softBreaks = new BitSet();

    public Prose(String markdown) {
        Deque<Node> waiting = new ArrayDeque<>(List.of(PARSER.parse(markdown)));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            if (node instanceof Code || node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
                node.getSourceSpans()
                        .forEach(span -> code.set(span.getInputIndex(), span.getInputIndex() + span.getLength()));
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

    /** Replaces the matches that start outside code. The replacement is taken literally. */
    public static String replace(String markdown, Pattern pattern, Function<MatchResult, String> replacement) {
        if (!pattern.matcher(markdown).find()) {
            return markdown;
        }
        Prose prose = new Prose(markdown);
        return pattern.matcher(markdown)
                .replaceAll(match -> Matcher.quoteReplacement(
                        prose.isCodeAt(match.start()) ? match.group() : replacement.apply(match)));
    }

    /** Ends each line within a paragraph with the two spaces that make it a break. */
    public static String withHardBreaks(String markdown) {
        BitSet breaks = new Prose(markdown).softBreaks;
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < markdown.length(); index++) {
            text.append(breaks.get(index) ? "  " : "").append(markdown.charAt(index));
        }
        return text.toString();
    }

    public boolean isCodeAt(int index) {
        return code.get(index);
    }
}
