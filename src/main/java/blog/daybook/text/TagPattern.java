package blog.daybook.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression for markup in prose, which is tried only where a match can begin. {@link Matcher#find()} tries
 * every position, which is much slower in a text with few tags.
 */
public final class TagPattern {

    private final String openers;
    private final Pattern pattern;

    /** @param openers the characters with which a match can begin, such as {@code <}; a match must not be empty */
    public TagPattern(String openers, String regex) {
        this.openers = openers;
        this.pattern = Pattern.compile(regex);
    }

    public Pattern pattern() {
        return pattern;
    }

    public Stream<MatchResult> results(String text) {
        Search search = new Search(text);
        return Stream.iterate(search.from(0), Objects::nonNull, last -> search.from(last.end()));
    }

    /** The replacement is taken as it is, so {@code $} and {@code \} have no meaning in it. */
    public String replaceAll(String text, Function<MatchResult, String> replacement) {
        List<String> pieces = cut(text, (match, before) -> before.add(replacement.apply(match)));
        return pieces.size() == 1 ? text : String.join("", pieces);
    }

    /** The pieces between the matches, empty ones included. */
    public List<String> split(String text) {
        return cut(text, (match, before) -> {});
    }

    /** Collects the pieces between the matches. The callback may add a piece of its own in the place of each match. */
    private List<String> cut(String text, BiConsumer<MatchResult, List<String>> atMatch) {
        Search search = new Search(text);
        List<String> pieces = new ArrayList<>();
        int done = 0;
        for (MatchResult match = search.from(0); match != null; match = search.from(done)) {
            pieces.add(text.substring(done, match.start()));
            atMatch.accept(match, pieces);
            done = match.end();
        }
        pieces.add(text.substring(done));
        return pieces;
    }

    private final class Search {

        private final String text;
        private final Matcher matcher;

        /** Where each opener comes next, so that a rare one is not looked for anew at every common one. */
        private final int[] nextOfOpener;

        Search(String text) {
            this.text = text;
            this.matcher = pattern.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
            this.nextOfOpener = new int[openers.length()];
            Arrays.fill(nextOfOpener, -1);
        }

        @Nullable
        MatchResult from(int start) {
            for (int at = openerFrom(start); at < text.length(); at = openerFrom(at + 1)) {
                if (matcher.region(at, text.length()).lookingAt()) {
                    return matcher.toMatchResult();
                }
            }
            return null;
        }

        private int openerFrom(int start) {
            int first = text.length();
            for (int index = 0; index < nextOfOpener.length; index++) {
                if (nextOfOpener[index] < start) {
                    int found = text.indexOf(openers.charAt(index), start);
                    nextOfOpener[index] = found < 0 ? text.length() : found;
                }
                first = Math.min(first, nextOfOpener[index]);
            }
            return first;
        }
    }
}
