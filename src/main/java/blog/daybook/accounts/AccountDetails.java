package blog.daybook.accounts;

import org.jspecify.annotations.Nullable;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.userdetails.User;

/** An account as Spring Security sees it while it checks the password. */
public final class AccountDetails extends User {

    private static final long serialVersionUID = 1L;

    private final transient SignedIn signedIn;
    private final long credentialsVersion;
    private final boolean secondFactor;

    public AccountDetails(
            SignedIn signedIn, @Nullable String passwordHash, long credentialsVersion, boolean secondFactor) {
        super(signedIn.username(), passwordHash, AuthorityUtils.createAuthorityList("ROLE_" + signedIn.role()));
        this.signedIn = signedIn;
        this.credentialsVersion = credentialsVersion;
        this.secondFactor = secondFactor;
    }

    AccountDetails(Author author) {
        this(author.signIn(), author.passwordHash(), author.credentialsVersion().number(), author.hasSecondFactor());
    }

    /** The principal that controllers get once the password has been accepted. */
    public SignedIn signedIn() {
        return signedIn;
    }

    public CredentialsVersion credentialsVersion() {
        return new CredentialsVersion(signedIn.id(), credentialsVersion);
    }

    public boolean hasSecondFactor() {
        return secondFactor;
    }
}
