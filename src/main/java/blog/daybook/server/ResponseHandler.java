package blog.daybook.server;

import blog.daybook.server.body.BodyStores;
import blog.daybook.server.body.NoRoomException;
import blog.daybook.server.body.Streaming;
import java.io.IOException;
import java.util.List;
import java.util.zip.Deflater;
import org.eclipse.jetty.http.HttpField;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Blocker;
import org.eclipse.jetty.util.Callback;
import org.springframework.http.HttpStatus;

/** Has Spring MVC build a whole response, and then sends it without waiting for the client. */
public abstract class ResponseHandler extends Handler.Wrapper {

    private static final int SMALLEST_COMPRESSED = 2048;

    private final BodyStores stores;
    private final PlainErrors errors;

    protected ResponseHandler(BodyStores stores, PlainErrors errors) {
        this.stores = stores;
        this.errors = errors;
    }

    @Override
    public final boolean handle(Request request, Response response, Callback callback) throws Exception {
        ClassifiedRequest classified = ClassifiedRequest.from(request);
        try (BufferedResponse buffered = new BufferedResponse(classified, response, stores)) {
            respond(request, buffered, callback);
        } catch (NoRoomException e) {
            errors.send(HttpStatus.SERVICE_UNAVAILABLE, request, response, callback);
        }
        return true;
    }

    /** Calls {@link #build}, and then {@link #send} or a way of sending of its own. */
    protected abstract void respond(Request request, BufferedResponse response, Callback callback) throws Exception;

    /** Runs the servlet filters and Spring MVC on this thread. */
    protected final void build(Request request, BufferedResponse response) throws Exception {
        try (Blocker.Callback built = Blocker.callback()) {
            if (!super.handle(request, response, built)) {
                errors.send(HttpStatus.NOT_FOUND, request, response, built);
            }
            built.block();
        }
    }

    protected final void send(Request request, BufferedResponse response, Callback callback) throws IOException {
        Streaming.Pending stream = Streaming.pendingFor(request);
        forgetModel(request);
        if (response.hasWrittenThrough()) {
            callback.succeeded();
        } else if (stream != null) {
            Streaming.send(stream.content(), stream.length(), request, response.getWrapped(), callback);
        } else {
            if (isWorthCompressing(response)) {
                response.getHeaders().ensureField(new HttpField(HttpHeader.VARY, "Accept-Encoding"));
                if (BufferedResponse.acceptsGzip(request)) {
                    response.gzip(Deflater.BEST_SPEED);
                }
            }
            response.takeBody().send(request, response.getWrapped(), callback);
        }
    }

    /** Spring leaves what a page was made from in the request, which lives for as long as its client is reading. */
    protected static void forgetModel(Request request) {
        List.copyOf(request.getAttributeNameSet()).stream()
                .filter(name -> !name.startsWith("org.eclipse.jetty."))
                .forEach(request::removeAttribute);
    }

    private static boolean isWorthCompressing(BufferedResponse response) {
        return response.isText()
                && response.length() >= SMALLEST_COMPRESSED
                && !response.getHeaders().contains(HttpHeader.CONTENT_DISPOSITION);
    }
}
