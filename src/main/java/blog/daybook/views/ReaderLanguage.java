package blog.daybook.views;

import blog.daybook.messages.Languages;
import blog.daybook.site.Addresses;
import blog.daybook.site.Settings;
import blog.daybook.site.Site;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.util.WebUtils;

/** Takes the language that the reader chose, then the browser's, then the blog's. An admin can fix it to the blog's. */
@Component(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME)
public class ReaderLanguage implements LocaleResolver {

    private final Site site;
    private final Languages languages;
    private final Addresses addresses;

    ReaderLanguage(Site site, Languages languages, Addresses addresses) {
        this.site = site;
        this.languages = languages;
        this.addresses = addresses;
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        Settings settings = site.settingsOrLastKnown();
        Optional<Locale> wanted = settings.languageFixed() ? Optional.empty() : wanted(request);
        return wanted.or(() -> languages.closestTo(settings.language())).orElse(Locale.ENGLISH);
    }

    private Optional<Locale> wanted(HttpServletRequest request) {
        Cookie chosen = WebUtils.getCookie(request, Languages.COOKIE);
        boolean accepts = request.getHeader(HttpHeaders.ACCEPT_LANGUAGE) != null;
        return languages.wanted(
                chosen == null ? null : chosen.getValue(),
                accepts ? Collections.list(request.getLocales()) : List.of());
    }

    @Override
    public void setLocale(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
        Optional<Locale> language = Optional.ofNullable(locale).flatMap(languages::closestTo);
        if (response != null && language.isPresent()) {
            response.addHeader(
                    HttpHeaders.SET_COOKIE,
                    Cookies.of(Languages.COOKIE, language.get().toLanguageTag(), Duration.ofDays(365), addresses));
        }
    }
}
