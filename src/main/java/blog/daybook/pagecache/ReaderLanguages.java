package blog.daybook.pagecache;

import blog.daybook.messages.Languages;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jetty.http.HttpCookie;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Finds the language that a request asks for, before it reaches Spring MVC. */
@Component
class ReaderLanguages {

    private static final int LONGEST_REMEMBERED = 200;

    /** Parsing Accept-Language takes a good part of a cached page's time, and browsers send few different values. */
    private final Cache<String, Optional<Locale>> acceptedByHeader =
            Caffeine.newBuilder().maximumSize(200).executor(Runnable::run).build();

    private final Languages languages;

    ReaderLanguages(Languages languages) {
        this.languages = languages;
    }

    /** Null if it is none of the blog's languages. */
    @Nullable
    Locale wantedBy(Request request) {
        return languages
                .wanted(chosenBy(request), List.of())
                .or(() -> acceptedBy(request))
                .orElse(null);
    }

    private static @Nullable String chosenBy(Request request) {
        if (!request.getHeaders().contains(HttpHeader.COOKIE)) {
            return null;
        }
        return Request.getCookies(request).stream()
                .filter(cookie -> cookie.getName().equals(Languages.COOKIE))
                .map(HttpCookie::getValue)
                .findFirst()
                .orElse(null);
    }

    private Optional<Locale> acceptedBy(Request request) {
        List<String> headers = request.getHeaders().getValuesList(HttpHeader.ACCEPT_LANGUAGE);
        if (headers.isEmpty()) {
            return Optional.empty();
        }
        return headers.size() == 1 && headers.get(0).length() <= LONGEST_REMEMBERED
                ? acceptedByHeader.get(headers.get(0), header -> bestAcceptedBy(request))
                : bestAcceptedBy(request);
    }

    private Optional<Locale> bestAcceptedBy(Request request) {
        return languages.wanted(null, Request.getLocales(request));
    }
}
