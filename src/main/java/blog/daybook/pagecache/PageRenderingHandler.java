package blog.daybook.pagecache;

import blog.daybook.routes.Route;
import blog.daybook.server.BufferedResponse;
import blog.daybook.server.ClassifiedRequest;
import blog.daybook.server.HandlerOrder;
import blog.daybook.server.PlainErrors;
import blog.daybook.server.ResponseHandler;
import blog.daybook.server.body.Body;
import blog.daybook.server.body.BodyStores;
import blog.daybook.site.Site;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.Order;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;

/** Gives each reader page that Spring MVC has built its cache headers, ETag and compression, and keeps it if it may. */
@Component
@Order(HandlerOrder.RESPONSE)
class PageRenderingHandler extends ResponseHandler {

    private final PageStore store;
    private final Freshness freshness;
    private final ReaderLanguages languages;
    private final Site site;
    private final PageCacheProperties properties;
    private final List<PageListener> listeners;

    PageRenderingHandler(
            BodyStores bodies,
            PlainErrors errors,
            PageStore store,
            Freshness freshness,
            ReaderLanguages languages,
            Site site,
            PageCacheProperties properties,
            List<PageListener> listeners) {
        super(bodies, errors);
        this.store = store;
        this.freshness = freshness;
        this.languages = languages;
        this.site = site;
        this.properties = properties;
        this.listeners = listeners;
    }

    @Override
    protected void respond(Request request, BufferedResponse response, Callback callback) throws Exception {
        ClassifiedRequest classified = ClassifiedRequest.from(request);
        if (!classified.route().isCached()) {
            build(request, response);
            send(request, response, callback);
            return;
        }
        boolean caching = properties.pageCache() || classified.route() == Route.ASSET;
        PageQuery query = caching ? PageQuery.of(request, classified.path(), languages) : null;
        if (query == null) {
            render(request, response, callback, null);
            return;
        }
        FinishedPage page = store.findOrRender(query, () -> render(request, response, callback, query));
        if (page != null) {
            page.replay(request, response.getWrapped(), callback);
        }
    }

    private boolean render(Request request, BufferedResponse response, Callback callback, @Nullable PageQuery query)
            throws Exception {
        Freshness.Stamp stamp = query == null ? null : stamp();
        PageNotes notes = PageNotes.start(request);
        build(new UnconditionalRequest(request), response);
        if (!isSameForEveryone(response)) {
            send(request, response, callback);
            return false;
        }
        forgetModel(request);
        boolean keeping = query != null && stamp != null && notes.allowsKeeping(query);
        describeCaching(ClassifiedRequest.from(request), response);
        if (response.isText() && BufferedResponse.acceptsGzip(request)) {
            response.gzip(keeping ? Deflater.DEFAULT_COMPRESSION : Deflater.BEST_SPEED);
        }
        Consumer<Request> beforeSending = actionsFor(ClassifiedRequest.from(request), response, notes);
        Body body = response.takeBody();
        FinishedPage page = new FinishedPage(response.getHeaders(), body, beforeSending);
        if (keeping && query != null && stamp != null) {
            store.keep(query, new PageStore.Entry(page, stamp, notes.dependencies(), notes.readParameters()));
        }
        page.finish(request, response.getWrapped(), callback);
        return keeping;
    }

    private Consumer<Request> actionsFor(ClassifiedRequest request, Response response, PageNotes notes) {
        String contentType = response.getHeaders().get(HttpHeader.CONTENT_TYPE);
        var page = new PageListener.RenderedPage(request.route(), request.path(), contentType, notes.postId());
        return listeners.stream()
                .flatMap(listener -> listener.actionFor(page).stream())
                .reduce(Consumer::andThen)
                .orElse(any -> {});
    }

    /** Null while the database is away. Spring MVC then says so, or serves what needs no database. */
    private Freshness.@Nullable Stamp stamp() {
        try {
            return freshness.stamp();
        } catch (DataAccessException e) {
            return null;
        }
    }

    private static boolean isSameForEveryone(Response response) {
        String cacheControl = response.getHeaders().get(HttpHeader.CACHE_CONTROL);
        return response.getStatus() == HttpStatus.OK_200
                && (cacheControl == null || cacheControl.contains("public"))
                && !response.getHeaders().contains(HttpHeader.SET_COOKIE);
    }

    private void describeCaching(ClassifiedRequest request, BufferedResponse response) throws IOException {
        HttpFields.Mutable headers = response.getHeaders();
        if (!headers.contains(HttpHeader.CACHE_CONTROL)) {
            headers.put(HttpHeader.CACHE_CONTROL, properties.cacheControl());
        }
        boolean translated =
                request.route() != Route.ASSET && !site.settingsOrLastKnown().languageFixed();
        headers.put(
                HttpHeader.VARY,
                "Accept-Encoding"
                        + (translated ? ", Accept-Language, Cookie" : "")
                        + (dependsOnAccept(request) ? ", Accept" : ""));
        headers.put(HttpHeader.ETAG, response.etag());
    }

    private boolean dependsOnAccept(ClassifiedRequest request) {
        return Route.hasJsonForm(request.path())
                || (request.route().hasActivityPubForm(request.path())
                        && site.settingsOrLastKnown().fediverse());
    }

    /** Asks for the whole page, whatever this one client has or wants. */
    private static final class UnconditionalRequest extends Request.Wrapper {

        private static final EnumSet<HttpHeader> CONDITIONS = EnumSet.of(
                HttpHeader.IF_MATCH,
                HttpHeader.IF_NONE_MATCH,
                HttpHeader.IF_MODIFIED_SINCE,
                HttpHeader.IF_UNMODIFIED_SINCE,
                HttpHeader.IF_RANGE,
                HttpHeader.RANGE);

        private final HttpFields headers;

        UnconditionalRequest(Request request) {
            super(request);
            headers = HttpFields.build(request.getHeaders(), CONDITIONS);
        }

        @Override
        public String getMethod() {
            return "GET";
        }

        @Override
        public HttpFields getHeaders() {
            return headers;
        }
    }
}
