package blog.daybook.posts.editing;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.EditBasis;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Revision;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Keeps and finds the revisions of posts. */
@Service
public class RevisionService {

    private final Revisions revisions;
    private final Authors authors;
    private final Clock clock;

    RevisionService(Revisions revisions, Authors authors, Clock clock) {
        this.revisions = revisions;
        this.authors = authors;
        this.clock = clock;
    }

    /** Newest first. */
    public List<Revisions.Summary> of(Post post) {
        return revisions.summariesOf(post);
    }

    public Revision find(Post post, long id) {
        return revisions.findByPostAndId(post, id).orElseThrow(NotFound::new);
    }

    public Optional<Revision> before(Post post, Revision revision) {
        return revisions.findFirstByPostAndIdLessThanOrderByIdDesc(post, revision.id());
    }

    /** What this person has autosaved on top of a published post, but not yet shown to readers. */
    public Optional<Revision> pending(Post post, SignedIn who) {
        return allPending(post, who).stream().findFirst();
    }

    void endPending(Post post, SignedIn who) {
        allPending(post, who).forEach(Revision::stopWaiting);
    }

    private List<Revision> allPending(Post post, SignedIn who) {
        return revisions.findByPostAndAuthorIdAndCauseOrderByIdDesc(post, who.id(), Revision.Cause.PENDING);
    }

    /** An imported post has no revision of its text until somebody is about to change it. */
    public void keepOriginal(Post post) {
        if (post.id() != 0 && post.version() > 0 && isWithoutCurrentText(post)) {
            post.addRevision(
                    new Revision(post, post.author(), Revision.Cause.SAVE, null, post.edit(), post.updatedAt()));
        }
    }

    private boolean isWithoutCurrentText(Post post) {
        return !revisions.existsByPostAndPostVersionGreaterThanEqual(post, post.version());
    }

    void keep(Post post, SignedIn who, EditBasis basis, PostEdit text, Revision.Cause cause) {
        Revision next = new Revision(post, authors.require(who.id()), cause, basis.editor(), text, clock.instant());
        revisions
                .findLatest(post)
                .filter(latest -> latest.absorbs(next) || latest.isConfirmedBy(next))
                .ifPresentOrElse(latest -> latest.absorb(next), () -> post.addRevision(next));
    }
}
