package blog.daybook.admin.settings;

import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import blog.daybook.views.Layout;
import java.time.ZoneId;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** What the fragments in {@code desk/setting} need: which settings are fixed, the languages and the time zones. */
@Component
public class SettingsChoices {

    private final SettingsStore store;
    private final Layout layout;

    SettingsChoices(SettingsStore store, Layout layout) {
        this.store = store;
        this.layout = layout;
    }

    public ModelAndView addTo(ModelAndView page) {
        return page.addObject(
                        "fixedSettings",
                        Stream.of(Setting.values())
                                .filter(store::isFixed)
                                .map(Setting::field)
                                .toList())
                .addObject("languages", layout.languageChoices())
                .addObject("zones", new TreeSet<>(ZoneId.getAvailableZoneIds()));
    }
}
