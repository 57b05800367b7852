package blog.daybook.platform;

/** The thing belongs to somebody else. */
public class Forbidden extends RuntimeException {

    private static final long serialVersionUID = 1L;
}
