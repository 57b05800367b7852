package blog.daybook.writing.revisions;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What changed between two texts: line by line, and word by word within the lines that changed. */
final class Diff {

    private static final Pattern LINES = Pattern.compile("[^\\n]*\\n|[^\\n]+");
    private static final Pattern WORDS =
            Pattern.compile("[\\p{L}\\p{N}\\p{M}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+|\\X");

    /** Comparing takes time in the square of this; more is shown as replaced whole. */
    private static final int MOST_COMPARED = 3000;

    private final List<Piece> pieces = new ArrayList<>();

    private Diff() {}

    static List<Piece> between(String before, String after) {
        Diff diff = new Diff();
        diff.compare(before, after, true);
        return diff.pieces;
    }

    private void compare(String before, String after, boolean byLine) {
        List<String> old = split(before, byLine);
        List<String> current = split(after, byLine);
        if (middleSize(old, current) > MOST_COMPARED) {
            add("removed", before);
            add("added", after);
            return;
        }
        for (AbstractDelta<String> delta : DiffUtils.diff(old, current, true).getDeltas()) {
            String from = String.join("", delta.getSource().getLines());
            String to = String.join("", delta.getTarget().getLines());
            if (delta.getType() == DeltaType.EQUAL) {
                add("same", to);
            } else if (delta.getType() == DeltaType.CHANGE && byLine) {
                compare(from, to, false);
            } else {
                add("removed", from);
                add("added", to);
            }
        }
    }

    /** Everything between the common beginning and the common end. */
    private static int middleSize(List<String> old, List<String> current) {
        int shorter = Math.min(old.size(), current.size());
        int common = 0;
        while (common < shorter && old.get(common).equals(current.get(common))) {
            common++;
        }
        for (int back = 1;
                common < shorter && old.get(old.size() - back).equals(current.get(current.size() - back));
                back++) {
            common++;
        }
        return old.size() + current.size() - 2 * common;
    }

    private static List<String> split(String text, boolean byLine) {
        return (byLine ? LINES : WORDS)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private void add(String change, String text) {
        if (!text.isEmpty()) {
            pieces.add(new Piece(change, text));
        }
    }

    /** A run of text that is the {@code same}, is the same and {@code folded}, was {@code removed} or {@code added}. */
    public record Piece(String change, String text) {

        public long words() {
            return Words.count(text);
        }
    }
}
