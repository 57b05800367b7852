package blog.daybook.security;

import static java.util.Objects.requireNonNullElse;

import blog.daybook.text.Text;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpHeaders;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.stereotype.Component;

/** Limits failed sign-ins by address. It never counts by account, because a stranger could then lock an author out. */
@Component
public class SignInThrottle {

    private static final Logger LOG = LoggerFactory.getLogger(SignInThrottle.class);
    private static final int KNOWN_CLIENT_MULTIPLIER = 5;

    private final AtomicBoolean warnedOfProxy = new AtomicBoolean();
    private final AddressLimit failures;

    /**
     * Clients that have signed in lately. Behind a proxy that is not trusted they share their address with every
     * stranger, so when its allowance is spent, each of them still has one of its own.
     */
    private final Cache<Client, AddressLimit.Allowance> knownClients = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterAccess(Duration.ofHours(12))
            .build();

    SignInThrottle(RateLimits limits) {
        this.failures = new AddressLimit(limits.failedSignInsPerMinute(), "error.signIns");
    }

    /**
     * Runs a check, and counts it as a failure if it throws {@link BadCredentialsException}. The checks of one address
     * run one at a time, so that guesses sent together cannot all pass before the first is counted.
     */
    public <T> T attempt(Client client, Supplier<T> check) {
        AddressLimit.Allowance allowance = allowanceOf(client);
        synchronized (allowance) {
            refuseIfSpent(allowance, client);
            try {
                T result = check.get();
                remember(client);
                return result;
            } catch (BadCredentialsException wrong) {
                allowance.spend();
                throw wrong;
            }
        }
    }

    /** For a request whose answer must not show whether it succeeded, such as one for a forgotten password. */
    public void countAsFailure(HttpServletRequest request) {
        if (!failures.of(request.getRemoteAddr()).spend()) {
            throw failures.refusal();
        }
    }

    /** A throttled client is refused even with the right password, or it could go on guessing. */
    void admitVerified(Client client) {
        refuseIfSpent(allowanceOf(client), client);
        remember(client);
    }

    private AddressLimit.Allowance allowanceOf(Client client) {
        AddressLimit.Allowance shared = failures.of(client.address());
        return shared.isSpent() ? requireNonNullElse(knownClients.getIfPresent(client), shared) : shared;
    }

    private void refuseIfSpent(AddressLimit.Allowance allowance, Client client) {
        if (!allowance.isSpent()) {
            return;
        }
        if (client.seemsToBeAProxy() && !warnedOfProxy.getAndSet(true)) {
            LOG.warn(
                    "Sign-ins from {} are throttled. If that is a proxy, name it in DAYBOOK_TRUSTED_PROXIES,"
                            + " or all its clients share one limit.",
                    client.address());
        }
        throw new LockedException("Too many failed sign-ins", failures.refusal());
    }

    private void remember(Client client) {
        knownClients.asMap().computeIfAbsent(client, unknown -> failures.newAllowance(KNOWN_CLIENT_MULTIPLIER));
    }

    /** What tells one client from another at the same address. */
    public record Client(
            String address,
            @Nullable String forwardedFor,
            @Nullable String browser,
            String username) {

        public static Client of(HttpServletRequest request, String username) {
            return new Client(
                    request.getRemoteAddr(),
                    request.getHeader(TrustedProxies.FORWARDED_FOR),
                    request.getHeader(HttpHeaders.USER_AGENT),
                    Text.key(username));
        }

        boolean seemsToBeAProxy() {
            return forwardedFor != null && !forwardedFor.contains(address);
        }
    }
}
