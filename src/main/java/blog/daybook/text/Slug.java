package blog.daybook.text;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The readable part of an address: lower-case words in any script, joined by hyphens. */
public record Slug(String value) {

    private static final int MAX_LENGTH = 80;
    private static final String WORD = "[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}_]*+";
    private static final Pattern WORDS = Pattern.compile(WORD);
    private static final Pattern SHAPE = Pattern.compile(WORD + "(?:-" + WORD + ")*+");
    private static final Pattern IGNORED = Pattern.compile("['’\\uFE00-\\uFE0F\\u20E3]");

    public Slug {
        if (!SHAPE.matcher(value).matches()) {
            throw new IllegalArgumentException("Not a slug: " + value);
        }
    }

    /** Empty when the text has no letter or digit. */
    public static Optional<Slug> from(String text) {
        String cleaned = IGNORED.matcher(Text.key(text)).replaceAll("");
        String joined = String.join(
                "-", WORDS.matcher(cleaned).results().map(word -> word.group()).toList());
        String value = shortened(joined);
        return value.isEmpty() ? Optional.empty() : Optional.of(new Slug(value));
    }

    public static Slug from(String text, String fallback) {
        return from(text).orElseGet(() -> new Slug(fallback));
    }

    private static String shortened(String words) {
        String cut = Text.cut(words, MAX_LENGTH);
        int lastBreak = cut.lastIndexOf('-');
        return cut.length() < words.length() && lastBreak > MAX_LENGTH / 2
                ? cut.substring(0, lastBreak)
                : stripped(cut);
    }

    private static String stripped(String cut) {
        return cut.endsWith("-") ? cut.substring(0, cut.length() - 1) : cut;
    }

    /** This slug, or the first of {@code slug-2}, {@code slug-3} and so on that is not taken. */
    public Slug firstFree(Predicate<Slug> taken) {
        Slug candidate = this;
        for (int number = 2; taken.test(candidate); number++) {
            candidate = new Slug(value + "-" + number);
        }
        return candidate;
    }

    @Override
    public String toString() {
        return value;
    }
}
