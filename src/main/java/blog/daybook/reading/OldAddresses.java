package blog.daybook.reading;

import static java.nio.charset.StandardCharsets.UTF_8;

import blog.daybook.platform.Requests;
import blog.daybook.posts.PublicPosts;
import blog.daybook.posts.Redirects;
import blog.daybook.site.Addresses;
import blog.daybook.text.Text;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;
import org.springframework.web.util.UriUtils;

/** Finds where an address that has no page leads: to the one 301 that ends at today's address. */
@Component
@ConditionalOnWebApplication
class OldAddresses {

    private static final int MOST_PARAMETERS_TRIED = 4;
    private static final Pattern LIST_WITHOUT_SLASH =
            Pattern.compile("/([1-9][0-9]{3}(/[0-9]{2}){0,2}|archive|tags|(tags|authors)/[^/.]+)");

    private static final Pattern TERM = Pattern.compile(
            ".*/(category|categories|tag|author)/(?:[^/]++/){0,9}?([^/]++(?:/feed)?)(?:/page/[0-9]++)?/?$");
    private static final Pattern PERIOD = Pattern.compile(
            "(?:/index\\.php|/archives|/date){1,3}(/(?:19|20)[0-9]{2}(?=/)(?:/[0-9]{2}){0,2})(?:/page/[0-9]++)?/?");
    private static final Pattern PAGE = Pattern.compile("(?:/archives)?/page/([1-9][0-9]{0,5})/?");

    private final Redirects redirects;
    private final PublicPosts posts;

    OldAddresses(Redirects redirects, PublicPosts posts) {
        this.redirects = redirects;
        this.posts = posts;
    }

    static String decodedPath(HttpServletRequest request) {
        return decoded(Requests.path(request));
    }

    Optional<String> find(HttpServletRequest request) {
        String path = decodedPath(request);
        String tidied = Text.key(path.endsWith("/") ? path : path + "/");
        return byQuery(request)
                .or(() -> posts.at(tidied)
                        .filter(post -> !tidied.equals(path))
                        .map(post -> withQuery(Addresses.encode(tidied), request)))
                .or(() -> redirects.targetOf(path))
                .or(() -> path.matches("/tags/[^/]+/feed\\.xml")
                        ? redirects.targetOf(path.replace("feed.xml", "")).map(tag -> tag + "feed.xml")
                        : Optional.empty())
                .or(() -> LIST_WITHOUT_SLASH.matcher(path).matches()
                        ? Optional.of(withQuery(Addresses.encode(path + "/"), request))
                        : Optional.empty())
                .or(() -> ofAnotherEnginesList(path))
                .filter(target -> !target.equals(Requests.path(request)));
    }

    /** WordPress and Hexo put prefixes, parent categories and page numbers around the address of a list. */
    private Optional<String> ofAnotherEnginesList(String path) {
        return rewritten(path, TERM, "/$1/$2")
                .flatMap(redirects::targetOf)
                .or(() -> rewritten(path, PERIOD, "$1/"))
                .or(() -> rewritten(path, PAGE, "/?page=$1"));
    }

    private static Optional<String> rewritten(String path, Pattern pattern, String replacement) {
        return Optional.of(pattern.matcher(path))
                .filter(Matcher::matches)
                .map(found -> found.replaceFirst(replacement));
    }

    /** An imported blog may have had {@code /posts/ID} addresses too, and links to those came first. */
    Optional<String> ofPost(long id) {
        return redirects
                .targetOf("/posts/" + id)
                .or(() -> posts.withId(id)
                        .map(post -> Addresses.encode(post.card().path())));
    }

    /** Tries the whole query, then each parameter alone: links gather tracking parameters on their way. */
    Optional<String> byQuery(HttpServletRequest request) {
        String query = request.getQueryString();
        if (query == null) {
            return Optional.empty();
        }
        return Stream.concat(Stream.of(query), Arrays.stream(query.split("&")).limit(MOST_PARAMETERS_TRIED))
                .filter(part -> !part.startsWith("page=") && !part.startsWith("utm_"))
                .distinct()
                .flatMap(part -> redirects.targetOf(decodedPath(request) + "?" + decoded(part)).stream())
                .findFirst();
    }

    /** A permanent redirect to an encoded address. Browsers must ask again, since a post can move back. */
    ModelAndView redirect(String target) {
        RedirectView view = new RedirectView(target, true) {
            @Override
            protected void prepareResponse(HttpServletRequest request, HttpServletResponse response) {
                response.setHeader(HttpHeaders.CACHE_CONTROL, "no-cache");
            }
        };
        view.setStatusCode(HttpStatus.MOVED_PERMANENTLY);
        view.setExpandUriTemplateVariables(false);
        view.setExposeModelAttributes(false);
        return new ModelAndView(view);
    }

    private static String withQuery(String path, HttpServletRequest request) {
        return request.getQueryString() == null ? path : path + "?" + request.getQueryString();
    }

    private static String decoded(String encoded) {
        try {
            return Text.storable(UriUtils.decode(encoded, UTF_8));
        } catch (IllegalArgumentException e) {
            return encoded;
        }
    }
}
