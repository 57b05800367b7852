package blog.daybook.accounts.sessions;

import blog.daybook.accounts.CredentialsVersion;
import blog.daybook.accounts.Role;
import blog.daybook.accounts.SignedIn;
import blog.daybook.text.Secrets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * Starts, finds and ends sessions. Only a digest of each secret is stored. Spring Session does not fit, because it
 * stores the cookie's value as it is and writes on every request.
 */
@Repository
@Transactional
public class Sessions {

    public static final Duration LONGEST_LIFE = Duration.ofDays(90);

    private static final Duration LONGEST_IDLE = Duration.ofDays(14);
    private static final Duration TIME_FOR_THE_CODE = Duration.ofMinutes(10);
    private static final int MOST_FOR_AN_ACCOUNT = 50;
    private static final int SECRET_LENGTH = 40;

    private static final String VALID = """
            from sessions s
            join authors a on a.id = s.author_id and a.credentials_version = s.credentials_version and a.enabled
            join change_counter c on c.lineage = s.lineage
            where s.expires_at > :now and s.last_used_at > :idleSince
            """;

    private static final String SELECT = "select s.*, a.username, a.display_name, a.role " + VALID;

    private final JdbcClient jdbc;
    private final Clock clock;

    Sessions(JdbcClient jdbc, Clock clock) {
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Returns the secret for the cookie. */
    public String start(CredentialsVersion credentials, boolean awaitingCode, Device device) {
        makeRoom(credentials.authorId(), awaitingCode);
        String secret = Secrets.random(SECRET_LENGTH);
        jdbc.sql("""
                insert into sessions (author_id, credentials_version, lineage, secret_hash, awaiting_code, browser,
                    address, last_used_at, expires_at)
                values (?, ?, (select lineage from change_counter), ?, ?, ?, ?, ?, ?)""")
                .params(
                        credentials.authorId(),
                        credentials.number(),
                        Secrets.sha256(secret),
                        awaitingCode,
                        device.browser(),
                        device.address(),
                        now(),
                        now().plus(awaitingCode ? TIME_FOR_THE_CODE : LONGEST_LIFE))
                .update();
        return secret;
    }

    /** Those that await a code are counted apart, so that the password alone cannot push out a real session. */
    private void makeRoom(long authorId, boolean awaitingCode) {
        amongValid("delete from sessions where id not in (select s.id " + VALID + ")")
                .update();
        jdbc.sql("""
                delete from sessions where id in (
                    select id from sessions where author_id = ? and awaiting_code = ?
                    order by last_used_at desc, id desc offset ? rows)""").params(authorId, awaitingCode, MOST_FOR_AN_ACCOUNT - 1).update();
    }

    @Transactional(readOnly = true)
    public Optional<Session> find(String secret) {
        return amongValid(SELECT + "and s.secret_hash = :hash")
                .param("hash", Secrets.sha256(secret))
                .query(Sessions::read)
                .optional();
    }

    /** The most recently used comes first. */
    @Transactional(readOnly = true)
    public List<Session> of(long authorId) {
        return amongValid(SELECT + "and a.id = :author and not s.awaiting_code order by s.last_used_at desc, s.id desc")
                .param("author", authorId)
                .query(Sessions::read)
                .list();
    }

    public void recordUse(long id) {
        jdbc.sql("update sessions set last_used_at = ? where id = ?")
                .params(now(), id)
                .update();
    }

    public void end(long authorId, long id) {
        jdbc.sql("delete from sessions where author_id = ? and id = ?")
                .params(authorId, id)
                .update();
    }

    public void endAllBut(long authorId, long keptId) {
        jdbc.sql("delete from sessions where author_id = ? and id <> ?")
                .params(authorId, keptId)
                .update();
    }

    private JdbcClient.StatementSpec amongValid(String sql) {
        return jdbc.sql(sql).param("now", now()).param("idleSince", now().minus(LONGEST_IDLE));
    }

    private OffsetDateTime now() {
        return clock.instant().atOffset(ZoneOffset.UTC);
    }

    private static Session read(ResultSet row, int index) throws SQLException {
        long authorId = row.getLong("author_id");
        return new Session(
                row.getLong("id"),
                new SignedIn(
                        authorId,
                        row.getString("username"),
                        row.getString("display_name"),
                        Role.valueOf(row.getString("role"))),
                new CredentialsVersion(authorId, row.getLong("credentials_version")),
                row.getBoolean("awaiting_code"),
                new Device(row.getString("browser"), row.getString("address")),
                row.getObject("last_used_at", OffsetDateTime.class).toInstant());
    }
}
