package blog.daybook.pagecache;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;

/** What a controller can tell the page cache about the page that it is making. */
public final class Caching {

    private static final String COMMENTS = Caching.class.getName() + ".comments";
    private static final String WORTHLESS = Caching.class.getName() + ".worthless";

    private Caching() {}

    /**
     * The posts whose comments the page shows or counts, so that a comment elsewhere leaves it in the cache. A page
     * that does not say is dropped at every comment, which is slower but never wrong.
     */
    public static void showsCommentsOf(List<Long> postIds) {
        note(COMMENTS, postIds.stream().mapToLong(id -> id).toArray());
    }

    /** For pages of which there are endlessly many, such as empty archives. */
    public static void notWorthKeeping() {
        note(WORTHLESS, true);
    }

    static long @Nullable [] shownComments(HttpServletRequest request) {
        return (long[]) request.getAttribute(COMMENTS);
    }

    static boolean isWorthKeeping(HttpServletRequest request) {
        return request.getAttribute(WORTHLESS) == null;
    }

    private static void note(String name, Object value) {
        RequestContextHolder.currentRequestAttributes().setAttribute(name, value, RequestAttributes.SCOPE_REQUEST);
    }
}
