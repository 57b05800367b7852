package blog.daybook.accounts;

import blog.daybook.changes.Change;
import blog.daybook.changes.Change.Subject;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;

/** Verifies passwords. Basic auth sends one with every request, so a good one is remembered instead of hashed again. */
@Service
public class Credentials {

    private final Authors authors;
    private final AppPasswords appPasswords;
    private final Passwords passwords;
    private final Cache<String, SignedIn> verified = Caffeine.newBuilder()
            .maximumSize(1000)
            .expireAfterWrite(Duration.ofMinutes(10))
            .build();

    /** Renewed when an account changes, which also voids a verification that is under way. */
    private volatile String salt = Secrets.random(32);

    Credentials(Authors authors, AppPasswords appPasswords, Passwords passwords) {
        this.authors = authors;
        this.appPasswords = appPasswords;
        this.passwords = passwords;
    }

    public Optional<SignedIn> remembered(String username, String password) {
        return Optional.ofNullable(verified.getIfPresent(keyOf(username, password)));
    }

    public Optional<SignedIn> verify(String username, String password) {
        String key = keyOf(username, password);
        Optional<SignedIn> signedIn = check(
                authors.findByUsername(Text.key(username))
                        .filter(Author::canSignIn)
                        .orElse(null),
                password);
        signedIn.ifPresent(who -> verified.put(key, who));
        return signedIn;
    }

    private Optional<SignedIn> check(@Nullable Author author, String password) {
        if (author != null && appPasswords.existsByAuthorIdAndSecretHash(author.id(), Secrets.sha256(password))) {
            return Optional.of(author.signIn(true));
        }
        boolean matches = passwords.matches(password, author == null ? null : author.passwordHash());
        return matches && author != null ? Optional.of(author.signIn(false)) : Optional.empty();
    }

    private String keyOf(String username, String password) {
        return Secrets.sha256(salt + username + ":" + password);
    }

    @EventListener
    void forget(Change change) {
        if (change.concerns(Subject.ACCOUNT)) {
            salt = Secrets.random(32);
        }
    }
}
