package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.platform.NotFound;
import blog.daybook.posts.Post;
import blog.daybook.posts.Posts;
import blog.daybook.posts.publication.Publications;
import blog.daybook.posts.tags.Tags;
import java.time.Clock;
import java.util.List;
import org.springframework.stereotype.Service;

/** Deleted posts wait here, with their comments and tags, until the trash is emptied. */
@Service
public class Trash {

    private final Posts posts;
    private final Tags tags;
    private final TranslationService translations;
    private final ContentWriteTemplate writes;
    private final Publications publications;
    private final Clock clock;

    Trash(
            Posts posts,
            Tags tags,
            TranslationService translations,
            ContentWriteTemplate writes,
            Publications publications,
            Clock clock) {
        this.posts = posts;
        this.tags = tags;
        this.translations = translations;
        this.writes = writes;
        this.publications = publications;
        this.clock = clock;
    }

    public void put(long id, SignedIn who) {
        writes.executeWithoutResult(changes -> {
            publications.watch(id);
            posts.managedBy(who, id).trash(clock.instant());
            changes.add(Subject.POST, id);
        });
    }

    public void restore(long id, SignedIn who) {
        writes.executeWithoutResult(changes -> {
            Post post = posts.findById(id).orElseThrow(NotFound::new);
            post.requireManagedBy(who);
            publications.watch(id);
            post.restore();
            changes.add(Subject.POST, id);
        });
    }

    /** Deletes for good the trashed posts that this person manages, and returns how many there were. */
    public int empty(SignedIn who) {
        return writes.execute(changes -> {
            List<Long> ids = posts.findIdsInTrash(who.isAdmin(), who.id());
            ids.forEach(translations::release);
            for (long id : ids) {
                posts.deleteForGood(id);
                changes.add(Subject.POST, id);
            }
            tags.deleteUnused();
            changes.nothingElse();
            return ids.size();
        });
    }
}
