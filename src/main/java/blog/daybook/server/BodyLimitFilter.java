package blog.daybook.server;

import blog.daybook.platform.Refusal;
import blog.daybook.platform.Requests;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body that is known to be too large, with an error page that names the limit. */
@Component
@Order(Requests.BEFORE_SECURITY + 1)
class BodyLimitFilter extends OncePerRequestFilter {

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws ServletException, IOException {
        if (request.getAttribute(LimitedRequest.REFUSAL) instanceof Refusal tooLarge) {
            Requests.refuse(request, response, tooLarge);
        } else {
            chain.doFilter(request, response);
        }
    }
}
