package blog.daybook.pagecache;

import blog.daybook.platform.Requests;
import blog.daybook.routes.Route;
import blog.daybook.server.BufferedResponse;
import blog.daybook.text.Text;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;
import org.jspecify.annotations.Nullable;

/**
 * What a request asks the page cache for.
 *
 * @param otherParameters the names in the query, in lower case, apart from a well-formed page number
 */
record PageQuery(PageKey key, Set<String> otherParameters) {

    static final String PAGE = "page";

    private static final Pattern NUMBER = Pattern.compile("[1-9][0-9]{0,8}");

    /** Null if the query string is malformed, or if the answer may be ActivityPub, which the cache does not hold. */
    static @Nullable PageQuery of(Request request, String path, ReaderLanguages languages) {
        if (Requests.prefersActivityPub(request.getHeaders().get(HttpHeader.ACCEPT))
                && Route.of("GET", path).hasActivityPubForm(path)) {
            return null;
        }
        String page = "";
        Set<String> others = Set.of();
        if (request.getHttpURI().getQuery() != null) {
            others = new HashSet<>();
            try {
                for (Fields.Field field : Request.extractQueryParameters(request)) {
                    if (isPageNumber(field)) {
                        page = field.getValue().equals("1") ? "" : field.getValue();
                    } else {
                        others.add(Text.key(field.getName()));
                    }
                }
            } catch (IllegalArgumentException | IllegalStateException malformed) {
                return null;
            }
        }
        Locale language = Route.isAsset(path) ? null : languages.wantedBy(request);
        return new PageQuery(new PageKey(path, page, language, BufferedResponse.acceptsGzip(request)), others);
    }

    private static boolean isPageNumber(Fields.Field field) {
        return field.getName().equals(PAGE)
                && !field.hasMultipleValues()
                && NUMBER.matcher(field.getValue()).matches();
    }

    /** Whether a page that reads these parameters is the same with this query as without its other parameters. */
    boolean isAnsweredDespite(Predicate<String> readParameters) {
        return otherParameters.isEmpty() || otherParameters.stream().noneMatch(readParameters);
    }
}
