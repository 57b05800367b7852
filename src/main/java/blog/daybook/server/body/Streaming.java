package blog.daybook.server.body;

import jakarta.servlet.http.HttpServletRequest;
import java.io.InputStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.ByteBufferPool;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IO;
import org.eclipse.jetty.util.thread.Invocable.InvocationType;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** Sends a stream to a client as fast as the client takes it. Between two blocks, a download holds no thread. */
public final class Streaming {

    private static final String ATTRIBUTE = Streaming.class.getName();
    private static final int BLOCK = 16 * 1024;
    private static final long LARGEST_FOR_A_PROXY_TO_BUFFER =
            DataSize.ofMegabytes(64).toBytes();

    private Streaming() {}

    /**
     * For controllers: makes this many bytes of the stream the body of the response. They are sent after the
     * controller has returned, and then the stream is closed.
     */
    public static void respondWith(HttpServletRequest request, InputStream content, long length) {
        request.setAttribute(ATTRIBUTE, new Pending(content, length));
    }

    public static @Nullable Pending pendingFor(Request request) {
        return (Pending) request.getAttribute(ATTRIBUTE);
    }

    public static void send(InputStream content, long length, Request request, Response response, Callback callback) {
        response.getHeaders().put(HttpHeader.CONTENT_LENGTH, length);
        if (length > LARGEST_FOR_A_PROXY_TO_BUFFER) {
            // Once nginx has buffered 1 GB it stops reading for minutes, and the connection would be closed as idle.
            response.getHeaders().put("X-Accel-Buffering", "no");
        }
        if (request.getMethod().equals("HEAD")) {
            IO.close(content);
            response.write(true, null, callback);
            return;
        }
        Callback closing = Callback.from(
                InvocationType.BLOCKING,
                () -> {
                    IO.close(content);
                    callback.succeeded();
                },
                failure -> {
                    IO.close(content);
                    callback.failed(failure);
                });
        Content.Source source = Content.Source.from(buffersOf(request), content, 0, length);
        request.getContext().execute(() -> Content.copy(source, response, closing));
    }

    public static ByteBufferPool.Sized buffersOf(Request request) {
        return new ByteBufferPool.Sized(request.getComponents().getByteBufferPool(), false, BLOCK);
    }

    public record Pending(InputStream content, long length) {}
}
