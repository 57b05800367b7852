package blog.daybook.posts.editing;

import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.Change.Subject;
import blog.daybook.changes.ContentWriteTemplate;
import blog.daybook.messages.Checks;
import blog.daybook.messages.InvalidInput;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Status;
import java.time.Clock;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Links translations to their originals. An original is never a translation itself, so there are no chains. */
@Service
public class TranslationService {

    private static final String FIELD = "translation_of";

    private final Posts posts;
    private final ContentWriteTemplate writes;
    private final PostFinder finder;
    private final Checks checks;
    private final Clock clock;

    TranslationService(Posts posts, ContentWriteTemplate writes, PostFinder finder, Checks checks, Clock clock) {
        this.posts = posts;
        this.writes = writes;
        this.finder = finder;
        this.checks = checks;
        this.clock = clock;
    }

    /** The id of the post whose address or number an author has typed. */
    public long idOf(String typed) {
        return typed.strip().matches("\\d{1,18}")
                ? Long.parseLong(typed.strip())
                : finder.idAt(typed).orElseThrow(this::unknown);
    }

    /** Call this under the write lock, or two posts could each become the other's translation. */
    void check(Post post, PostEdit edit, SignedIn who) {
        Long wanted = edit.translationOf();
        if (wanted == null || wanted.equals(post.listing().translationOf())) {
            return;
        }
        // Somebody else's draft gets the same answer as a post that does not exist.
        Post original = posts.findById(wanted)
                .filter(found -> !found.isTrashed())
                .filter(found -> found.isManagedBy(who) || found.status(clock.instant()) == Status.PUBLISHED)
                .orElseThrow(this::unknown);
        Optional<String> obstacle = obstacle(post, original);
        if (obstacle.isPresent()) {
            throw checks.refusal(FIELD, obstacle.get());
        }
    }

    /** For an import, which knows the ids only after it has stored both posts. A link that makes a chain is left out. */
    public void link(long translationId, long originalId) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            Optional<Post> original = posts.findById(originalId);
            posts.findById(translationId)
                    .filter(post -> post.listing().translationOf() == null)
                    .filter(post -> original.isPresent()
                            && obstacle(post, original.get()).isEmpty())
                    .ifPresent(post -> {
                        post.translate(originalId);
                        changes.add(Subject.POST, post.id());
                    });
        });
    }

    /** Makes the translations of a post that is about to be deleted ordinary posts. */
    void release(long originalId) {
        writes.executeWithoutResult(changes -> {
            changes.nothingElse();
            for (Post translation : posts.findByListingTranslationOf(originalId)) {
                translation.translate(null);
                changes.add(Subject.POST, translation.id());
            }
            posts.flush();
        });
    }

    private Optional<String> obstacle(Post post, Post original) {
        if (original.id() == post.id()) {
            return Optional.of("invalid.translation.self");
        } else if (original.listing().translationOf() != null) {
            return Optional.of("invalid.translation.chain");
        }
        return posts.existsByListingTranslationOf(post.id())
                ? Optional.of("invalid.translation.original")
                : Optional.empty();
    }

    private InvalidInput unknown() {
        return checks.refusal(FIELD, "invalid.translation.unknown");
    }
}
