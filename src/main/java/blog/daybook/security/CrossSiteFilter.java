package blog.daybook.security;

import blog.daybook.platform.Refusal;
import blog.daybook.platform.Requests;
import blog.daybook.routes.Route;
import blog.daybook.site.Addresses;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses writes that a browser says another site has started. Scripts send neither header, and pass. */
final class CrossSiteFilter extends OncePerRequestFilter {

    private final Addresses addresses;

    CrossSiteFilter(Addresses addresses) {
        this.addresses = addresses;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        // A link from a mail holds a secret that another site cannot know, and webmail may post to it.
        if (Requests.isRead(request) || isFromThisSite(request) || Route.of(request) == Route.MAIL_LINK) {
            chain.doFilter(request, response);
        } else {
            Requests.refuse(request, response, new Refusal(HttpStatus.FORBIDDEN, "error.crossSite", 0));
        }
    }

    private boolean isFromThisSite(HttpServletRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        String origin = request.getHeader(HttpHeaders.ORIGIN);
        return origin == null
                || origin.equalsIgnoreCase(addresses.origin())
                || origin.equalsIgnoreCase(request.getScheme() + "://" + request.getHeader(HttpHeaders.HOST));
    }
}
