package blog.daybook.transfer.formats.markdown.files;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A regular expression from a site's configuration. One that is invalid or that would run for long matches nothing. */
public final class SiteRegex {

    private static final int MOST_STEPS = 200_000;
    private static final Pattern PYTHON_GROUP = Pattern.compile("\\(\\?P<(\\w+)>");

    /** Java reads a class such as [[:digit:]] as a list of letters. */
    private static final Pattern POSIX_CLASS = Pattern.compile("\\[:\\^?[a-z]+:]");

    private SiteRegex() {}

    /** Returns the named groups of the first match. */
    public static Optional<Map<String, String>> find(String regex, String text) {
        try {
            return groupsIn(regex, text);
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Whether {@link #find} gives the answer that the site's generator would give. */
    public static boolean canEvaluate(String regex, String text) {
        try {
            groupsIn(regex, text);
            return !POSIX_CLASS.matcher(regex).find();
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private static Optional<Map<String, String>> groupsIn(String regex, String text) {
        // Java allows no underscore in the name of a group, so the groups are numbered.
        List<String> names = new ArrayList<>();
        String numbered = PYTHON_GROUP.matcher(regex).replaceAll(group -> {
            names.add(group.group(1));
            return "(?<g" + names.size() + ">";
        });
        Matcher match = Pattern.compile(numbered).matcher(new CountedText(text));
        if (!match.find()) {
            return Optional.empty();
        }
        Map<String, String> groups = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            groups.put(names.get(index), requireNonNullElse(match.group("g" + (index + 1)), ""));
        }
        return Optional.of(groups);
    }

    private static final class CountedText implements CharSequence {

        private final String text;
        private int steps;

        CountedText(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            if (++steps > MOST_STEPS) {
                throw new IllegalArgumentException("The expression takes too many steps");
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
