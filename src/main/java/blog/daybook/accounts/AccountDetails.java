package blog.daybook.accounts;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.userdetails.User;

/** An account as Spring Security sees it while it checks the password. */
public final class AccountDetails extends User {

    private static final long serialVersionUID = 1L;

    private final transient SignedIn signedIn;

    public AccountDetails(SignedIn signedIn, @Nullable String passwordHash) {
        super(signedIn.username(), passwordHash, AuthorityUtils.createAuthorityList("ROLE_" + signedIn.role()));
        this.signedIn = signedIn;
    }

    /** The principal that controllers get once the password has been accepted. */
    public SignedIn signedIn() {
        return signedIn;
    }
}
