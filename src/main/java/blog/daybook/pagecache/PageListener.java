package blog.daybook.pagecache;

import blog.daybook.routes.Route;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** Hears of each public page that is sent, whether it was cached, was rendered, or is answered with 304. */
public interface PageListener {

    /**
     * Called once, when a page has been rendered. The action then runs before each sending of that page, possibly on
     * the thread that reads the sockets. So it must neither block nor keep the request.
     */
    Optional<Consumer<Request>> actionFor(RenderedPage page);

    /** The path is within the blog. Only the page of a post has that post's id. */
    record RenderedPage(
            Route route,
            String path,
            @Nullable String contentType,
            @Nullable Long postId) {}
}
