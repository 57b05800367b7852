package blog.daybook.accounts;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.messages.Checks;
import blog.daybook.text.Slug;
import blog.daybook.text.Text;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Everything that changes an account. */
@Service
@Transactional
public class Accounts {

    public static final String FIRST_ADMIN = "admin";

    private static final Pattern USERNAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}\\p{M}._@-]{0,99}");

    private final Authors authors;
    private final Passwords passwords;
    private final ChangeLog changes;
    private final Checks checks;
    private final JdbcClient jdbc;
    private final Clock clock;

    Accounts(Authors authors, Passwords passwords, ChangeLog changes, Checks checks, JdbcClient jdbc, Clock clock) {
        this.authors = authors;
        this.passwords = passwords;
        this.changes = changes;
        this.checks = checks;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    public Author add(String typedUsername, Profile profile, Role role, String password) {
        String username = Text.key(typedUsername);
        if (!USERNAME.matcher(username).matches()) {
            throw checks.refusal("username", "invalid.username");
        }
        checks.require(profile);
        String hash = passwords.hashChosen(password);
        changes.lockForWriting();
        if (authors.findByUsername(username).isPresent()) {
            throw checks.refusal("username", "invalid.username.taken", username);
        }
        Author author = create(username, profile, role);
        author.protectWith(hash);
        return author;
    }

    /** The account with this login, or a new one that cannot sign in until an admin gives it a password. */
    public Author findOrAddWithoutPassword(String login, Profile profile) {
        String username = usernameFor(login);
        changes.lockForWriting();
        return authors.findByUsername(username).orElseGet(() -> create(username, profile, Role.AUTHOR));
    }

    public Optional<Author> findByLogin(String login) {
        return authors.findByUsername(usernameFor(login));
    }

    /** The username for what another blog called an author. */
    public static String usernameFor(String login) {
        String typed = Text.key(login);
        return USERNAME.matcher(typed).matches()
                ? typed
                : Slug.from(login, "author").value();
    }

    /** Who owns what names no author: the oldest admin, or the account that the first start will make one. */
    public Author owner() {
        changes.lockForWriting();
        return authors.findByRoleOrderById(Role.ADMIN).stream().findFirst().orElseGet(this::firstAdmin);
    }

    /** In SQL, because every start asks, and JPA takes half a second over its first query. */
    @Transactional(readOnly = true)
    public boolean hasWorkingAdmin() {
        return jdbc.sql(
                        "select count(*) > 0 from authors where role = 'ADMIN' and enabled and password_hash is not null")
                .query(Boolean.class)
                .single();
    }

    /** Gives the first admin this password, unless some admin can sign in already. Returns whether it did. */
    public boolean ensureAdmin(String password) {
        changes.lockForWriting();
        if (!workingAdmins().isEmpty()) {
            return false;
        }
        Author admin = firstAdmin();
        admin.protectWith(passwords.hash(password));
        admin.enable();
        changes.record(Subject.ACCOUNT, admin.id());
        return true;
    }

    public void describe(long id, Profile profile) {
        checks.require(profile);
        change(id, "display_name", author -> author.describe(profile));
    }

    public void changePassword(long id, String password) {
        String hash = passwords.hashChosen(password);
        change(id, "password", author -> author.protectWith(hash));
    }

    /** For a password that was typed blind, and so twice. */
    public void changePassword(long id, String password, String again) {
        if (!password.equals(again)) {
            throw checks.refusal("again", "invalid.password.again");
        }
        changePassword(id, password);
    }

    /** Changes all of these or none. An empty password leaves the present one. */
    public void administer(long id, Profile profile, Role role, boolean enabled, String password) {
        if (!password.isEmpty()) {
            changePassword(id, password);
        }
        describe(id, profile);
        appoint(id, role);
        change(id, "enabled", enabled ? Author::enable : Author::disable);
    }

    public void appoint(long id, Role role) {
        change(id, "role", author -> author.appoint(role));
    }

    public void enable(long id) {
        change(id, "enabled", Author::enable);
    }

    public void disable(long id) {
        change(id, "enabled", Author::disable);
    }

    private void change(long id, String field, Consumer<Author> change) {
        changes.lockForWriting();
        Author author = authors.require(id);
        boolean wasLastAdmin = author.isWorkingAdmin() && workingAdmins().size() == 1;
        change.accept(author);
        if (wasLastAdmin && !author.isWorkingAdmin()) {
            throw checks.refusal(field, "invalid.lastAdmin");
        }
        changes.record(Subject.ACCOUNT, id);
    }

    private List<Author> workingAdmins() {
        return authors.findByRoleOrderById(Role.ADMIN).stream()
                .filter(Author::isWorkingAdmin)
                .toList();
    }

    private Author firstAdmin() {
        Author admin = authors.findByUsername(FIRST_ADMIN)
                .orElseGet(() -> create(FIRST_ADMIN, new Profile("Admin", "", ""), Role.ADMIN));
        admin.appoint(Role.ADMIN);
        return admin;
    }

    private Author create(String username, Profile profile, Role role) {
        // A login that is an e-mail address must not end up in the author's public address.
        Slug slug = Slug.from(username.replaceFirst("@.*", ""), "author")
                .firstFree(candidate -> authors.findBySlug(candidate.value()).isPresent());
        Author author = authors.save(new Author(username, slug, profile, role, clock.instant()));
        changes.record(Subject.ACCOUNT, author.id());
        return author;
    }
}
