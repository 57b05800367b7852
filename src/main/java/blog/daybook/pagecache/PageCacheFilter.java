package blog.daybook.pagecache;

import blog.daybook.platform.Requests;
import blog.daybook.site.Site;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Stands before Spring Security and Spring MVC. It gives every reader page its cache headers, ETag and compression,
 * and answers from memory where it can. Authors' pages say no-store, and so are never kept.
 */
@Component
@ConditionalOnWebApplication
@Order(Ordered.HIGHEST_PRECEDENCE)
class PageCacheFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;
    private static final List<String> NEVER_BUFFERED = List.of("/admin/", "/media/", "/actuator/", "/posts/");
    private static final Pattern TEXT = Pattern.compile("text/|json|xml|javascript");

    private final transient RenderingTurns turns = new RenderingTurns();
    private final transient PageStore store;
    private final transient Freshness freshness;
    private final transient LocaleResolver languages;
    private final transient Site site;
    private final transient PageCacheProperties properties;

    PageCacheFilter(
            PageStore store, Freshness freshness, LocaleResolver languages, Site site, PageCacheProperties properties) {
        this.store = store;
        this.freshness = freshness;
        this.languages = languages;
        this.site = site;
        this.properties = properties;
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!isForReaderPage(request)) {
            chain.doFilter(request, response);
            return;
        }
        PageKey key = properties.pageCache() ? PageKey.of(request, languages.resolveLocale(request)) : null;
        if (key == null) {
            render(request, response, chain, null, unkept -> {});
            return;
        }
        FinishedPage page = store.findOrRender(key, keeper -> render(request, response, chain, key, keeper));
        if (page != null) {
            page.replay(request, response);
        }
    }

    private static boolean isForReaderPage(HttpServletRequest request) {
        String path = Requests.path(request);
        for (String prefix : NEVER_BUFFERED) {
            if (path.startsWith(prefix)) {
                return false;
            }
        }
        return Requests.isRead(request) && !path.contains("//") && !(isAlsoJson(path) && Requests.speaksJson(request));
    }

    private static boolean isAlsoJson(String path) {
        return path.equals("/posts") || path.equals("/tags/") || path.equals("/tags");
    }

    private void render(
            HttpServletRequest request,
            HttpServletResponse response,
            FilterChain chain,
            @Nullable PageKey key,
            Consumer<PageStore.Entry> keeper)
            throws IOException, ServletException {
        Freshness.Stamp stamp = key == null ? null : freshness.stamp();
        Captured captured = new Captured(response);
        turns.render(chain, new Unconditional(request), captured);
        if (!isSameForEveryone(captured)) {
            captured.copyBodyToResponse();
            return;
        }
        describeCaching(request, response);
        long[] shownComments = Caching.shownComments(request);
        boolean kept = key != null && Caching.isWorthKeeping(request) && key.isProperFor(shownComments);
        FinishedPage page = new FinishedPage(response, captured.getContentAsByteArray(), kept);
        if (kept && stamp != null) {
            keeper.accept(new PageStore.Entry(page, stamp, shownComments));
        }
        page.finish(request, response);
    }

    private static boolean isSameForEveryone(HttpServletResponse response) {
        String cacheControl = response.getHeader(HttpHeaders.CACHE_CONTROL);
        return response.getStatus() == HttpServletResponse.SC_OK
                && (cacheControl == null || cacheControl.contains("public"))
                && !response.containsHeader(HttpHeaders.SET_COOKIE)
                && TEXT.matcher(String.valueOf(response.getContentType())).find();
    }

    private void describeCaching(HttpServletRequest request, HttpServletResponse response) {
        String path = Requests.path(request);
        if (!response.containsHeader(HttpHeaders.CACHE_CONTROL)) {
            response.setHeader(HttpHeaders.CACHE_CONTROL, properties.cacheControl());
        }
        boolean translated = !path.startsWith("/assets/") && !site.settings().languageFixed();

        response.setHeader(
                HttpHeaders.VARY,
                "Accept-Encoding" + (translated ? ", Accept-Language, Cookie" : "")
                        + (isAlsoJson(path) ? ", Accept" : ""));
    }

    /** Asks for the whole page, whatever this one client has or wants. */
    private static final class Unconditional extends HttpServletRequestWrapper {

        Unconditional(HttpServletRequest request) {
            super(request);
        }

        @Override
        public String getMethod() {
            return "GET";
        }

        @Override
        public @Nullable String getHeader(String name) {
            return isHidden(name) ? null : super.getHeader(name);
        }

        @Override
        public Enumeration<String> getHeaders(String name) {
            return isHidden(name) ? Collections.emptyEnumeration() : super.getHeaders(name);
        }

        @Override
        public long getDateHeader(String name) {
            return isHidden(name) ? -1 : super.getDateHeader(name);
        }

        private static boolean isHidden(String name) {
            return StringUtils.startsWithIgnoreCase(name, "If-") || name.equalsIgnoreCase(HttpHeaders.RANGE);
        }
    }

    private static final class Captured extends ContentCachingResponseWrapper {

        Captured(HttpServletResponse response) {
            super(response);
        }

        /** As an ordinary header, which can be read back. */
        @Override
        public void setLocale(Locale locale) {
            setHeader(HttpHeaders.CONTENT_LANGUAGE, locale.toLanguageTag());
        }
    }
}
