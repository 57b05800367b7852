package blog.daybook.server;

import blog.daybook.platform.Requests;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Works out, from a Jetty request, the path that Spring MVC will later see. */
@Component
public class RequestPaths {

    private final String subPath;

    RequestPaths(Addresses addresses) {
        this.subPath = addresses.subPath();
    }

    /** The path within the blog, still percent-encoded; null if the request is for something outside the blog. */
    public @Nullable String of(Request request) {
        String path = request.getHttpURI().getPath();
        if (path == null || !path.startsWith(subPath) || !path.startsWith("/", subPath.length())) {
            return null;
        }
        String within = path.substring(subPath.length());
        return Route.hasJsonForm(within) && speaksJson(request) ? Route.jsonFormOf(within) : within;
    }

    static boolean speaksJson(Request request) {
        HttpFields headers = request.getHeaders();
        return Requests.speaksJson(headers.get(HttpHeader.ACCEPT), headers.get(HttpHeader.CONTENT_TYPE));
    }
}
