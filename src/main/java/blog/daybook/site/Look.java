package blog.daybook.site;

import java.util.Locale;

/** The built-in designs of the readers' pages. They share the templates, and differ in their styles. */
public enum Look {
    JOURNAL,
    MAGAZINE,
    PLAIN;

    /** The name in the settings, in templates and in the name of its style sheet. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
