package blog.daybook.media.store;

import blog.daybook.platform.Failure;
import blog.daybook.platform.Refusal;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;

/**
 * The bucket is unreachable or refuses access. A command prints the message, and a request is answered with status 503.
 */
public final class StoreUnavailable extends Failure {

    private static final long serialVersionUID = 1L;
    private static final Logger LOG = LoggerFactory.getLogger(StoreUnavailable.class);

    StoreUnavailable(String message, Exception cause) {
        super(message, new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "media.unavailable", 0));
        addSuppressed(cause);
        LOG.warn(message);
    }
}
