package blog.daybook.pagecache;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Enumeration;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;

/** Notes which query parameters a page reads, so that the page cache can ignore all the others. */
@Component
@Order(Ordered.LOWEST_PRECEDENCE)
class ReadParametersFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        chain.doFilter(
                request.getAttribute(PageNotes.ATTRIBUTE) instanceof PageNotes notes
                        ? new WatchedRequest(request, notes)
                        : request,
                response);
    }

    private static final class WatchedRequest extends HttpServletRequestWrapper {

        private final PageNotes notes;

        WatchedRequest(HttpServletRequest request, PageNotes notes) {
            super(request);
            this.notes = notes;
        }

        @Override
        public @Nullable String getParameter(String name) {
            notes.reads(name);
            return super.getParameter(name);
        }

        @Override
        public String @Nullable [] getParameterValues(String name) {
            notes.reads(name);
            return super.getParameterValues(name);
        }

        @Override
        public Enumeration<String> getParameterNames() {
            notes.reads(name -> true);
            return super.getParameterNames();
        }

        @Override
        public Map<String, String[]> getParameterMap() {
            notes.reads(name -> true);
            return super.getParameterMap();
        }
    }
}
