package blog.daybook.accounts;

import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.platform.NotFound;
import blog.daybook.text.Secrets;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Issues and revokes an author's application passwords. */
@Service
public class AppPasswordService {

    private static final int SECRET_LENGTH = 32;

    private final AppPasswords appPasswords;
    private final Authors authors;
    private final ContentWriteTemplate writes;
    private final Clock clock;

    AppPasswordService(AppPasswords appPasswords, Authors authors, ContentWriteTemplate writes, Clock clock) {
        this.appPasswords = appPasswords;
        this.authors = authors;
        this.writes = writes;
        this.clock = clock;
    }

    @Transactional(readOnly = true)
    public List<AppPassword> of(long authorId) {
        return appPasswords.findByAuthorIdOrderById(authorId);
    }

    /** Returns the password, which is not stored and cannot be shown again. */
    public String issue(long authorId, String label) {
        String secret = Secrets.random(SECRET_LENGTH);
        writes.executeWithoutResult(changes -> {
            appPasswords.save(new AppPassword(authors.require(authorId), label, secret, clock.instant()));
            changes.add(Subject.CREDENTIALS, authorId);
        });
        return secret;
    }

    public void revoke(long authorId, long id) {
        writes.executeWithoutResult(changes -> {
            appPasswords.delete(appPasswords
                    .findById(id)
                    .filter(found -> found.belongsTo(authorId))
                    .orElseThrow(NotFound::new));
            changes.add(Subject.CREDENTIALS, authorId);
        });
    }
}
