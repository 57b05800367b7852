package blog.daybook.fediverse.web;

import blog.daybook.server.HandlerOrder;
import blog.daybook.server.NonBlockingHandler;
import blog.daybook.site.Addresses;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Other servers ask for WebFinger and NodeInfo at the host's root. This moves such a request under the sub-path. */
@Component
@Order(HandlerOrder.CACHED_PAGES - 1)
class WellKnownHandler extends NonBlockingHandler {

    private final String subPath;

    WellKnownHandler(Addresses addresses) {
        this.subPath = addresses.subPath();
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        HttpURI uri = request.getHttpURI();
        if (subPath.isEmpty()
                || !("/.well-known/webfinger".equals(uri.getPath()) || "/.well-known/nodeinfo".equals(uri.getPath()))) {
            return super.handle(request, response, callback);
        }
        HttpURI moved = HttpURI.build(uri).path(subPath + uri.getPath()).asImmutable();
        return super.handle(Request.serveAs(request, moved), response, callback);
    }
}
