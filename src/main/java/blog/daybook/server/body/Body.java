package blog.daybook.server.body;

import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/**
 * The finished body of a response, which the page cache and any number of clients may share. Whoever gets one holds a
 * reference to it, and gives that up with {@link #send} or {@link #release}.
 */
public final class Body {

    private final AtomicInteger references = new AtomicInteger(1);
    private final BodyBuffer content;
    private final Runnable onRelease;

    Body(BodyBuffer content, Runnable onRelease) {
        this.content = content;
        this.onRelease = onRelease;
    }

    public long length() {
        return content.length();
    }

    /** Takes another reference, unless the last one has been given up. */
    public boolean retain() {
        return references.getAndUpdate(count -> count == 0 ? 0 : count + 1) > 0;
    }

    public void release() {
        if (references.decrementAndGet() == 0) {
            content.close();
            onRelease.run();
        }
    }

    boolean isReleased() {
        return references.get() == 0;
    }

    /**
     * Sends the body without blocking. One in memory goes to the system in a single write with its headers: a node
     * that died between two pieces would leave a reader half a page, which a balancer cannot try again.
     */
    public void send(Request request, Response response, Callback callback) {
        Callback releasing = Callback.from(this::release, callback);
        if (content.isInMemory()) {
            response.write(true, content.inMemory(), releasing);
        } else {
            Streaming.send(content.read(), length(), request, response, releasing);
        }
    }
}
