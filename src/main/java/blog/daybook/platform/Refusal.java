package blog.daybook.platform;

import org.springframework.http.HttpStatus;

/** Rejects a request with an HTTP status and a message that names the cause and any limit. */
public class Refusal extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;
    private final String messageKey;
    private final long limit;

    public Refusal(HttpStatus status, String messageKey, long limit) {
        super(messageKey, null, false, false);
        this.status = status;
        this.messageKey = messageKey;
        this.limit = limit;
    }

    public HttpStatus status() {
        return status;
    }

    public String messageKey() {
        return messageKey;
    }

    public long limit() {
        return limit;
    }
}
