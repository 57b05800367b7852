package blog.daybook.security;

import blog.daybook.accounts.AccountDetails;
import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.accounts.SignedIn;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Checks an account's own password. It differs from Spring's provider only in making {@link SignedIn} the principal. */
final class PasswordAuthenticationProvider extends DaoAuthenticationProvider {

    PasswordAuthenticationProvider(AccountDetailsService accounts, PasswordEncoder encoder) {
        super(accounts);
        setPasswordEncoder(encoder);
    }

    @Override
    protected Authentication createSuccessAuthentication(Object principal, Authentication attempt, UserDetails user) {
        return super.createSuccessAuthentication(((AccountDetails) user).signedIn(), attempt, user);
    }
}
