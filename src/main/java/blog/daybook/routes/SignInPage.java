package blog.daybook.routes;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.platform.Requests;
import jakarta.servlet.http.HttpServletRequest;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** The addresses of the sign-in page. They are within the blog, and percent-encoded. */
public final class SignInPage {

    public static final String PATH = "/admin/sign-in";

    private static final String DASHBOARD = "/admin/";

    /** It has no two slashes in a row and no dot segment, either of which could lead out of the blog. */
    private static final Pattern WITHIN_BLOG =
            Pattern.compile("(?!.*(//|/\\.|/%2[eE]))/[\\w.~%!$&'()*+,=:@/?-]{0,2000}");

    private SignInPage() {}

    /** The page, set to lead on to what this request asked for. */
    public static String leadingBackTo(HttpServletRequest request) {
        String query = request.getQueryString();
        return withNext(PATH, destination(Requests.path(request) + (query == null ? "" : "?" + query)));
    }

    public static String withNext(String path, String destination) {
        return destination.equals(DASHBOARD) ? path : path + "?next=" + UriUtils.encode(destination, UTF_8);
    }

    /** Where to go after signing in. Anyone can write the parameter, so only an address of this blog is followed. */
    public static String destination(@Nullable String next) {
        return next != null && WITHIN_BLOG.matcher(next).matches() ? next : DASHBOARD;
    }

    public static String saying(Notice notice) {
        return PATH + "?notice=" + notice;
    }

    /** What the page can say above its form. */
    public enum Notice {
        SIGNED_OUT,
        /** The browser goes on sending a password with HTTP Basic, which no server can stop. */
        STILL_BASIC,
        NEW_PASSWORD,
        LINK_SENT
    }
}
