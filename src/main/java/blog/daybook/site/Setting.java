package blog.daybook.site;

import blog.daybook.text.Text;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Predicate;

/** What the settings page can change. Each is also the property {@code daybook.NAME}, which wins over the page. */
public enum Setting {
    /** Made once and not on the page: the ids of feeds come from it. */
    IDENTITY("", atMost(100)),
    TITLE("Daybook", atMost(300).and(value -> !value.isBlank())),
    TAGLINE("", atMost(300)),
    LANGUAGE("en", matching("[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3}")),
    LANGUAGE_FIXED("false", matching("(?i)true|false")),
    TIME_ZONE("UTC", Setting::isZone),
    POSTS_PER_PAGE("10", matching("[1-9][0-9]?|100")),
    ACCENT("#b4451f", matching("#[0-9a-fA-F]{6}")),
    COMMENT_POLICY("open", matching("(?i)open|moderated|closed")),
    BLOCK_LIST("", atMost(100_000)),
    MENU("", atMost(10_000).and(MenuItem::isMenu)),
    CUSTOM_CSS("", atMost(100_000)),
    LOGO("", matching("(/[^/\\\\\\s][^\\s]{0,300})?")),
    ICON("", matching("(/[^/\\\\\\s][^\\s]{0,300})?"));

    private final String initial;

    @SuppressWarnings("ImmutableEnumChecker") // The predicates hold no state.
    private final Predicate<String> rule;

    Setting(String initial, Predicate<String> rule) {
        this.initial = initial;
        this.rule = rule;
    }

    /** The name in the database and in the form. */
    public String field() {
        return name().toLowerCase(Locale.ROOT);
    }

    String property() {
        return "daybook." + field().replace('_', '-');
    }

    public String initial() {
        return initial;
    }

    public boolean accepts(String value) {
        return rule.test(value);
    }

    private static Predicate<String> atMost(int characters) {
        return value -> Text.length(value) <= characters;
    }

    private static Predicate<String> matching(String pattern) {
        return value -> value.matches(pattern);
    }

    private static boolean isZone(String value) {
        try {
            return !ZoneId.of(value).getId().isEmpty();
        } catch (DateTimeException e) {
            return false;
        }
    }
}
