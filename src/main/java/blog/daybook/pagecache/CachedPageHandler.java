package blog.daybook.pagecache;

import blog.daybook.platform.Requests;
import blog.daybook.server.HandlerOrder;
import blog.daybook.server.NonBlockingHandler;
import blog.daybook.server.RequestPaths;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Answers from the page cache on the thread that read the request. Nothing here may block or use the database. */
@Component
@Order(HandlerOrder.CACHED_PAGES)
class CachedPageHandler extends NonBlockingHandler {

    private final PageStore store;
    private final RequestPaths paths;
    private final ReaderLanguages languages;

    CachedPageHandler(PageStore store, RequestPaths paths, ReaderLanguages languages) {
        this.store = store;
        this.paths = paths;
        this.languages = languages;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String path = Requests.isRead(request.getMethod()) ? paths.of(request) : null;
        PageQuery query = path == null ? null : PageQuery.of(request, path, languages);
        FinishedPage page = query == null ? null : store.find(query);
        if (page == null) {
            return super.handle(request, response, callback);
        }
        page.replay(request, response, callback);
        return true;
    }
}
