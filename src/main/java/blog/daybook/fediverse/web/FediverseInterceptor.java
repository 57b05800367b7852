package blog.daybook.fediverse.web;

import static java.util.Objects.requireNonNull;

import blog.daybook.fediverse.content.SharedPosts;
import blog.daybook.platform.NotFound;
import blog.daybook.platform.Requests;
import blog.daybook.routes.Route;
import blog.daybook.site.Site;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.node.ObjectNode;

/**
 * Applies the switch. While the fediverse is off, none of its addresses is found. While it is on, the home page and the
 * posts' pages answer a request for ActivityPub, and readers' templates get {@link FediverseView} as {@code fediverse}.
 */
@Component
class FediverseInterceptor implements HandlerInterceptor, WebMvcConfigurer {

    private final SharedPosts posts;
    private final ServedDocuments served;
    private final FediverseView view;
    private final Site site;

    FediverseInterceptor(SharedPosts posts, ServedDocuments served, FediverseView view, Site site) {
        this.posts = posts;
        this.served = served;
        this.view = view;
        this.site = site;
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws IOException {
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            return true;
        }
        Route route = Route.of(request);
        if ((route == Route.INBOX || route == Route.ACTIVITY_PUB)
                && !site.settings().fediverse()) {
            throw new NotFound();
        }
        Optional<ObjectNode> document = documentFor(request, route);
        if (document.isPresent()) {
            ResponseEntity<byte[]> answer = ActivityResponses.of(document.get());
            answer.getHeaders().toSingleValueMap().forEach(response::setHeader);
            response.getOutputStream().write(requireNonNull(answer.getBody()));
        }
        return document.isEmpty();
    }

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView page) {
        if (page != null && site.settingsOrLastKnown().fediverse()) {
            page.addObject("fediverse", view);
        }
    }

    private Optional<ObjectNode> documentFor(HttpServletRequest request, Route route) {
        if (!Requests.prefersActivityPub(request.getHeader(HttpHeaders.ACCEPT))
                || !site.settings().fediverse()) {
            return Optional.empty();
        }
        String path = Requests.path(request);
        if (route == Route.CONTENT) {
            return posts.atPath(path).map(served::article);
        }
        // With a query, the home page can be the old address of a post.
        boolean home = route == Route.LIST && path.equals("/") && request.getQueryString() == null;
        return home ? Optional.of(served.actor()) : Optional.empty();
    }
}
