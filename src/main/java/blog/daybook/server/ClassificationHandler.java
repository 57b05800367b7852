package blog.daybook.server;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.platform.Requests;
import blog.daybook.routes.Route;
import blog.daybook.server.CredentialsCheck.Verdict;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Finds a request's route and group for the handlers that follow. */
@Component
@Order(HandlerOrder.CLASSIFICATION)
class ClassificationHandler extends NonBlockingHandler {

    private final RequestPaths paths;
    private final List<CredentialsCheck> credentials;

    ClassificationHandler(RequestPaths paths, List<CredentialsCheck> credentials) {
        this.paths = paths;
        this.credentials = credentials;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        String path = requireNonNullElse(paths.of(request), "");
        Route route = Route.of(request.getMethod(), path);
        // Making a backup or importing a file may take longer than a connection may be silent. Jetty asks this
        // listener only when it is not waiting for the client, so a client that makes no progress is still cut off.
        request.addIdleTimeoutListener(timeout -> false);
        return super.handle(new ClassifiedRequest(request, path, route, groupOf(request, route)), response, callback);
    }

    private RequestGroup groupOf(Request request, Route route) {
        if (route == Route.HEALTH) {
            return RequestGroup.HEALTH;
        }
        if (route == Route.INBOX) {
            return RequestGroup.INBOX;
        }
        if (route == Route.MEDIA_FILE || route == Route.ASSET) {
            return RequestGroup.FILES;
        }
        Verdict verdict = credentials.stream()
                .map(kind -> kind.check(request))
                .max(Comparator.naturalOrder())
                .orElse(Verdict.NONE);
        if (verdict == Verdict.RIGHT) {
            return route == Route.DOWNLOAD ? RequestGroup.DOWNLOADS : RequestGroup.AUTHORS;
        }
        if (route == Route.SIGN_IN || (verdict == Verdict.UNCHECKED && route.area() != Route.Area.READERS)) {
            return RequestGroup.SIGN_INS;
        }
        return Requests.isRead(request.getMethod()) ? RequestGroup.READERS : RequestGroup.READER_FORMS;
    }
}
