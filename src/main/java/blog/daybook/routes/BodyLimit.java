package blog.daybook.routes;

import blog.daybook.platform.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/** How large a request's body may be. Text may be well past its own limit here, so that its form can come back. */
public enum BodyLimit {
    COMMENT(1, "error.size.comment", 10_000),
    TEXT(8, "error.size.text", 1),
    UPLOAD(51, "error.size.upload", 50),
    IMPORT(2049, "error.size.import", 2);

    private final long bytes;
    private final String messageKey;
    private final long limitInMessage;

    BodyLimit(int megabytes, String messageKey, long limitInMessage) {
        this.bytes = DataSize.ofMegabytes(megabytes).toBytes();
        this.messageKey = messageKey;
        this.limitInMessage = limitInMessage;
    }

    public long bytes() {
        return bytes;
    }

    public boolean isForFiles() {
        return this == UPLOAD || this == IMPORT;
    }

    public Refusal refusal() {
        return new Refusal(HttpStatus.CONTENT_TOO_LARGE, messageKey, limitInMessage);
    }
}
