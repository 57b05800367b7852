package blog.daybook.platform;

/** The requested resource does not exist, or the client may not know that it does. */
public class NotFound extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public NotFound() {
        super(null, null, false, false);
    }
}
