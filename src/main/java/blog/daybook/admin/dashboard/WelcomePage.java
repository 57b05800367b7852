package blog.daybook.admin.dashboard;

import blog.daybook.accounts.Accounts;
import blog.daybook.accounts.SignedIn;
import blog.daybook.admin.settings.SettingsChoices;
import blog.daybook.site.Setting;
import blog.daybook.site.SettingsStore;
import java.time.ZoneId;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;

/** Builds the page that asks for a new blog's title. What somebody has chosen already is kept, not suggested anew. */
@Component
class WelcomePage {

    private final SettingsStore store;
    private final SettingsChoices choices;

    WelcomePage(SettingsStore store, SettingsChoices choices) {
        this.store = store;
        this.choices = choices;
    }

    ModelAndView blank(SignedIn me, Locale browserLanguage) {
        Function<Setting, String> values = store.values();
        Predicate<Setting> chosen =
                setting -> store.isFixed(setting) || !values.apply(setting).equals(setting.initial());
        String zone = values.apply(Setting.TIME_ZONE);
        WelcomeForm form = new WelcomeForm(
                chosen.test(Setting.TITLE) ? values.apply(Setting.TITLE) : "",
                me.displayName().equalsIgnoreCase(Accounts.FIRST_ADMIN) ? "" : me.displayName(),
                chosen.test(Setting.LANGUAGE) ? values.apply(Setting.LANGUAGE) : browserLanguage.toLanguageTag(),
                zone);
        return withErrors()
                .addObject("form", form)
                .addObject(
                        "suggestsZone",
                        !store.isFixed(Setting.TIME_ZONE)
                                && zone.equals(ZoneId.systemDefault().getId()));
    }

    /** The form that was sent is in the model already. */
    ModelAndView withErrors() {
        return choices.addTo(new ModelAndView("desk/welcome"));
    }
}
