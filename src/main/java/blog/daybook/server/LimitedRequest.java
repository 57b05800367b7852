package blog.daybook.server;

import blog.daybook.platform.Refusal;
import blog.daybook.routes.BodyLimit;
import java.time.Duration;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.springframework.util.unit.DataSize;

/** A request whose body fails to read once it is past its route's limit. */
final class LimitedRequest extends Request.Wrapper {

    /** The attribute that holds the {@link Refusal} of a body that is known to be too large. */
    static final String REFUSAL = LimitedRequest.class.getName();

    private static final long MOST_BYTES_DISCARDED = DataSize.ofMegabytes(200).toBytes();

    /** A text that trickles in would hold its share of the budget for bodies. A file holds none, and may take longer. */
    private static final Duration LONGEST_FOR_TEXT = Duration.ofMinutes(2);

    private final BodyLimit limit;
    private long received;
    private boolean started;
    private boolean ended;

    LimitedRequest(Request request, BodyLimit limit) {
        super(request);
        this.limit = limit;
    }

    boolean isTooLarge() {
        return Math.max(received, getLength()) > limit.bytes();
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return name.equals(REFUSAL) && isTooLarge() ? limit.refusal() : super.getAttribute(name);
    }

    @Override
    public Content.@Nullable Chunk read() {
        if (!limit.isForFiles() && System.nanoTime() - getHeadersNanoTime() > LONGEST_FOR_TEXT.toNanos()) {
            ended = true;
            return Content.Chunk.from(new TimeoutException("The body took too long to arrive"));
        }
        Content.Chunk chunk = isTooLarge() ? null : readCounting();
        if (!isTooLarge()) {
            return chunk;
        }
        if (chunk != null) {
            chunk.release();
        }
        return Content.Chunk.from(limit.refusal());
    }

    private Content.@Nullable Chunk readCounting() {
        started = true;
        Content.Chunk chunk = super.read();
        if (chunk != null) {
            received += chunk.remaining();
            ended = chunk.isLast() || Content.Chunk.isFailure(chunk);
        }
        return chunk;
    }

    /** Jetty would give up on the rest of the body, which {@link #discardRest} still has to read. */
    @Override
    public boolean consumeAvailable() {
        return ended;
    }

    @Override
    public void fail(Throwable failure) {
        // The same reason.
    }

    /** A browser shows no answer until it has sent everything, so the rest of a refused body is read and dropped. */
    void discardRest(Callback callback) {
        if (!started && getHeaders().contains(HttpHeader.EXPECT)) {
            callback.succeeded();
        } else {
            discardUpTo(received + MOST_BYTES_DISCARDED, callback);
        }
    }

    private void discardUpTo(long most, Callback callback) {
        while (!ended && received < most) {
            Content.Chunk chunk = readCounting();
            if (chunk == null) {
                demand(() -> discardUpTo(most, callback));
                return;
            }
            chunk.release();
        }
        callback.succeeded();
    }
}
