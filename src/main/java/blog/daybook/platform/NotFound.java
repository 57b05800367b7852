package blog.daybook.platform;

/** There is no such thing, or none that the asker may know of. */
public class NotFound extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public NotFound() {
        super(null, null, false, false);
    }
}
