package blog.daybook.transfer.importing;

import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import blog.daybook.text.Text;
import blog.daybook.transfer.model.OldSite;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.springframework.stereotype.Component;

/** Gives a new blog the old one's title, tagline, language and time zone, where nobody has chosen them yet. */
@Component
class SiteSettingsImporter {

    private final SettingsStore store;
    private final ImportHistory history;

    SiteSettingsImporter(SettingsStore store, ImportHistory history) {
        this.store = store;
        this.history = history;
    }

    Map<Setting, String> from(OldSite old) {
        Map<Setting, String> adopted = new EnumMap<>(Setting.class);
        if (history.blogHasPosts()) {
            return adopted;
        }
        Function<Setting, String> current = store.values();
        old.settings().forEach((setting, written) -> {
            String value = setting == Setting.LANGUAGE ? written.replace('_', '-') : Text.line(written);
            String untouched =
                    setting == Setting.TIME_ZONE ? ZoneId.systemDefault().getId() : setting.initial();
            boolean chosen = store.isFixed(setting)
                    || !(current.apply(setting).equals(untouched)
                            || current.apply(setting).equals(setting.initial()));
            if (!chosen && !value.isEmpty() && store.accepts(setting, value) && !value.equals(current.apply(setting))) {
                adopted.put(setting, value);
            }
        });
        return adopted;
    }

    void apply(Map<Setting, String> adopted) {
        if (!adopted.isEmpty()) {
            store.change(adopted);
        }
    }
}
