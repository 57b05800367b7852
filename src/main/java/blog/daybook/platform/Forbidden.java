package blog.daybook.platform;

/** The signed-in author may not use the requested resource, because it belongs to somebody else. */
public class Forbidden extends RuntimeException {

    private static final long serialVersionUID = 1L;
}
