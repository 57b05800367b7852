package blog.daybook.transfer.formats.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.http.HttpTester;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.LocalConnector;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.component.LifeCycle;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Asks the blog's controllers for what a reader would get, through a Jetty server that exists only in memory and opens
 * no port. The blog's own server would make the export queue among readers, and would fill the page cache.
 */
public final class PageRenderer implements AutoCloseable {

    private final Server server = new Server();
    private final LocalConnector connector;
    private final String subPath;
    private final Locale language;

    public PageRenderer(WebApplicationContext context, String subPath, Locale language) {
        this.subPath = subPath;
        this.language = language;

        // A context that is passed to the constructor instead would be closed when this server stops.
        DispatcherServlet dispatcher = new DispatcherServlet();
        dispatcher.setApplicationContext(context);
        dispatcher.setPublishEvents(false);
        ServletContextHandler servlets = new ServletContextHandler(subPath.isEmpty() ? "/" : subPath);
        servlets.addServlet(dispatcher, "/");

        // Old blogs have addresses with a doubled slash or a literal percent sign.
        servlets.getServletHandler().setDecodeAmbiguousURIs(true);
        HttpConfiguration http = new HttpConfiguration();
        http.setUriCompliance(UriCompliance.UNSAFE);
        http.setRedirectUriCompliance(UriCompliance.UNSAFE);

        connector = new LocalConnector(server, new HttpConnectionFactory(http));
        connector.setIdleTimeout(0);
        server.addConnector(connector);
        server.setHandler(servlets);
        LifeCycle.start(server);
    }

    @SuppressWarnings("ArrayRecordComponent") // It is read once and never compared.
    public record Answer(int status, String location, boolean html, byte[] body) {}

    /** The address is percent-encoded, and has no sub-path. */
    public Answer get(String address) throws IOException {
        HttpTester.Response response = send(address);
        if (response == null || HttpStatusCode.valueOf(response.getStatus()).is5xxServerError()) {
            throw new IOException("Cannot render " + address);
        }
        return new Answer(
                response.getStatus(),
                requireNonNullElse(response.get(HttpHeaders.LOCATION), ""),
                StringUtils.startsWithIgnoreCase(response.get(HttpHeaders.CONTENT_TYPE), MediaType.TEXT_HTML_VALUE),
                requireNonNullElse(response.getContentBytes(), new byte[0]));
    }

    private HttpTester.@Nullable Response send(String address) throws IOException {
        String request = "GET %s HTTP/1.1\r\nHost: localhost\r\nAccept-Language: %s\r\nConnection: close\r\n\r\n"
                .formatted(subPath + address, language.toLanguageTag());
        try {
            ByteBuffer response = connector.getResponse(UTF_8.encode(request), 10, TimeUnit.MINUTES);
            return response == null ? null : HttpTester.parseResponse(response);
        } catch (Exception e) {
            throw new IOException("Cannot render " + address, e);
        }
    }

    @Override
    public void close() {
        LifeCycle.stop(server);
    }
}
