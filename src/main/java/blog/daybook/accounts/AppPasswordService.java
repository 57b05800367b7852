package blog.daybook.accounts;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ChangeLog;
import blog.daybook.messages.Checks;
import blog.daybook.platform.NotFound;
import blog.daybook.text.Secrets;
import blog.daybook.text.Text;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Issues and revokes an author's application passwords. */
@Service
@Transactional
public class AppPasswordService {

    private static final int SECRET_LENGTH = 32;
    private static final int MAX_LABEL = 100;

    private final AppPasswords appPasswords;
    private final Authors authors;
    private final ChangeLog changes;
    private final Checks checks;
    private final Clock clock;

    AppPasswordService(AppPasswords appPasswords, Authors authors, ChangeLog changes, Checks checks, Clock clock) {
        this.appPasswords = appPasswords;
        this.authors = authors;
        this.changes = changes;
        this.checks = checks;
        this.clock = clock;
    }

    @Transactional(readOnly = true)
    public List<AppPassword> of(long authorId) {
        return appPasswords.findByAuthorIdOrderById(authorId);
    }

    /** Returns the password, which is not stored and cannot be shown again. */
    public String issue(long authorId, String typedLabel) {
        String label = Text.line(typedLabel);
        if (label.isEmpty() || Text.length(label) > MAX_LABEL) {
            throw checks.refusal("label", "invalid.label", MAX_LABEL);
        }
        String secret = Secrets.random(SECRET_LENGTH);
        changes.lockForWriting();
        appPasswords.save(new AppPassword(authors.require(authorId), label, secret, clock.instant()));
        changes.record(Subject.ACCOUNT, authorId);
        return secret;
    }

    public void revoke(long authorId, long id) {
        changes.lockForWriting();
        appPasswords.delete(appPasswords
                .findById(id)
                .filter(found -> found.belongsTo(authorId))
                .orElseThrow(NotFound::new));
        changes.record(Subject.ACCOUNT, authorId);
    }
}
