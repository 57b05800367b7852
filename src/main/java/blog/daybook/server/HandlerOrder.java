package blog.daybook.server;

/** The order in which a request passes the Jetty handlers. Those before {@link #ADMISSION} must never block. */
public final class HandlerOrder {

    public static final int CACHED_PAGES = 100;
    public static final int CLASSIFICATION = 200;
    public static final int REQUEST_BODY = 300;
    public static final int ADMISSION = 400;
    public static final int RESPONSE = 500;

    private HandlerOrder() {}
}
