package blog.daybook.fediverse.inbox;

import org.springframework.http.HttpStatus;

/** The inbox does not take a request. The message is for whoever runs the other server. */
public final class RefusedActivityException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    RefusedActivityException(HttpStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public HttpStatus status() {
        return status;
    }
}
