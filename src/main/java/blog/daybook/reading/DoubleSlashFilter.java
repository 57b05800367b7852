package blog.daybook.reading;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Old blogs have links with a doubled slash. Everything after this, the security rules too, sees a single one. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 1)
class DoubleSlashFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(request.getRequestURI().contains("//") ? new SingleSlashes(request) : request, response);
    }

    private static final class SingleSlashes extends HttpServletRequestWrapper {

        SingleSlashes(HttpServletRequest request) {
            super(request);
        }

        @Override
        public String getRequestURI() {
            return super.getRequestURI().replaceAll("/{2,}", "/");
        }

        @Override
        public String getServletPath() {
            return super.getServletPath().replaceAll("/{2,}", "/");
        }
    }
}
