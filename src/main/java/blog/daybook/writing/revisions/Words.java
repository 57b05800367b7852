package blog.daybook.writing.revisions;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts the words of a post's source. Each Han or Kana character is one, and markup signs are none. */
final class Words {

    private static final String IDEOGRAPH = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]";
    private static final Pattern WORD = Pattern.compile(
            IDEOGRAPH + "|[\\p{L}\\p{N}&&[^" + IDEOGRAPH + "]][\\p{L}\\p{N}\\p{M}'’&&[^" + IDEOGRAPH + "]]*+");

    private Words() {}

    static long count(String text) {
        return WORD.matcher(text).results().count();
    }

    /** It ignores their order, so that it takes linear time and a moved paragraph counts as nothing. */
    static Change change(String before, String after) {
        Map<String, Integer> gained = new HashMap<>();
        WORD.matcher(after).results().forEach(word -> gained.merge(word.group(), 1, Integer::sum));
        WORD.matcher(before).results().forEach(word -> gained.merge(word.group(), -1, Integer::sum));
        return new Change(
                gained.values().stream().mapToInt(count -> Math.max(0, count)).sum(),
                gained.values().stream().mapToInt(count -> Math.max(0, -count)).sum());
    }

    public record Change(int added, int removed) {}
}
