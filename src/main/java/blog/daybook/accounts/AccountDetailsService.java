package blog.daybook.accounts;

import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import java.util.Optional;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.core.userdetails.UsernameNotFoundException;
import org.springframework.stereotype.Service;

/** Finds accounts for Spring Security. One that is disabled or has no password is treated as if it did not exist. */
@Service
public class AccountDetailsService implements UserDetailsService {

    private final Authors authors;
    private final AppPasswords appPasswords;

    AccountDetailsService(Authors authors, AppPasswords appPasswords) {
        this.authors = authors;
        this.appPasswords = appPasswords;
    }

    @Override
    public AccountDetails loadUserByUsername(String username) {
        Author author = find(username).orElseThrow(() -> new UsernameNotFoundException("No such account"));
        return new AccountDetails(author);
    }

    /** Empty unless the secret is one of this account's application passwords. */
    public Optional<AccountDetails> findByAppPassword(String username, String secret) {
        return find(username)
                .filter(author -> appPasswords.existsByAuthorIdAndSecretHash(author.id(), Secrets.sha256(secret)))
                .map(AccountDetails::new);
    }

    private Optional<Author> find(String username) {
        return authors.findByUsername(Text.key(username)).filter(Author::canSignIn);
    }
}
