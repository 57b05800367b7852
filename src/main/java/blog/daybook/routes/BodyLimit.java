package blog.daybook.routes;

import blog.daybook.platform.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.util.unit.DataSize;

/** How large a request's body may be. Text may be well past its own limit here, so that its form can come back. */
public enum BodyLimit {
    SIGN_IN(DataSize.ofKilobytes(16), "error.size.signIn", 16),
    ACTIVITY(DataSize.ofKilobytes(256), "error.size.activity", 256),
    COMMENT(DataSize.ofMegabytes(1), "error.size.comment", 10_000),
    TEXT(DataSize.ofMegabytes(8), "error.size.text", 1),
    UPLOAD(DataSize.ofMegabytes(51), "error.size.upload", 50),
    IMPORT(DataSize.ofMegabytes(2049), "error.size.import", 2);

    private final long bytes;
    private final String messageKey;
    private final long limitInMessage;

    BodyLimit(DataSize size, String messageKey, long limitInMessage) {
        this.bytes = size.toBytes();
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
