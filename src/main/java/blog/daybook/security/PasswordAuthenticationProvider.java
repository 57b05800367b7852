package blog.daybook.security;

import blog.daybook.accounts.AccountDetails;
import blog.daybook.accounts.AccountDetailsService;
import blog.daybook.accounts.SignedIn;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.dao.DaoAuthenticationProvider;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.crypto.password.PasswordEncoder;

/** Checks an account's own password for HTTP Basic, and makes {@link SignedIn} the principal. */
final class PasswordAuthenticationProvider extends DaoAuthenticationProvider {

    PasswordAuthenticationProvider(AccountDetailsService accounts, PasswordEncoder encoder) {
        super(accounts);
        setPasswordEncoder(encoder);
        setPostAuthenticationChecks(PasswordAuthenticationProvider::refuseIfACodeIsNeeded);
    }

    /** Basic cannot carry a code. The answer is that for a wrong password, so it confirms no guess. */
    private static void refuseIfACodeIsNeeded(UserDetails user) {
        if (((AccountDetails) user).hasSecondFactor()) {
            throw new BadCredentialsException("The account has a second factor");
        }
    }

    @Override
    protected Authentication createSuccessAuthentication(Object principal, Authentication attempt, UserDetails user) {
        return super.createSuccessAuthentication(((AccountDetails) user).signedIn(), attempt, user);
    }
}
