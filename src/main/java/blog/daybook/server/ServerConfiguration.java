package blog.daybook.server;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.http.HttpCompliance;
import org.eclipse.jetty.http.UriCompliance;
import org.eclipse.jetty.http.UriCompliance.Violation;
import org.eclipse.jetty.server.Connector;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.springframework.boot.jetty.servlet.JettyServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class ServerConfiguration {

    /** Old blogs have addresses with a doubled slash or a literal percent sign. */
    private static final UriCompliance OLD_ADDRESSES = UriCompliance.DEFAULT.with(
            "OLD_ADDRESSES", Violation.AMBIGUOUS_EMPTY_SEGMENT, Violation.AMBIGUOUS_PATH_ENCODING);

    /** Without a limit, the system would keep megabytes for each client that has stopped reading. */
    private static final int SEND_BUFFER_BYTES = 256 * 1024;

    private static final int MOST_SELECTORS = 8;
    private static final int CONNECTIONS_WAITING_TO_BE_ACCEPTED = 2048;
    private static final Duration LONGEST_PAUSE_AT_STOP = Duration.ofSeconds(10);
    private static final Duration IDLE_TIMEOUT_WHEN_FULL = Duration.ofSeconds(5);

    /** The threads that read the sockets also send the cached pages, so each core gets one. Jetty would start half as many. */
    @Bean
    WebServerFactoryCustomizer<JettyServletWebServerFactory> selectors() {
        return factory -> {
            if (factory.getSelectors() < 0) {
                factory.setSelectors(
                        Math.min(MOST_SELECTORS, Runtime.getRuntime().availableProcessors()));
            }
        };
    }

    /** Spring sorts the handlers by their {@link HandlerOrder}. */
    @Bean
    WebServerFactoryCustomizer<JettyServletWebServerFactory> jetty(List<Handler.Wrapper> handlers, PlainErrors errors) {
        return factory -> factory.addServerCustomizers(server -> {
            Stream.of(server.getConnectors()).forEach(ServerConfiguration::configure);
            server.getBeans(NetworkConnectionLimit.class)
                    .forEach(limit -> limit.setEndPointIdleTimeout(IDLE_TIMEOUT_WHEN_FULL.toMillis()));
            server.getDescendants(ServletContextHandler.class)
                    .forEach(context -> context.getServletHandler().setDecodeAmbiguousURIs(true));
            server.setErrorHandler(errors);
            wrap(server, handlers);
        });
    }

    private static void configure(Connector connector) {
        HttpConfiguration http =
                connector.getConnectionFactory(HttpConnectionFactory.class).getHttpConfiguration();
        http.setUriCompliance(OLD_ADDRESSES);
        // A sloppy Accept-Language is no reason to refuse a reader.
        http.setHttpCompliance(http.getHttpCompliance()
                .with(
                        "SLOPPY_LISTS",
                        HttpCompliance.Violation.BAD_QUOTES_IN_TOKEN,
                        HttpCompliance.Violation.WHITESPACE_IN_PARAMETER));
        http.setRedirectUriCompliance(UriCompliance.UNSAFE);
        // Jetty's cache of request headers takes 100 KB for each connection.
        http.setHeaderCacheSize(0);
        if (connector instanceof ServerConnector sockets) {
            sockets.setAcceptedSendBufferSize(SEND_BUFFER_BYTES);
            sockets.setAcceptQueueSize(CONNECTIONS_WAITING_TO_BE_ACCEPTED);
            // Jetty would cut off a request that pauses for a second while the server stops.
            sockets.setShutdownIdleTimeout(LONGEST_PAUSE_AT_STOP.toMillis());
        }
    }

    private static void wrap(Server server, List<Handler.Wrapper> outermostFirst) {
        for (int index = outermostFirst.size() - 1; index >= 0; index--) {
            Handler.Wrapper handler = outermostFirst.get(index);
            handler.setHandler(server.getHandler());
            server.setHandler(handler);
        }
        // Jetty assumes that handlers block for as long as they could be replaced at run time.
        server.setDynamic(false);
    }
}
