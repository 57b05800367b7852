package blog.daybook.site;

import blog.daybook.text.Text;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The settings in force at one moment. */
public record Settings(
        String identity,
        String title,
        String tagline,
        Locale language,
        boolean languageFixed,
        ZoneId zone,
        int postsPerPage,
        Look look,
        boolean typography,
        boolean dollarFormulas,
        String accent,
        CommentPolicy commentPolicy,
        List<String> blockList,
        boolean statistics,
        boolean newsletter,
        boolean fediverse,
        String fediverseHandle,
        List<MenuItem> menu,
        String customCss,
        String logo,
        String icon) {

    static Settings of(Function<Setting, String> values) {
        return new Settings(
                values.apply(Setting.IDENTITY),
                values.apply(Setting.TITLE),
                values.apply(Setting.TAGLINE),
                Locale.forLanguageTag(values.apply(Setting.LANGUAGE)),
                Boolean.parseBoolean(values.apply(Setting.LANGUAGE_FIXED)),
                ZoneId.of(values.apply(Setting.TIME_ZONE)),
                Integer.parseInt(values.apply(Setting.POSTS_PER_PAGE)),
                Look.valueOf(values.apply(Setting.LOOK).toUpperCase(Locale.ROOT)),
                Boolean.parseBoolean(values.apply(Setting.TYPOGRAPHY)),
                Boolean.parseBoolean(values.apply(Setting.DOLLAR_FORMULAS)),
                values.apply(Setting.ACCENT),
                CommentPolicy.valueOf(values.apply(Setting.COMMENT_POLICY).toUpperCase(Locale.ROOT)),
                values.apply(Setting.BLOCK_LIST)
                        .lines()
                        .map(Text::key)
                        .filter(entry -> !entry.isEmpty())
                        .toList(),
                Boolean.parseBoolean(values.apply(Setting.STATISTICS)),
                Boolean.parseBoolean(values.apply(Setting.NEWSLETTER)),
                Boolean.parseBoolean(values.apply(Setting.FEDIVERSE)),
                values.apply(Setting.FEDIVERSE_HANDLE),
                MenuItem.parse(values.apply(Setting.MENU)),
                values.apply(Setting.CUSTOM_CSS),
                values.apply(Setting.LOGO),
                values.apply(Setting.ICON));
    }

    public static boolean isZone(String id) {
        try {
            return !ZoneId.of(id).getId().isEmpty();
        } catch (DateTimeException e) {
            return false;
        }
    }
}
