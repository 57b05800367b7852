package blog.daybook.views;

import blog.daybook.messages.Languages;
import blog.daybook.site.Addresses;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Builds the {@link Blog} that templates get, and keeps one for each language until the settings change. */
@Component
public class Layout {

    private final Site site;
    private final Addresses addresses;
    private final Assets assets;
    private final Languages languages;
    private final Map<Locale, Made> made = new ConcurrentHashMap<>();

    Layout(Site site, Addresses addresses, Assets assets, Languages languages) {
        this.site = site;
        this.addresses = addresses;
        this.assets = assets;
        this.languages = languages;
    }

    public Blog in(Locale language) {
        Settings settings = site.settingsOrLastKnown();
        String assetsPath = assets.readersPath();
        Made known = made.get(language);
        if (known == null
                || !known.settings().equals(settings)
                || !known.assetsPath().equals(assetsPath)) {
            known = new Made(settings, assetsPath, make(settings, assetsPath, language));
            made.put(language, known);
        }
        return known.blog();
    }

    private Blog make(Settings settings, String assetsPath, Locale language) {
        return new Blog(
                settings.title(),
                settings.tagline(),
                addresses.local("/"),
                addresses.local(assetsPath),
                addresses.local(assets.authorsPath()),
                settings.look().key(),
                addresses.typed(settings.logo()),
                settings.icon().isEmpty() ? addresses.local(assetsPath + "icon.svg") : addresses.typed(settings.icon()),
                settings.menu().stream()
                        .map(item -> new Link(item.label(), addresses.typed(item.address())))
                        .toList(),
                language.toLanguageTag(),
                ULocale.forLocale(language).isRightToLeft() ? "rtl" : "ltr",
                settings.languageFixed() ? List.of() : languageChoices());
    }

    /** Each language is named in that language, such as "Deutsch". */
    public List<Link> languageChoices() {
        return languages.all().stream()
                .map(language -> new Link(
                        StringUtils.capitalize(language.getDisplayLanguage(language)), language.toLanguageTag()))
                .toList();
    }

    private record Made(Settings settings, String assetsPath, Blog blog) {}
}
