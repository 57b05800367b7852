package blog.daybook.writing.revisions;

import blog.daybook.writing.revisions.Diff.Piece;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Marks the middle of each long unchanged passage of a diff as {@code folded}. No text is dropped. */
final class Folding {

    /** At least this many characters stay in sight beside a change, and at most three times as many. */
    private static final int CONTEXT = 80;

    private static final int SHORTEST_FOLD = 200;

    private final List<Piece> pieces = new ArrayList<>();

    private Folding() {}

    static List<Piece> fold(List<Piece> diff) {
        Folding folding = new Folding();
        StringBuilder unchanged = new StringBuilder();
        for (Piece piece : diff) {
            if (piece.change().equals("same")) {
                unchanged.append(piece.text());
            } else {
                folding.addUnchanged(unchanged.toString());
                unchanged.setLength(0);
                folding.pieces.add(piece);
            }
        }
        folding.addUnchanged(unchanged.toString());
        return folding.pieces;
    }

    private void addUnchanged(String text) {
        if (text.length() > 2 * CONTEXT + SHORTEST_FOLD) {
            int start = endOfContext(text);
            int end = startOfContext(text);
            if (end - start >= SHORTEST_FOLD) {
                pieces.add(new Piece("same", text.substring(0, start)));
                pieces.add(new Piece("folded", text.substring(start, end)));
                pieces.add(new Piece("same", text.substring(end)));
                return;
            }
        }
        if (!text.isEmpty()) {
            pieces.add(new Piece("same", text));
        }
    }

    private static int endOfContext(String text) {
        int lineEnd = text.indexOf('\n', CONTEXT);
        return lineEnd >= 0 && lineEnd < 3 * CONTEXT ? lineEnd + 1 : breakAfter(text, CONTEXT);
    }

    private static int startOfContext(String text) {
        int lineEnd = text.lastIndexOf('\n', text.length() - CONTEXT);
        return lineEnd >= text.length() - 3 * CONTEXT ? lineEnd + 1 : breakAfter(text, text.length() - 2 * CONTEXT);
    }

    /** The next place where a line could wrap, which is never inside a word or an emoji. */
    private static int breakAfter(String text, int index) {
        BreakIterator breaks = BreakIterator.getLineInstance(Locale.ROOT);
        breaks.setText(text);
        return breaks.following(index);
    }
}
