package blog.daybook.security;

import blog.daybook.platform.Failure;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.util.NetMaskSet;
import org.apache.catalina.valves.RemoteIpValve;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Takes the client's address from X-Forwarded-For, but only in requests from the proxies that an admin has named. */
@Component
@ConditionalOnWebApplication
class TrustedProxies implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private final List<String> ranges;

    TrustedProxies(@Value("${daybook.trusted-proxies:}") String proxies) {
        ranges = Stream.of(proxies.split("[,\\s]+"))
                .filter(proxy -> !proxy.isEmpty())
                .map(TrustedProxies::asRange)
                .toList();
    }

    @Override
    public void customize(TomcatServletWebServerFactory tomcat) {
        if (!ranges.isEmpty()) {
            RemoteIpValve valve = new RemoteIpValve();
            valve.setInternalProxies(String.join(",", ranges));
            tomcat.addEngineValves(valve);
        }
    }

    /** Tomcat takes a list without a slash in it for a regular expression. */
    private static String asRange(String proxy) {
        String range = proxy.contains("/") ? proxy : proxy + (proxy.contains(":") ? "/128" : "/32");
        if (!range.matches("([0-9.]+|[\\p{XDigit}.]*:[\\p{XDigit}:.]*)/\\d+")
                || !new NetMaskSet().addAll(range).isEmpty()) {
            throw new Failure("DAYBOOK_TRUSTED_PROXIES cannot hold \"" + proxy
                    + "\". List addresses or ranges, such as 127.0.0.1,10.0.0.0/8.");
        }
        return range;
    }
}
