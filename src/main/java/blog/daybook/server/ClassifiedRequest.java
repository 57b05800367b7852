package blog.daybook.server;

import static java.util.Objects.requireNonNull;

import blog.daybook.routes.Route;
import org.eclipse.jetty.server.Request;

/** A request whose route and group are known. */
public final class ClassifiedRequest extends Request.Wrapper {

    private final String path;
    private final Route route;
    private final RequestGroup group;

    ClassifiedRequest(Request request, String path, Route route, RequestGroup group) {
        super(request);
        this.path = path;
        this.route = route;
        this.group = group;
    }

    public static ClassifiedRequest from(Request request) {
        return requireNonNull(Request.as(request, ClassifiedRequest.class));
    }

    /** The path within the blog, still percent-encoded. */
    public String path() {
        return path;
    }

    public Route route() {
        return route;
    }

    RequestGroup group() {
        return group;
    }

    boolean hasCredentials() {
        return group == RequestGroup.AUTHORS || group == RequestGroup.DOWNLOADS || group == RequestGroup.SIGN_INS;
    }
}
