package blog.daybook.accounts;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.messages.Checks;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Everything that changes an account. Passwords are hashed before the write lock is taken, because bcrypt is slow. */
@Service
public class Accounts {

    public static final String FIRST_ADMIN = "admin";

    private final Authors authors;
    private final Passwords passwords;
    private final ContentWriteTemplate writes;
    private final Checks checks;
    private final JdbcClient jdbc;
    private final Clock clock;

    Accounts(
            Authors authors,
            Passwords passwords,
            ContentWriteTemplate writes,
            Checks checks,
            JdbcClient jdbc,
            Clock clock) {
        this.authors = authors;
        this.passwords = passwords;
        this.writes = writes;
        this.checks = checks;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Without a password, the account cannot sign in until it has been invited. */
    public Author add(NewAccount account, Profile profile) {
        checks.require(account);
        checks.require(profile);
        Optional<String> hash = Optional.ofNullable(account.password()).map(passwords::hash);
        return writes.execute(changes -> {
            if (authors.findByUsername(account.username()).isPresent()) {
                throw checks.refusal("username", "invalid.username.taken", account.username());
            }
            Author author = create(account.username(), profile, account.role(), changes);
            hash.ifPresent(author::protectWith);
            return author;
        });
    }

    /** The account with this login, or a new one that cannot sign in until an admin gives it a password. */
    public Author findOrAddWithoutPassword(String login, Profile profile) {
        return writes.execute(changes -> {
            changes.nothingElse();
            return findByLogin(login).orElseGet(() -> create(usernameFor(login), profile, Role.AUTHOR, changes));
        });
    }

    public Optional<Author> findByLogin(String login) {
        return authors.findByUsername(usernameFor(login));
    }

    /** The username for what another blog called an author. */
    public static String usernameFor(String login) {
        String typed = Text.key(login);
        return typed.matches(NewAccount.USERNAME)
                ? typed
                : Slug.from(login, "author").value();
    }

    /** The owner of posts that name no author: the oldest admin, or else the account that the first start will use. */
    public Author owner() {
        return writes.execute(changes -> {
            changes.nothingElse();
            return authors.findByRoleOrderById(Role.ADMIN).stream().findFirst().orElseGet(() -> firstAdmin(changes));
        });
    }

    /** This is SQL because every start asks, and JPA takes half a second over its first query. */
    @Transactional(readOnly = true)
    public boolean hasWorkingAdmin() {
        return jdbc.sql(
                        "select count(*) > 0 from authors where role = 'ADMIN' and enabled and password_hash is not null")
                .query(Boolean.class)
                .single();
    }

    /** Gives the first admin this password, unless some admin can sign in already. Returns whether it did. */
    public boolean ensureAdmin(String password) {
        String hash = passwords.hash(password);
        return writes.execute(changes -> {
            changes.nothingElse();
            if (!workingAdmins().isEmpty()) {
                return false;
            }
            Author admin = firstAdmin(changes);
            admin.protectWith(hash);
            admin.enable();
            changes.add(Subject.ACCOUNT, admin.id());
            return true;
        });
    }

    public void describe(long id, Profile profile) {
        checks.require(profile);
        change(id, author -> author.describe(profile));
    }

    public void changePassword(long id, String password) {
        String hash = checkAndHash(password);
        writes.executeWithoutResult(changes -> {
            authors.require(id).protectWith(hash);
            changes.add(Subject.CREDENTIALS, id);
        });
    }

    /** Returns false, and changes nothing, if the credentials have changed meanwhile. So a link works only once. */
    public boolean changePasswordIfStill(CredentialsVersion expected, String password) {
        String hash = checkAndHash(password);
        return writes.execute(changes -> {
            changes.nothingElse();
            Author author = authors.require(expected.authorId());
            if (!author.credentialsVersion().equals(expected)) {
                return false;
            }
            author.protectWith(hash);
            changes.add(Subject.CREDENTIALS, author.id());
            return true;
        });
    }

    /** Changes all of these or none. Without a password, the present one stays. */
    public void administer(long id, Profile profile, Role role, boolean enabled, @Nullable String password) {
        checks.require(profile);
        Optional<String> hash = Optional.ofNullable(password).map(this::checkAndHash);
        Consumer<Author> enabling = enabled ? Author::enable : Author::disable;
        change(id, enabling.andThen(author -> {
            hash.ifPresent(author::protectWith);
            author.describe(profile);
            author.appoint(role);
        }));
    }

    public void appoint(long id, Role role) {
        change(id, author -> author.appoint(role));
    }

    public void enable(long id) {
        change(id, Author::enable);
    }

    public void disable(long id) {
        change(id, Author::disable);
    }

    private String checkAndHash(String password) {
        checks.refuseAny(checks.errorsInValue(NewAccount.class, "password", password));
        return passwords.hash(password);
    }

    private void change(long id, Consumer<Author> change) {
        writes.executeWithoutResult(changes -> {
            Author author = authors.require(id);
            boolean wasLastAdmin = author.isWorkingAdmin() && workingAdmins().size() == 1;
            change.accept(author);
            if (wasLastAdmin && !author.isWorkingAdmin()) {
                throw checks.refusal(author.role() == Role.ADMIN ? "enabled" : "role", "invalid.lastAdmin");
            }
            changes.add(Subject.ACCOUNT, id);
        });
    }

    private List<Author> workingAdmins() {
        return authors.findByRoleOrderById(Role.ADMIN).stream()
                .filter(Author::isWorkingAdmin)
                .toList();
    }

    private Author firstAdmin(ContentWriteTemplate.Changes changes) {
        Author admin = authors.findByUsername(FIRST_ADMIN)
                .orElseGet(() -> create(FIRST_ADMIN, new Profile("Admin", "", ""), Role.ADMIN, changes));
        admin.appoint(Role.ADMIN);
        return admin;
    }

    private Author create(String username, Profile profile, Role role, ContentWriteTemplate.Changes changes) {
        // A login that is an e-mail address must not end up in the author's public address.
        Slug slug = Slug.from(username.replaceFirst("@.*", ""), "author")
                .firstFree(candidate -> authors.findBySlug(candidate.value()).isPresent());
        Author author = authors.save(new Author(username, slug, profile, role, clock.instant()));
        changes.add(Subject.ACCOUNT, author.id());
        return author;
    }
}
