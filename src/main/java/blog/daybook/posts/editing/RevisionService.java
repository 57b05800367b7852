package blog.daybook.posts.editing;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Revision;
import blog.daybook.posts.Revisions;
import blog.daybook.posts.queries.RowMappers;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Keeps and finds the revisions of posts. */
@Service
public class RevisionService {

    private final Revisions revisions;
    private final Authors authors;
    private final JdbcClient jdbc;
    private final Clock clock;

    RevisionService(Revisions revisions, Authors authors, JdbcClient jdbc, Clock clock) {
        this.revisions = revisions;
        this.authors = authors;
        this.jdbc = jdbc;
        this.clock = clock;
    }

    /** Newest first. */
    public List<Entry> of(Post post) {
        return jdbc.sql("""
                        select r.id, a.display_name, r.cause, r.title, r.saved_at
                        from revisions r join authors a on a.id = r.author_id
                        where r.post_id = ? order by r.id desc""")
                .param(post.id())
                .query((row, index) -> new Entry(
                        row.getLong(1),
                        row.getString(2),
                        Revision.Cause.valueOf(row.getString(3)),
                        row.getString(4),
                        RowMappers.instant(row, 5)))
                .list();
    }

    public Revision find(Post post, long id) {
        return revisions.findByIdAndPostId(id, post.id()).orElseThrow(NotFound::new);
    }

    public Optional<Revision> before(Post post, Revision revision) {
        return revisions.findFirstByPostIdAndIdLessThanOrderByIdDesc(post.id(), revision.id());
    }

    /** What this person has autosaved on top of a published post, but not yet shown to readers. */
    public Optional<Revision> pending(Post post, SignedIn who) {
        return allPending(post, who).stream().findFirst();
    }

    void endPending(Post post, SignedIn who) {
        allPending(post, who).forEach(Revision::stopWaiting);
    }

    private List<Revision> allPending(Post post, SignedIn who) {
        return revisions.findByPostIdAndAuthorIdAndCauseOrderByIdDesc(post.id(), who.id(), Revision.Cause.PENDING);
    }

    /** An imported post has no revision of its text until somebody is about to change it. */
    public void keepOriginal(Post post) {
        if (post.id() != 0 && post.version() > 0 && isWithoutCurrentText(post)) {
            revisions.save(new Revision(post, post.author(), Revision.Cause.SAVE, null, post.edit(), post.updatedAt()));
        }
    }

    private boolean isWithoutCurrentText(Post post) {
        return jdbc.sql("select count(*) from revisions where post_id = ? and post_version >= ?")
                        .params(post.id(), post.version())
                        .query(Long.class)
                        .single()
                == 0;
    }

    void keep(Post post, SignedIn who, EditBasis basis, PostEdit text, Revision.Cause cause) {
        Revision next = new Revision(post, authors.require(who.id()), cause, basis.editor(), text, clock.instant());
        revisions
                .findLatest(post.id())
                .filter(latest -> latest.absorbs(next) || latest.isConfirmedBy(next))
                .ifPresentOrElse(latest -> latest.absorb(next), () -> revisions.save(next));
    }

    public record Entry(long id, String author, Revision.Cause cause, String title, Instant savedAt) {}
}
