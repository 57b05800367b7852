package blog.daybook.pagecache;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.platform.Requests;
import blog.daybook.site.Addresses;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/** What tells one reader page from another. Nothing else in a request may change a page that is kept. */
record PageKey(String path, String page, Locale language) {

    private static final Pattern PAGE = Pattern.compile("page=[1-9][0-9]{0,8}");
    private static final Pattern TRACKING = Pattern.compile(
            "((utm|mc|mtm|pk|hsa)_\\w+|\\w{1,4}clid|[gw]braid|gad_source|igshid|_ga|_gl|_hsenc|_hsmi|ref|ref_src|source|spm|from|si)(=.*)?|");

    /** Null if the query holds more than a page number and tracking parameters. */
    static @Nullable PageKey of(HttpServletRequest request, Locale language) {
        String page = "";
        String query = request.getQueryString();
        for (String parameter : query == null ? new String[0] : query.split("&", -1)) {
            if (page.isEmpty() && PAGE.matcher(parameter).matches()) {
                page = parameter;
            } else if (!TRACKING.matcher(parameter).matches()) {
                return null;
            }
        }
        return new PageKey(Requests.path(request), page.equals("page=1") ? "" : page, language);
    }

    /** Whether this is the page's one proper key, and not one of endless other spellings. Only lists of posts or comments have pages. */
    boolean isProperFor(long @Nullable [] shownComments) {
        boolean paged = shownComments != null && shownComments.length > 0;
        return (page.isEmpty() || paged)
                && Addresses.encode(UriUtils.decode(path, UTF_8)).equalsIgnoreCase(path);
    }
}
