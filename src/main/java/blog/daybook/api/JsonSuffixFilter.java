package blog.daybook.api;

import blog.daybook.platform.Requests;
import blog.daybook.routes.Route;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Adds {@code .json} to the address of a request that sends or accepts JSON, so that each resource has one route. */
@Component
@Order(Requests.BEFORE_SECURITY)
class JsonSuffixFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!Route.hasJsonForm(Requests.path(request)) || !Requests.speaksJson(request)) {
            chain.doFilter(request, response);
            return;
        }
        String uri = Route.jsonFormOf(request.getRequestURI());
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        chain.doFilter(
                new HttpServletRequestWrapper(request) {
                    @Override
                    public String getRequestURI() {
                        return uri;
                    }
                },
                response);
    }
}
