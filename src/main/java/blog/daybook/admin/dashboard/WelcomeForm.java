package blog.daybook.admin.dashboard;

import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import blog.daybook.text.Text;
import java.util.EnumMap;
import java.util.Map;
import org.hibernate.validator.constraints.CodePointLength;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.BindParam;

/** {@link SettingsStore} checks the three settings. An empty name leaves the admin's as it is. */
public record WelcomeForm(
        String title,

        @CodePointLength(max = 100, message = "{invalid.long}")
        String displayName,

        String language,
        String timeZone) {

    public WelcomeForm(
            @Nullable String title,
            @BindParam("display_name") @Nullable String displayName,
            @Nullable String language,
            @BindParam("time_zone") @Nullable String timeZone) {
        this.title = Text.line(title);
        this.displayName = Text.line(displayName);
        this.language = Text.line(language);
        this.timeZone = Text.line(timeZone);
    }

    Map<Setting, String> settings() {
        Map<Setting, String> typed = new EnumMap<>(Map.of(Setting.LANGUAGE, language, Setting.TIME_ZONE, timeZone));
        typed.values().removeIf(String::isEmpty);
        typed.put(Setting.TITLE, title);
        return typed;
    }
}
