package blog.daybook.transfer.formats.html;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.transfer.model.OldAddress;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Locale;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletConfig;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.util.UriComponentsBuilder;

/** Asks the blog's own controllers for what a reader would get, within this process and through no socket. */
final class Pages {

    private final WebApplicationContext context;
    private final DispatcherServlet dispatcher;
    private final String subPath;
    private final Locale language;

    Pages(WebApplicationContext context, String subPath, Locale language) {
        this.context = context;
        this.subPath = subPath;
        this.language = language;
        this.dispatcher = new DispatcherServlet(context);
        dispatcher.setPublishContext(false);
        dispatcher.setPublishEvents(false);
        try {
            dispatcher.init(new MockServletConfig(context.getServletContext(), "export"));
        } catch (ServletException e) {
            throw new IllegalStateException(e);
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // It is read once and never compared.
    record Answer(int status, String location, boolean html, byte[] body) {}

    /** The address is encoded, and has no sub-path. */
    Answer get(String address) throws IOException {
        OldAddress parts = OldAddress.of(address);
        MockHttpServletRequest request =
                new MockHttpServletRequest(context.getServletContext(), "GET", subPath + parts.path());
        request.setContextPath(subPath);
        request.setServletPath(OldAddress.decode(parts.path()));
        request.addPreferredLocale(language);
        if (!parts.query().isEmpty()) {
            request.setQueryString(parts.query().substring(1));
            UriComponentsBuilder.newInstance()
                    .query(parts.query().substring(1))
                    .build()
                    .getQueryParams()
                    .toSingleValueMap()
                    .forEach(request::addParameter);
        }
        MockHttpServletResponse response = new MockHttpServletResponse();
        try {
            dispatcher.service(request, response);
        } catch (ServletException e) {
            throw new IOException("Cannot render " + address, e);
        }
        if (response.getStatus() >= HttpStatus.INTERNAL_SERVER_ERROR.value()) {
            throw new IOException("Cannot render " + address);
        }
        boolean html = StringUtils.startsWithIgnoreCase(response.getContentType(), MediaType.TEXT_HTML_VALUE);
        return new Answer(
                response.getStatus(),
                requireNonNullElse(response.getHeader(HttpHeaders.LOCATION), ""),
                html,
                response.getContentAsByteArray());
    }
}
