package blog.daybook.markup.convert;

import blog.daybook.markup.convert.Span.Wrapper;
import blog.daybook.markup.markdown.Markdown;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Node;

/** Writes the text of paragraphs, headings and cells. */
final class InlineWriter {

    private static final Markdown MARKDOWN = Markdown.forPosts(false, false);

    private static final Pattern VIDEO =
            Pattern.compile("(?i)(?=https?://|www\\.)\\S*(youtu|vimeo|bilibili|dai\\.?ly|videopress)\\S*");

    private final Origin origin;

    InlineWriter(Origin origin) {
        this.origin = origin;
    }

    /** Two line breaks in a row start a new paragraph, as their author meant them to. */
    List<String> paragraphs(List<Node> nodes) {
        List<Span> spans = SpanReader.read(nodes);
        List<String> paragraphs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= spans.size(); end++) {
            if (end == spans.size() || spans.get(end).breaks() > 1) {
                paragraphs.add(write(spans.subList(start, end), true));
                start = end;
            }
        }
        return paragraphs;
    }

    /** For a heading or a cell, which must stay on one line. */
    String line(List<Node> nodes) {
        return write(SpanReader.read(nodes), false);
    }

    /**
     * Whether an asterisk opens or closes emphasis depends on the characters beside it, as in {@code **Note:**text}.
     * The parser is asked, and tags stand in for the marks that it would not read as they are meant.
     */
    private String write(List<Span> pieces, boolean isParagraph) {
        List<Span> spans = joined(pieces);
        String withTags = write(spans, isParagraph, range -> true);
        String withMarks = write(spans, isParagraph, range -> false);
        if (withMarks.equals(withTags)) {
            return withMarks;
        }
        String meant = normalised(withTags);
        if (normalised(withMarks).equals(meant)) {
            return withMarks;
        }
        String mixed = write(spans, isParagraph, range -> touchesNeighbour(spans, range));
        return normalised(mixed).equals(meant) ? mixed : withTags;
    }

    /** The parser puts emphasis outside strong emphasis when both begin together, which makes no difference. */
    private static String normalised(String markdown) {
        return MARKDOWN.toHtml(markdown)
                .replace("<strong><em>", "<em><strong>")
                .replace("</em></strong>", "</strong></em>");
    }

    private static boolean touchesNeighbour(List<Span> spans, Range range) {
        return touchesPrevious(spans, range.start()) || touchesPrevious(spans, range.end());
    }

    private static boolean touchesPrevious(List<Span> spans, int at) {
        return at > 0
                && at < spans.size()
                && !spans.get(at).spaced()
                && spans.get(at).breaks() == 0;
    }

    /** Neighbours that look the same are escaped as one text, because markup can arise where they meet. */
    private static List<Span> joined(List<Span> pieces) {
        List<Span> spans = new ArrayList<>();
        for (int at = 0; at < pieces.size(); ) {
            Span first = pieces.get(at++);
            StringBuilder content = new StringBuilder(first.content());
            for (; at < pieces.size() && continues(first, pieces.get(at)); at++) {
                content.append(pieces.get(at).spaced() ? " " : "")
                        .append(pieces.get(at).content());
            }
            spans.add(new Span(first.type(), content.toString(), first.spaced(), first.breaks(), first.wrappers()));
        }
        return spans;
    }

    private static boolean continues(Span first, Span next) {
        return next.type() == first.type()
                && next.type() != Span.Type.MARKUP
                && !(next.type() == Span.Type.CODE && next.spaced())
                && next.breaks() == 0
                && Set.copyOf(next.wrappers()).equals(Set.copyOf(first.wrappers()));
    }

    private String write(List<Span> spans, boolean isParagraph, Predicate<Range> needsTags) {
        StringBuilder markdown = new StringBuilder();
        List<Range> open = new ArrayList<>();
        for (int at = 0; at < spans.size(); at++) {
            Span span = spans.get(at);
            close(open, stayingOpen(open, spans, at), markdown, needsTags);
            if (at > 0) {
                markdown.append(span.breaks() > 0 ? lineBreak(span, isParagraph) : span.spaced() ? " " : "");
            }
            for (Range range : opening(open, spans, at)) {
                append(markdown, range.open(needsTags));
                open.add(range);
            }
            boolean startsLine = isParagraph && (markdown.isEmpty() || markdown.charAt(markdown.length() - 1) == '\n');
            String content = content(span, !touchesLine(spans, at) && !touchesLine(spans, at + 1));
            append(markdown, startsLine && span.type() == Span.Type.TEXT ? Escaping.lineStart(content) : content);
        }
        close(open, 0, markdown, needsTags);
        return markdown.toString();
    }

    private static boolean touchesLine(List<Span> spans, int at) {
        return at > 0 && at < spans.size() && spans.get(at).breaks() == 0;
    }

    private static String lineBreak(Span span, boolean isParagraph) {
        return isParagraph ? "\\\n" : "<br>".repeat(span.breaks());
    }

    /** An exclamation mark would turn the link after it into an image. */
    private static void append(StringBuilder markdown, String next) {
        int last = markdown.length() - 1;
        if (last >= 0 && markdown.charAt(last) == '!' && next.startsWith("[") && !next.startsWith("[[")) {
            markdown.insert(last, '\\');
        }
        markdown.append(next);
    }

    /** Emphasis that ends inside a link is closed before that link, so that the link need not be split. */
    private static int stayingOpen(List<Range> open, List<Span> spans, int at) {
        int reach = opening(open, spans, at).stream()
                .filter(range -> !range.wrapper().isEmphasis())
                .mapToInt(Range::end)
                .max()
                .orElse(at + 1);
        int count = 0;
        while (count < open.size() && open.get(count).end() >= reach) {
            count++;
        }
        return count;
    }

    /** What lasts longest is opened first. Each range ends no later than those that are open around it. */
    private static List<Range> opening(List<Range> open, List<Span> spans, int at) {
        int limit =
                open.stream().mapToInt(Range::end).filter(end -> end > at).min().orElse(spans.size());
        List<Range> ranges = new ArrayList<>();
        for (Wrapper wrapper : spans.get(at).wrappers()) {
            if (open.stream()
                    .noneMatch(range -> range.end() > at && range.wrapper().equals(wrapper))) {
                int last = wrapper.isEmphasis() ? limit : spans.size();
                int end = at + 1;
                while (end < last && spans.get(end).wrappers().contains(wrapper)) {
                    end++;
                }
                ranges.add(new Range(wrapper, at, end));
            }
        }
        ranges.sort(Comparator.comparingInt(Range::end).reversed());
        return ranges;
    }

    private static void close(List<Range> open, int staying, StringBuilder markdown, Predicate<Range> needsTags) {
        while (open.size() > staying) {
            markdown.append(open.remove(open.size() - 1).close(needsTags));
        }
    }

    private String content(Span span, boolean fillsLine) {
        String content = span.content();
        return switch (span.type()) {
            case MARKUP -> content;
            case CODE -> Escaping.codeSpan(content);
            case TEXT -> {
                if (content.chars().allMatch(character -> character == '\u00A0' || character == ' ')) {
                    yield content.replace("\u00A0", "&nbsp;");
                } else if (span.isInLink()) {
                    yield Escaping.inBrackets(content);
                } else if (origin == Origin.POST) {
                    yield Escaping.textOfPost(content);
                }
                boolean mayBeVideo = fillsLine && VIDEO.matcher(content).matches();
                yield mayBeVideo ? Escaping.unlinked(Escaping.text(content)) : Escaping.text(content);
            }
        };
    }

    /** The spans from start to before end that one wrapper encloses. */
    private record Range(Wrapper wrapper, int start, int end) {

        String open(Predicate<Range> needsTags) {
            return wrapper.isEmphasis() && needsTags.test(this) ? "<" + wrapper.identity() + ">" : wrapper.open();
        }

        String close(Predicate<Range> needsTags) {
            return wrapper.isEmphasis() && needsTags.test(this) ? "</" + wrapper.identity() + ">" : wrapper.close();
        }
    }
}
