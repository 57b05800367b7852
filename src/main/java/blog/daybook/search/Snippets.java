package blog.daybook.search;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.springframework.web.util.HtmlUtils;

/** Extracts the passage of a field that has the most matches, as escaped HTML with the matches marked. */
final class Snippets {

    private static final int LEAD = 60;
    private static final int MOST_MATCHES = 200;

    private final IndexSearcher searcher;
    private final String field;
    private final int length;
    private final Weight weight;

    Snippets(IndexSearcher searcher, String field, Query query, int length) throws IOException {
        this.searcher = searcher;
        this.field = field;
        this.length = length;
        this.weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    }

    String of(int document, String text) throws IOException {
        List<Span> matches = matchesIn(document);
        int from = text.length() <= length ? 0 : wordStart(text, Math.max(0, densest(matches) - LEAD));
        int until = wordStart(text, Math.min(text.length(), from + length));
        StringBuilder html = new StringBuilder(from > 0 ? "… " : "");
        int at = from;
        for (Span match : matches) {
            if (match.start() >= at && match.end() <= until) {
                html.append(escaped(text, at, match.start()))
                        .append("<mark>")
                        .append(escaped(text, match.start(), match.end()))
                        .append("</mark>");
                at = match.end();
            }
        }
        return html.append(escaped(text, at, until))
                .append(until < text.length() ? "…" : "")
                .toString();
    }

    /** Returns the matches in order. Those that touch or overlap are merged. */
    private List<Span> matchesIn(int document) throws IOException {
        List<LeafReaderContext> segments = searcher.getIndexReader().leaves();
        LeafReaderContext segment = segments.get(ReaderUtil.subIndex(document, segments));
        Matches matches = weight.matches(segment, document - segment.docBase);
        MatchesIterator found = matches == null ? null : matches.getMatches(field);
        Deque<Span> spans = new ArrayDeque<>();
        while (found != null && spans.size() < MOST_MATCHES && found.next()) {
            Span next = new Span(found.startOffset(), found.endOffset());
            if (!spans.isEmpty() && spans.getLast().end() >= next.start()) {
                Span last = spans.removeLast();
                next = new Span(last.start(), Math.max(last.end(), next.end()));
            }
            spans.add(next);
        }
        return List.copyOf(spans);
    }

    /** Returns the start of the match that is followed by the most others within one snippet's length. */
    private int densest(List<Span> matches) {
        int best = 0;
        int most = 0;
        int last = 0;
        for (int first = 0; first < matches.size(); first++) {
            while (last < matches.size()
                    && matches.get(last).start() < matches.get(first).start() + length - LEAD) {
                last++;
            }
            if (last - first > most) {
                most = last - first;
                best = matches.get(first).start();
            }
        }
        return best;
    }

    /** Moves back to just after a nearby space, or at least to the start of a character. */
    private static int wordStart(String text, int index) {
        if (index == 0 || index == text.length()) {
            return index;
        }
        int space = text.lastIndexOf(' ', index);
        if (space > 0 && index - space < LEAD / 3) {
            return space + 1;
        }
        return Character.isLowSurrogate(text.charAt(index)) ? index - 1 : index;
    }

    private static String escaped(String text, int from, int until) {
        return HtmlUtils.htmlEscape(text.substring(from, until), "UTF-8");
    }

    private record Span(int start, int end) {}
}
