package blog.daybook.security;

import blog.daybook.accounts.AccountDetailsService;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;

/** Accepts an application password. It grants the account's role, but not Spring's password factor. */
final class AppPasswordAuthenticationProvider implements AuthenticationProvider {

    private final AccountDetailsService accounts;

    AppPasswordAuthenticationProvider(AccountDetailsService accounts) {
        this.accounts = accounts;
    }

    /** Null leaves the attempt to the next provider. */
    @Override
    public @Nullable Authentication authenticate(Authentication attempt) {
        return accounts.findByAppPassword(attempt.getName(), String.valueOf(attempt.getCredentials()))
                .map(account -> UsernamePasswordAuthenticationToken.authenticated(
                        account.signedIn(), null, account.getAuthorities()))
                .orElse(null);
    }

    @Override
    public boolean supports(Class<?> type) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
    }
}
