package blog.daybook.reading;

import blog.daybook.platform.Requests;
import blog.daybook.posts.queries.PublicPosts;
import blog.daybook.posts.redirects.RedirectResolver;
import blog.daybook.site.Addresses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;

/** Finds where an address that has no page leads: to the one 301 that ends at today's address. */
@Component
public class RedirectResponses {

    private final RedirectResolver resolver;
    private final PublicPosts posts;

    RedirectResponses(RedirectResolver resolver, PublicPosts posts) {
        this.resolver = resolver;
        this.posts = posts;
    }

    public static String decodedPath(HttpServletRequest request) {
        return RedirectResolver.decoded(Requests.path(request));
    }

    Optional<String> find(HttpServletRequest request) {
        return resolver.targetOf(Requests.path(request), request.getQueryString());
    }

    /** An imported blog may have had {@code /posts/ID} addresses too, and links to those came first. */
    public Optional<String> ofPost(long id) {
        return resolver.storedTargetOf("/posts/" + id)
                .or(() -> posts.withId(id)
                        .map(post -> Addresses.encode(post.card().path())));
    }

    /** For the home page, which is an old address only with a query such as {@code ?p=123}. */
    public Optional<String> byQuery(HttpServletRequest request) {
        return request.getQueryString() == null ? Optional.empty() : find(request);
    }

    /** A permanent redirect to an encoded address. Browsers must ask again, since a post can move back. */
    public ModelAndView redirect(String target) {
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
}
