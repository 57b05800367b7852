package blog.daybook.signin.links;

import static java.util.Objects.requireNonNull;

import blog.daybook.accounts.Author;
import blog.daybook.accounts.CredentialsVersion;
import blog.daybook.site.Addresses;
import blog.daybook.text.Secrets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.GeneratedKeyHolder;
import org.springframework.jdbc.support.KeyHolder;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The stored links. One is void once it has expired, or its account's credentials or e-mail address have changed. */
@Repository
@Transactional
class PasswordLinks {

    static final Duration LIFE_IF_FORGOTTEN = Duration.ofHours(1);
    static final Duration LIFE_FROM_ADMIN = Duration.ofDays(7);

    private static final int SECRET_LENGTH = 40;

    private static final String VALID = """
            from password_links l
            join authors a on a.id = l.author_id and a.credentials_version = l.credentials_version
                and a.email = l.email and a.enabled
            join change_counter c on c.lineage = l.lineage
            where l.expires_at > ?
            """;

    private static final String SELECT = "select l.*, a.username, a.password_hash is null as invitation " + VALID;

    private final JdbcClient jdbc;
    private final Addresses addresses;
    private final Clock clock;

    PasswordLinks(JdbcClient jdbc, Addresses addresses, Clock clock) {
        this.jdbc = jdbc;
        this.addresses = addresses;
        this.clock = clock;
    }

    /** Returns the id of a link that has no secret yet. An admin's link replaces the one that an admin made before. */
    long add(Author author, boolean fromAdmin) {
        jdbc.sql("delete from password_links where id not in (select l.id " + VALID + ")")
                .param(now())
                .update();
        if (fromAdmin) {
            jdbc.sql("delete from password_links where author_id = ? and from_admin")
                    .param(author.id())
                    .update();
        }
        KeyHolder key = new GeneratedKeyHolder();
        jdbc.sql("""
                insert into password_links (author_id, credentials_version, lineage, email, from_admin, expires_at)
                values (?, ?, (select lineage from change_counter), ?, ?, ?)""")
                .params(
                        author.id(),
                        author.credentialsVersion().number(),
                        author.profile().email(),
                        fromAdmin,
                        now().plus(fromAdmin ? LIFE_FROM_ADMIN : LIFE_IF_FORGOTTEN))
                .update(key, "id");
        return requireNonNull(key.getKey()).longValue();
    }

    /** Gives the link a new secret, of which only a digest is stored, and returns its address. */
    String newAddress(long id) {
        String secret = Secrets.random(SECRET_LENGTH);
        jdbc.sql("update password_links set secret_hash = ? where id = ?")
                .params(Secrets.sha256(secret), id)
                .update();
        return addresses.absolute("/admin/password/" + secret);
    }

    @Transactional(readOnly = true)
    Optional<PasswordLink> findById(long id) {
        return jdbc.sql(SELECT + "and l.id = ?")
                .params(now(), id)
                .query(PasswordLinks::read)
                .optional();
    }

    @Transactional(readOnly = true)
    Optional<PasswordLink> findBySecret(String secret) {
        return jdbc.sql(SELECT + "and l.secret_hash = ?")
                .params(now(), Secrets.sha256(secret))
                .query(PasswordLinks::read)
                .optional();
    }

    /** How many of the links that were asked for on the public form still work. */
    @Transactional(readOnly = true)
    int countAskedFor(long authorId) {
        return jdbc.sql("select count(*) " + VALID + "and a.id = ? and not l.from_admin")
                .params(now(), authorId)
                .query(Integer.class)
                .single();
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }

    private static PasswordLink read(ResultSet row, int index) throws SQLException {
        return new PasswordLink(
                new CredentialsVersion(row.getLong("author_id"), row.getLong("credentials_version")),
                row.getString("username"),
                row.getString("email"),
                row.getBoolean("invitation"),
                row.getBoolean("from_admin"));
    }
}
