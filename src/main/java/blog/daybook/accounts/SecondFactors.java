package blog.daybook.accounts;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.messages.Checks;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Turns an account's second factor on and off, and checks its one-time codes and recovery codes. */
@Service
public class SecondFactors {

    private static final int RECOVERY_CODES = 10;

    /** Sixteen characters are 79 random bits, which a quick digest protects well enough. */
    private static final int RECOVERY_CODE_LENGTH = 16;

    private final Authors authors;
    private final ContentWriteTemplate writes;
    private final Checks checks;
    private final JdbcClient jdbc;
    private final Clock clock;

    SecondFactors(Authors authors, ContentWriteTemplate writes, Checks checks, JdbcClient jdbc, Clock clock) {
        this.authors = authors;
        this.writes = writes;
        this.checks = checks;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** The code shows that the author's app has the secret. This ends all of the account's sessions. */
    public TurnedOn turnOn(long authorId, String secret, String code) {
        long step = OneTimeCodes.stepOf(normalized(code), secret, clock.instant())
                .orElseThrow(() -> checks.refusal("code", "secondFactor.wrong"));
        return writes.execute(changes -> {
            Author author = authors.require(authorId);
            if (author.hasSecondFactor()) {
                throw checks.refusal("code", "secondFactor.alreadyOn");
            }
            author.addSecondFactor(new SecondFactor(secret, step));
            changes.add(Subject.CREDENTIALS, authorId);
            return new TurnedOn(author.credentialsVersion(), renewRecoveryCodes(authorId));
        });
    }

    public void turnOff(long authorId) {
        writes.executeWithoutResult(changes -> {
            authors.require(authorId).removeSecondFactor();
            deleteRecoveryCodes(authorId);
            changes.add(Subject.CREDENTIALS, authorId);
        });
    }

    /** Turns the second factor off and ends all sessions, because one of them may be on the phone that was lost. */
    public void reset(long authorId) {
        writes.executeWithoutResult(changes -> {
            turnOff(authorId);
            authors.require(authorId).endSessionsAndLinks();
            changes.nothingElse();
        });
    }

    /** Whether this is a one-time code or a recovery code of the account. Either is used up by this call. */
    public boolean spend(long authorId, String typed) {
        String code = normalized(typed);
        return writes.execute(changes -> {
            changes.nothingElse();
            SecondFactor factor = authors.require(authorId).secondFactor();
            if (factor == null) {
                return false;
            }
            if (code.length() != RECOVERY_CODE_LENGTH) {
                return factor.spend(code, clock.instant());
            }
            return jdbc.sql("delete from recovery_codes where author_id = ? and secret_hash = ?")
                            .params(authorId, Secrets.sha256(code))
                            .update()
                    > 0;
        });
    }

    /** Replaces the recovery codes. They are not stored, and cannot be shown again. */
    public List<String> renewRecoveryCodes(long authorId) {
        List<String> codes = Stream.generate(() -> Secrets.random(RECOVERY_CODE_LENGTH))
                .limit(RECOVERY_CODES)
                .toList();
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            deleteRecoveryCodes(authorId);
            codes.forEach(code -> jdbc.sql("insert into recovery_codes (author_id, secret_hash) values (?, ?)")
                    .params(authorId, Secrets.sha256(code))
                    .update());
        });
        return codes.stream().map(code -> code.replaceAll("(.{4})(?=.)", "$1-")).toList();
    }

    @Transactional(readOnly = true)
    public int recoveryCodesLeft(long authorId) {
        return jdbc.sql("select count(*) from recovery_codes where author_id = ?")
                .param(authorId)
                .query(Integer.class)
                .single();
    }

    private void deleteRecoveryCodes(long authorId) {
        jdbc.sql("delete from recovery_codes where author_id = ?")
                .param(authorId)
                .update();
    }

    /** Codes are shown in groups, and a Chinese keyboard may type their digits in full width. */
    private static String normalized(String code) {
        return Text.key(code).replaceAll("[ -]", "");
    }

    public record TurnedOn(CredentialsVersion credentials, List<String> recoveryCodes) {}
}
