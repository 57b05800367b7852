package blog.daybook.fediverse.signatures;

/** A request's signature, digest or date is missing or wrong. The message is for whoever runs the other server. */
public final class InvalidSignatureException extends Exception {

    private static final long serialVersionUID = 1L;

    InvalidSignatureException(String message) {
        super(message, null, false, false);
    }
}
