package blog.daybook.statistics.counting;

import java.net.InetAddress;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What a request said about itself. It is kept only until it has been counted. An absent header is empty. */
public sealed interface Visit {

    Instant time();

    record FeedFetch(Instant time, String userAgent) implements Visit {}

    /**
     * A page that was opened as a browser opens one.
     *
     * @param postId null for a list or an archive
     * @param peer the other end of the connection, which may be a proxy
     * @param host the blog's host, as the request named it
     */
    record View(
            Instant time,
            @Nullable Long postId,
            InetAddress peer,
            String forwardedFor,
            String userAgent,
            String referrer,
            String host)
            implements Visit {}
}
