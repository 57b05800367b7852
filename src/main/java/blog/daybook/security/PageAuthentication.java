package blog.daybook.security;

import static java.util.Objects.requireNonNull;

import blog.daybook.accounts.AccountDetails;
import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.accounts.SecondFactors;
import blog.daybook.accounts.SignedIn;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;

/** Checks what is typed into the sign-in pages. The checks throw {@link LockedException} when they are throttled. */
@Component
public class PageAuthentication {

    private final AuthenticationManager passwords;
    private final SecondFactors secondFactors;
    private final SignInThrottle throttle;

    PageAuthentication(
            AccountDetailsService accounts,
            PasswordEncoder encoder,
            SecondFactors secondFactors,
            SignInThrottle throttle) {
        DaoAuthenticationProvider provider = new DaoAuthenticationProvider(accounts);
        provider.setPasswordEncoder(encoder);
        this.passwords = new ProviderManager(provider);
        this.secondFactors = secondFactors;
        this.throttle = throttle;
    }

    /** Throws {@link BadCredentialsException} unless this is the account's own password. */
    public AccountDetails checkPassword(String username, String password, HttpServletRequest request) {
        Authentication result = throttle.attempt(
                SignInThrottle.Client.of(request, username),
                () -> passwords.authenticate(UsernamePasswordAuthenticationToken.unauthenticated(username, password)));
        return (AccountDetails) requireNonNull(result.getPrincipal());
    }

    /** For a change that a session alone must not be enough for. A wrong password counts as a failed sign-in. */
    public boolean isPassword(SignedIn account, String password, HttpServletRequest request) {
        try {
            checkPassword(account.username(), password, request);
            return true;
        } catch (BadCredentialsException wrong) {
            return false;
        }
    }

    /** Codes are throttled under a client name of their own, so that a right password earns no more guesses. */
    public boolean checkCode(SignedIn account, String code, HttpServletRequest request) {
        try {
            return throttle.attempt(SignInThrottle.Client.of(request, "code of " + account.username()), () -> {
                if (!secondFactors.spend(account.id(), code)) {
                    throw new BadCredentialsException("Wrong code");
                }
                return true;
            });
        } catch (BadCredentialsException wrong) {
            return false;
        }
    }
}
