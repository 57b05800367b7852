package blog.daybook.security;

import static java.util.Objects.requireNonNull;

import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.changes.Change;
import blog.daybook.server.CredentialsCheck;
import blog.daybook.text.Secrets;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.springframework.context.event.EventListener;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.core.Authentication;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Checks HTTP Basic credentials. They come with every request, so good ones are remembered and not hashed again. */
@Component
class BasicAuthenticationManager implements AuthenticationManager, CredentialsCheck {

    private final AuthenticationManager providers;
    private final SignInThrottle throttle;

    private final Cache<String, Authentication> verified = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    /** A new salt makes every remembered key useless, including that of a verification that is still under way. */
    private volatile String salt = Secrets.random(32);

    BasicAuthenticationManager(AccountDetailsService accounts, PasswordEncoder encoder, SignInThrottle throttle) {
        this.providers = new ProviderManager(
                new AppPasswordAuthenticationProvider(accounts), new PasswordAuthenticationProvider(accounts, encoder));
        this.throttle = throttle;
    }

    @Override
    public Authentication authenticate(Authentication attempt) {
        SignInThrottle.Client client = (SignInThrottle.Client) requireNonNull(attempt.getDetails());
        Authentication remembered = verified.getIfPresent(keyOf(attempt));
        if (remembered == null) {
            return throttle.attempt(client, () -> verify(attempt));
        }
        throttle.admitVerified(client);
        return remembered;
    }

    /** Another request may have verified the same credentials while this one waited at the throttle. */
    private Authentication verify(Authentication attempt) {
        String key = keyOf(attempt);
        Authentication result = verified.getIfPresent(key);
        if (result == null) {
            result = providers.authenticate(attempt);
            verified.put(key, result);
        }
        return result;
    }

    @Override
    public Verdict check(Request request) {
        try {
            Authentication attempt =
                    BasicHeaderConverter.read(request.getHeaders().get(HttpHeader.AUTHORIZATION));
            if (attempt == null) {
                return Verdict.NONE;
            }
            return verified.getIfPresent(keyOf(attempt)) == null ? Verdict.UNCHECKED : Verdict.RIGHT;
        } catch (BadCredentialsException malformed) {
            return Verdict.UNCHECKED;
        }
    }

    private String keyOf(Authentication attempt) {
        return Secrets.sha256(salt + attempt.getName() + ":" + attempt.getCredentials());
    }

    @EventListener
    void forgetWhenAnAccountChanges(Change change) {
        if (change.concerns(Change.Subject.ACCOUNT)) {
            salt = Secrets.random(32);
        }
    }
}
