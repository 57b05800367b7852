package blog.daybook.accounts.sessions;

import blog.daybook.accounts.CredentialsVersion;
import blog.daybook.accounts.SignedIn;
import java.time.Instant;

/**
 * One browser that has signed in.
 *
 * @param awaitingCode whether only the password has been given so far. Such a session opens nothing.
 */
public record Session(
        long id,
        SignedIn account,
        CredentialsVersion credentials,
        boolean awaitingCode,
        Device device,
        Instant lastUsedAt) {}
