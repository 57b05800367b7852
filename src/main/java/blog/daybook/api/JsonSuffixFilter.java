package blog.daybook.api;

import blog.daybook.platform.Requests;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** Turns a request that speaks JSON into one for the {@code .json} address, so that all that follows knows one form. */
@Component
@ConditionalOnWebApplication
@Order(Requests.BEFORE_SECURITY)
class JsonSuffixFilter extends HttpFilter {

    private static final long serialVersionUID = 1L;
    private static final Pattern RESOURCE = Pattern.compile("/(tags|media|posts(/[0-9]+(/comments(/[0-9]+)?)?)?)/?");

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (!RESOURCE.matcher(Requests.path(request)).matches() || !Requests.speaksJson(request)) {
            chain.doFilter(request, response);
            return;
        }
        String uri = StringUtils.trimTrailingCharacter(request.getRequestURI(), '/') + ".json";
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
