package blog.daybook.security;

import blog.daybook.site.Addresses;
import java.net.InetAddress;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.web.server.Ssl;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Warns if other machines can reach the blog over plain HTTP, where Basic sends every password unencrypted. */
@Component
public class PlainHttpWarning {

    private static final Logger LOG = LoggerFactory.getLogger(PlainHttpWarning.class);

    private final Addresses addresses;
    private final ServerProperties server;

    PlainHttpWarning(Addresses addresses, ServerProperties server) {
        this.addresses = addresses;
        this.server = server;
    }

    @EventListener(ApplicationReadyEvent.class)
    void warn() {
        if (!Ssl.isEnabled(server.getSsl()) && isExposed(addresses.origin(), server.getAddress())) {
            LOG.warn("Other machines can reach this blog over plain HTTP, where passwords travel unencrypted."
                    + " Put an HTTPS proxy in front of it, and set DAYBOOK_BASE_URL to the https:// address.");
        }
    }

    /** A null address means every interface. */
    static boolean isExposed(String origin, @Nullable InetAddress listening) {
        boolean localSocket = listening != null && listening.isLoopbackAddress();
        return origin.startsWith("http:") && !(isLocal(origin) && localSocket);
    }

    /** Whether this plain HTTP origin means the computer that it is typed on. */
    public static boolean isLocal(String origin) {
        return origin.matches("http://(([^/]+\\.)?localhost|127(\\.\\d+){3}|\\[::1])(:\\d+)?");
    }
}
