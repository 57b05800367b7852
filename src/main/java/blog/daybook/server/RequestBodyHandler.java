package blog.daybook.server;

import blog.daybook.routes.BodyLimit;
import blog.daybook.routes.Route;
import blog.daybook.server.body.BodyBuffer;
import blog.daybook.server.body.BodyStores;
import blog.daybook.server.body.NoRoomException;
import blog.daybook.server.body.Streaming;
import java.io.InputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Receives a request's body before the request is given a thread, so that a client who sends slowly holds none. Files
 * are the exception: they are read only after their sender's password has been checked.
 */
@Component
@Order(HandlerOrder.REQUEST_BODY)
class RequestBodyHandler extends NonBlockingHandler {

    private final BodyStores stores;
    private final PlainErrors errors;

    RequestBodyHandler(BodyStores stores, PlainErrors errors) {
        this.stores = stores;
        this.errors = errors;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) throws Exception {
        if (request.getLength() <= 0 && !request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING)) {
            return super.handle(request, response, callback);
        }
        ClassifiedRequest classified = ClassifiedRequest.from(request);
        BodyLimit limit = classified.route().bodyLimit();
        LimitedRequest limited = new LimitedRequest(request, limit);
        Callback afterDiscarding = Callback.from(() -> limited.discardRest(callback), callback::failed);
        if (limited.isTooLarge() || (limit.isForFiles() && classified.hasCredentials())) {
            return super.handle(limited, response, afterDiscarding);
        }
        if (!classified.hasCredentials() && classified.route().access() != Route.Access.ANYONE) {
            // The answer will be 401, whatever the body says.
            return super.handle(new ReceivedRequest(limited, InputStream.nullInputStream()), response, afterDiscarding);
        }
        BodyBuffer buffer = stores.newRequestBuffer(classified.group() == RequestGroup.AUTHORS);
        Request.addCompletionListener(request, failure -> buffer.close());
        request.getContext().execute(() -> receive(limited, buffer, response, afterDiscarding));
        return true;
    }

    private void receive(LimitedRequest request, BodyBuffer buffer, Response response, Callback callback) {
        Content.copy(
                request,
                buffer,
                Callback.from(
                        () -> pass(request, buffer, response, callback),
                        failure -> failed(failure, request, buffer, response, callback)));
    }

    private void failed(
            Throwable failure, LimitedRequest request, BodyBuffer buffer, Response response, Callback callback) {
        if (request.isTooLarge()) {
            pass(request, buffer, response, callback);
        } else if (failure instanceof NoRoomException) {
            errors.send(HttpStatus.SERVICE_UNAVAILABLE, request, response, callback);
        } else {
            errors.send(HttpStatus.BAD_REQUEST, request, response, callback);
        }
    }

    private void pass(Request request, BodyBuffer buffer, Response response, Callback callback) {
        try {
            super.handle(new ReceivedRequest(request, buffer.read()), response, callback);
        } catch (Exception failure) {
            callback.failed(failure);
        }
    }

    /** A request whose body comes from what was received earlier. */
    private static final class ReceivedRequest extends Request.Wrapper {

        private final Content.Source body;

        ReceivedRequest(Request request, InputStream body) {
            super(request);
            this.body = Content.Source.from(Streaming.buffersOf(request), body);
        }

        @Override
        public Content.Chunk read() {
            return body.read();
        }

        @Override
        public void demand(Runnable onContent) {
            body.demand(onContent);
        }
    }
}
