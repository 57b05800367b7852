package blog.daybook.security;

import blog.daybook.platform.Failure;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.security.web.util.matcher.IpAddressMatcher;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.util.WebUtils;

/** Takes the client's address from X-Forwarded-For, but only in requests from the proxies that an admin has named. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
public class TrustedProxies extends HttpFilter {

    public static final String FORWARDED_FOR = "X-Forwarded-For";

    private static final long serialVersionUID = 1L;
    private static final Pattern LITERAL =
            Pattern.compile("[0-9]{1,3}(\\.[0-9]{1,3}){3}|[\\p{XDigit}.]*:[\\p{XDigit}:.]*");

    private final transient List<IpAddressMatcher> proxies;

    /** Matching an address takes a tenth as long as sending a cached page. No reader's address is kept here. */
    private final transient Cache<String, @Nullable Boolean> knownProxies =
            Caffeine.newBuilder().maximumSize(1000).executor(Runnable::run).build();

    TrustedProxies(@Value("${daybook.trusted-proxies:}") String proxies) {
        this.proxies = Stream.of(proxies.split("[,\\s]+"))
                .filter(proxy -> !proxy.isEmpty())
                .map(TrustedProxies::parse)
                .toList();
    }

    private static IpAddressMatcher parse(String proxy) {
        String remedy = "DAYBOOK_TRUSTED_PROXIES cannot hold \"" + proxy
                + "\". List addresses or ranges, such as 127.0.0.1,10.0.0.0/8.";
        if (!isLiteral(proxy.replaceFirst("/[0-9]+$", ""))) {
            throw new Failure(remedy);
        }
        try {
            return new IpAddressMatcher(proxy);
        } catch (IllegalArgumentException e) {
            throw new Failure(remedy, e);
        }
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        String peer = withoutBrackets(request.getRemoteAddr());
        boolean proxied = isTrusted(peer);
        String client = proxied ? clientBehind(peer, Collections.list(request.getHeaders(FORWARDED_FOR))) : peer;
        boolean https = proxied && "https".equalsIgnoreCase(request.getHeader("X-Forwarded-Proto"));
        chain.doFilter(new ForwardedRequest(request, client, https), response);
    }

    /** The address of the proxy that says that it has forwarded this request, if nobody has named it as trusted. */
    public Optional<String> untrustedProxyOf(HttpServletRequest request) {
        boolean forwarded = Stream.of(FORWARDED_FOR, "Forwarded", "X-Forwarded-Proto", "X-Real-IP")
                .anyMatch(header -> request.getHeader(header) != null);
        return Optional.ofNullable(WebUtils.getNativeRequest(request, ForwardedRequest.class))
                .map(wrapper -> withoutBrackets(wrapper.getRequest().getRemoteAddr()))
                .filter(peer -> forwarded && !isTrusted(peer));
    }

    /** Each proxy adds the address that it saw, so the client is the last one that is not a trusted proxy itself. */
    public String clientBehind(String peer, List<String> headers) {
        String[] hops = StringUtils.tokenizeToStringArray(String.join(",", headers), ",");
        String client = peer;
        for (int index = hops.length - 1; index >= 0 && isTrusted(client); index--) {
            client = withoutBrackets(hops[index]);
        }
        return client;
    }

    private boolean isTrusted(String address) {
        return !proxies.isEmpty() && knownProxies.get(address, unknown -> isListed(unknown) ? true : null) != null;
    }

    private boolean isListed(String address) {
        try {
            return isLiteral(address) && proxies.stream().anyMatch(proxy -> proxy.matches(address));
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    /** Anything else would be looked up as a host name. */
    private static boolean isLiteral(String address) {
        return LITERAL.matcher(address).matches()
                && (address.contains(":")
                        || Stream.of(address.split("\\.")).allMatch(part -> Integer.parseInt(part) < 256));
    }

    private static String withoutBrackets(String address) {
        return address.startsWith("[") && address.endsWith("]") ? address.substring(1, address.length() - 1) : address;
    }

    private static final class ForwardedRequest extends HttpServletRequestWrapper {

        private final String client;
        private final boolean https;

        ForwardedRequest(HttpServletRequest request, String client, boolean https) {
            super(request);
            this.client = client;
            this.https = https;
        }

        @Override
        public String getRemoteAddr() {
            return client;
        }

        @Override
        public String getScheme() {
            return https ? "https" : super.getScheme();
        }

        @Override
        public boolean isSecure() {
            return https || super.isSecure();
        }
    }
}
