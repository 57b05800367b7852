package blog.daybook.site;

import blog.daybook.messages.FieldNames;
import jakarta.validation.constraints.Pattern;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapper;
import org.springframework.beans.PropertyAccessorFactory;
import org.springframework.web.bind.annotation.BindParam;

/** A field for each {@link Setting}. The environment and the importers are held to the same constraints. */
public record SettingsForm(
        @CodePointLength(max = 100, message = "{invalid.long}") @Nullable
        String identity,

        @CodePointLength(min = 1, max = 300, message = "{invalid.setting.title}") @Nullable
        String title,

        @CodePointLength(max = 300, message = "{invalid.setting.tagline}") @Nullable
        String tagline,

        @Pattern(regexp = LANGUAGE, message = "{invalid.setting.language}") @Nullable
        String language,

        @BindParam("language_fixed")
        @Pattern(regexp = "(?i)true|false", message = "{invalid.setting.language_fixed}")
        @Nullable
        String languageFixed,

        @BindParam("time_zone") @TimeZoneId @Nullable String timeZone,

        @BindParam("posts_per_page")
        @Pattern(regexp = "[1-9][0-9]?|100", message = "{invalid.setting.posts_per_page}")
        @Nullable
        String postsPerPage,

        @Pattern(regexp = "(?i)journal|magazine|plain", message = "{invalid.setting.look}") @Nullable
        String look,

        @Pattern(regexp = "(?i)true|false", message = "{invalid.setting.typography}") @Nullable
        String typography,

        @BindParam("dollar_formulas")
        @Pattern(regexp = "(?i)true|false", message = "{invalid.setting.dollar_formulas}")
        @Nullable
        String dollarFormulas,

        @Pattern(regexp = "#[0-9a-fA-F]{6}", message = "{invalid.setting.accent}") @Nullable
        String accent,

        @BindParam("comment_policy")
        @Pattern(regexp = "(?i)open|moderated|closed", message = "{invalid.setting.comment_policy}")
        @Nullable
        String commentPolicy,

        @BindParam("block_list") @CodePointLength(max = 100_000, message = "{invalid.setting.block_list}") @Nullable
        String blockList,

        @Pattern(regexp = "(?i)true|false", message = "{invalid.setting.statistics}") @Nullable
        String statistics,

        @Pattern(regexp = "(?i)true|false", message = "{invalid.setting.newsletter}") @Nullable
        String newsletter,

        @Pattern(regexp = "(?i)true|false", message = "{invalid.setting.fediverse}") @Nullable
        String fediverse,

        @BindParam("fediverse_handle")
        @Pattern(regexp = "\\w([\\w.-]{0,28}\\w)?", message = "{invalid.setting.fediverse_handle}")
        @Nullable
        String fediverseHandle,

        @MenuLines @Nullable String menu,

        @BindParam("custom_css") @CodePointLength(max = 100_000, message = "{invalid.setting.custom_css}") @Nullable
        String customCss,

        @Pattern(regexp = LOCAL_PATH, message = "{invalid.setting.logo}") @Nullable
        String logo,

        @Pattern(regexp = LOCAL_PATH, message = "{invalid.setting.icon}") @Nullable
        String icon) {

    private static final String LANGUAGE = "[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3}";
    private static final String LOCAL_PATH = "(/[^/\\\\\\s][^\\s]{0,300})?";

    public static SettingsForm of(Function<Setting, String> values) {
        return new SettingsForm(
                values.apply(Setting.IDENTITY),
                values.apply(Setting.TITLE),
                values.apply(Setting.TAGLINE),
                values.apply(Setting.LANGUAGE),
                values.apply(Setting.LANGUAGE_FIXED).toLowerCase(Locale.ROOT),
                values.apply(Setting.TIME_ZONE),
                values.apply(Setting.POSTS_PER_PAGE),
                values.apply(Setting.LOOK).toLowerCase(Locale.ROOT),
                values.apply(Setting.TYPOGRAPHY).toLowerCase(Locale.ROOT),
                values.apply(Setting.DOLLAR_FORMULAS).toLowerCase(Locale.ROOT),
                values.apply(Setting.ACCENT),
                values.apply(Setting.COMMENT_POLICY).toLowerCase(Locale.ROOT),
                values.apply(Setting.BLOCK_LIST),
                values.apply(Setting.STATISTICS).toLowerCase(Locale.ROOT),
                values.apply(Setting.NEWSLETTER).toLowerCase(Locale.ROOT),
                values.apply(Setting.FEDIVERSE).toLowerCase(Locale.ROOT),
                values.apply(Setting.FEDIVERSE_HANDLE),
                values.apply(Setting.MENU),
                values.apply(Setting.CUSTOM_CSS),
                values.apply(Setting.LOGO),
                values.apply(Setting.ICON));
    }

    /** The fields that were sent. */
    public Map<Setting, String> values() {
        BeanWrapper form = PropertyAccessorFactory.forBeanPropertyAccess(this);
        Map<Setting, String> sent = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            if (form.getPropertyValue(FieldNames.toProperty(setting.field())) instanceof String value) {
                sent.put(setting, value);
            }
        }
        return sent;
    }
}
