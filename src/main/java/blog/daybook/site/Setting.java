package blog.daybook.site;

import java.util.Locale;

/**
 * What the settings page can change, with the value of a new blog. Each is also the property {@code daybook.NAME},
 * which wins over the page. {@link SettingsForm} says which values are allowed.
 */
public enum Setting {
    /** Made once and not on the page: the ids of feeds come from it. */
    IDENTITY(""),
    TITLE("Daybook"),
    TAGLINE(""),
    LANGUAGE("en"),
    LANGUAGE_FIXED("false"),
    TIME_ZONE("UTC"),
    POSTS_PER_PAGE("10"),
    LOOK("journal"),
    /** A new blog stores "true". One from before this setting has no value, and keeps its text as it was. */
    TYPOGRAPHY("false"),
    DOLLAR_FORMULAS("false"),
    ACCENT("#b4451f"),
    COMMENT_POLICY("open"),
    BLOCK_LIST(""),
    STATISTICS("true"),
    NEWSLETTER("false"),
    FEDIVERSE("false"),
    FEDIVERSE_HANDLE("blog"),
    MENU(""),
    CUSTOM_CSS(""),
    LOGO(""),
    ICON("");

    private final String initial;

    Setting(String initial) {
        this.initial = initial;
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
}
