package blog.daybook.security;

import blog.daybook.accounts.Credentials;
import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.Requests;
import blog.daybook.text.Decoding;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Base64;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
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
@ConditionalOnWebApplication
class SignIn implements AuthenticationManager, AuthenticationEntryPoint {

    private static final Logger LOG = LoggerFactory.getLogger(SignIn.class);
    private static final String SCHEME = "Basic ";

    private final AtomicBoolean warnedOfProxy = new AtomicBoolean();
    private final Credentials credentials;
    private final AddressLimit failures;

    SignIn(Credentials credentials, RateLimits limits) {
        this.credentials = credentials;
        this.failures = new AddressLimit(limits.failedSignInsPerMinute(), "error.signIns");
    }

    static boolean hasHappened() {
        return SecurityContextHolder.getContext().getAuthentication() != null;
    }

    Filter filter() {
        BasicAuthenticationFilter filter = new BasicAuthenticationFilter(this, this);
        filter.setAuthenticationConverter(SignIn::read);
        return filter;
    }

    /** Browsers send UTF-8, and many scripts Latin-1. */
    private static @Nullable Authentication read(HttpServletRequest request) {
        String header = request.getHeader(HttpHeaders.AUTHORIZATION);
        if (header == null || !StringUtils.startsWithIgnoreCase(header, SCHEME)) {
            return null;
        }
        try {
            String[] pair = Decoding.decode(Base64.getDecoder()
                            .decode(header.substring(SCHEME.length()).strip()))
                    .split(":", 2);
            var token = UsernamePasswordAuthenticationToken.unauthenticated(pair[0], pair.length == 2 ? pair[1] : "");
            token.setDetails(request.getRemoteAddr());
            return token;
        } catch (IllegalArgumentException e) {
            throw new BadCredentialsException("Not Base64", e);
        }
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        String username = attempt.getName();
        String password = String.valueOf(attempt.getCredentials());
        AddressLimit.Allowance allowance = failures.of(String.valueOf(attempt.getDetails()));
        requireSome(allowance);
        SignedIn who =
                credentials.remembered(username, password).orElseGet(() -> verify(username, password, allowance));
        return UsernamePasswordAuthenticationToken.authenticated(
                who, null, AuthorityUtils.createAuthorityList("ROLE_" + who.role()));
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
            if (request.getHeader("X-Forwarded-For") != null && !warnedOfProxy.getAndSet(true)) {
                LOG.warn(
                        "Sign-ins from {} are throttled. If that is a proxy, name it in DAYBOOK_TRUSTED_PROXIES, or all its clients share one limit.",
                        request.getRemoteAddr());
            }
            Requests.refuse(request, response, failures.refusal());
        } else {
            response.sendError(HttpStatus.UNAUTHORIZED.value());
        }
    }
}
