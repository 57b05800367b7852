package blog.daybook.security;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import blog.daybook.accounts.Credentials;
import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.Requests;
import blog.daybook.server.CredentialsCheck;
import blog.daybook.text.Decoding;
import blog.daybook.text.Text;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.AuthenticationEntryPoint;
import org.springframework.security.web.authentication.www.BasicAuthenticationFilter;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;

/** HTTP Basic against the accounts in the database. Failures are throttled by address, never by account. */
@Component
class SignIn implements AuthenticationManager, AuthenticationEntryPoint, CredentialsCheck {

    private static final Logger LOG = LoggerFactory.getLogger(SignIn.class);
    private static final String SCHEME = "Basic ";
    private static final int KNOWN_CLIENTS_ALLOWANCE = 5;

    private final AtomicBoolean warnedOfProxy = new AtomicBoolean();
    private final Credentials credentials;
    private final AddressLimit failures;

    /**
     * Clients that have signed in lately. Behind a proxy that is not trusted they share their address with every
     * stranger, so when its allowance is spent, each of them still has one of its own.
     */
    private final Cache<Client, AddressLimit.Allowance> knownClients = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterAccess(Duration.ofHours(12))
            .build();

    SignIn(Credentials credentials, RateLimits limits) {
        this.credentials = credentials;
        this.failures = new AddressLimit(limits.failedSignInsPerMinute(), "error.signIns");
    }

    static boolean hasHappened() {
        return SecurityContextHolder.getContext().getAuthentication() != null;
    }

    Filter filter() {
        BasicAuthenticationFilter filter = new BasicAuthenticationFilter(this, this);
        filter.setAuthenticationConverter(request -> {
            UsernamePasswordAuthenticationToken token = read(request.getHeader(HttpHeaders.AUTHORIZATION));
            if (token != null) {
                token.setDetails(Client.of(request, token.getName()));
            }
            return token;
        });
        return filter;
    }

    /** Browsers send UTF-8, and many scripts Latin-1. */
    private static @Nullable UsernamePasswordAuthenticationToken read(@Nullable String header) {
        if (header == null || !StringUtils.startsWithIgnoreCase(header, SCHEME)) {
            return null;
        }
        try {
            String[] pair = Decoding.decode(Base64.getDecoder()
                            .decode(header.substring(SCHEME.length()).strip()))
                    .split(":", 2);
            return UsernamePasswordAuthenticationToken.unauthenticated(pair[0], pair.length == 2 ? pair[1] : "");
        } catch (IllegalArgumentException e) {
            throw new BadCredentialsException("Not Base64", e);
        }
    }

    @Override
    public Verdict check(Request request) {
        try {
            Authentication attempt = read(request.getHeaders().get(HttpHeader.AUTHORIZATION));
            if (attempt == null) {
                return Verdict.NONE;
            }
            return credentials
                            .remembered(attempt.getName(), String.valueOf(attempt.getCredentials()))
                            .isPresent()
                    ? Verdict.RIGHT
                    : Verdict.UNCHECKED;
        } catch (BadCredentialsException malformed) {
            return Verdict.UNCHECKED;
        }
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String username = attempt.getName();
        String password = String.valueOf(attempt.getCredentials());
        Client client = (Client) requireNonNull(attempt.getDetails());
        AddressLimit.Allowance allowance = allowanceOf(client);
        requireSome(allowance);
        SignedIn who =
                credentials.remembered(username, password).orElseGet(() -> verify(username, password, allowance));
        knownClients.asMap().computeIfAbsent(client, unknown -> failures.newAllowance(KNOWN_CLIENTS_ALLOWANCE));
        return UsernamePasswordAuthenticationToken.authenticated(
                who, null, AuthorityUtils.createAuthorityList("ROLE_" + who.role()));
    }

    private AddressLimit.Allowance allowanceOf(Client client) {
        AddressLimit.Allowance shared = failures.of(client.address());
        return shared.isSpent() ? requireNonNullElse(knownClients.getIfPresent(client), shared) : shared;
    }

    /** One at a time for each address, so that guesses sent together cannot all slip under the limit. */
    private SignedIn verify(String username, String password, AddressLimit.Allowance allowance) {
        synchronized (allowance) {
            requireSome(allowance);
            return credentials
                    .remembered(username, password)
                    .or(() -> credentials.verify(username, password))
                    .orElseThrow(() -> {
                        allowance.spend();
                        return new BadCredentialsException("Wrong name or password");
                    });
        }
    }

    private void requireSome(AddressLimit.Allowance allowance) {
        if (allowance.isSpent()) {
            throw new LockedException("Too many failed sign-ins");
        }
    }

    @Override
    public void commence(HttpServletRequest request, HttpServletResponse response, AuthenticationException cause)
            throws IOException {
        if (cause instanceof LockedException) {
            String forwarded = request.getHeader(TrustedProxies.FORWARDED_FOR);
            if (forwarded != null && !forwarded.contains(request.getRemoteAddr()) && !warnedOfProxy.getAndSet(true)) {
                LOG.warn(
                        "Sign-ins from {} are throttled. If that is a proxy, name it in DAYBOOK_TRUSTED_PROXIES, or all its clients share one limit.",
                        request.getRemoteAddr());
            }
            Requests.refuse(request, response, failures.refusal());
        } else {
            response.sendError(HttpStatus.UNAUTHORIZED.value());
        }
    }

    /** All that tells one client from another at the same address. */
    private record Client(
            String address,
            @Nullable String forwardedFor,
            @Nullable String browser,
            String username) {

        static Client of(HttpServletRequest request, String username) {
            return new Client(
                    request.getRemoteAddr(),
                    request.getHeader(TrustedProxies.FORWARDED_FOR),
                    request.getHeader(HttpHeaders.USER_AGENT),
                    Text.key(username));
        }
    }
}
