package blog.daybook.posts.editing;

import blog.daybook.accounts.Authors;
import blog.daybook.accounts.SignedIn;
import blog.daybook.changes.ChangeLog;
import blog.daybook.posts.Post;
import blog.daybook.posts.PostEdit;
import blog.daybook.posts.Posts;
import blog.daybook.posts.Revision;
import blog.daybook.posts.publication.Publications;
import java.time.Clock;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Creating and changing posts. */
@Service
@Transactional(noRollbackFor = EditConflict.class)
public class PostService {

    private final Posts posts;
    private final Authors authors;
    private final PostRules rules;
    private final PostWriter writer;
    private final RevisionService history;
    private final ChangeLog changes;
    private final Publications publications;
    private final Clock clock;

    PostService(
            Posts posts,
            Authors authors,
            PostRules rules,
            PostWriter writer,
            RevisionService history,
            ChangeLog changes,
            Publications publications,
            Clock clock) {
        this.posts = posts;
        this.authors = authors;
        this.rules = rules;
        this.writer = writer;
        this.history = history;
        this.changes = changes;
        this.publications = publications;
        this.clock = clock;
    }

    /** Creates a post, or goes on with the one that the same editor has already made. */
    public Post create(SignedIn who, EditBasis basis, Consumer<PostEdit> editing) {
        changes.lockForWriting();
        Post post = begunBy(who, basis)
                .filter(begun -> !begun.hasLaterSaveThan(basis) || isSentTwice(begun, editing))
                .orElseGet(() -> blank(who));
        return save(post, who, basis, edited(post, editing), Revision.Cause.SAVE);
    }

    /** If somebody else has saved meanwhile, keeps this text as a revision and throws {@link EditConflict}. */
    public Post update(long id, SignedIn who, EditBasis basis, Consumer<PostEdit> editing) {
        changes.lockForWriting();
        Post post = posts.managedBy(who, id);
        PostEdit edit = edited(post, editing);
        if (post.hasChangedSince(basis)) {
            throw conflict(post, who, basis, edit);
        }
        return save(post, who, basis, edit, Revision.Cause.SAVE);
    }

    /** Saves a draft. For any other post it only keeps a revision, so that readers see no change. */
    public Post autosave(@Nullable Long id, SignedIn who, EditBasis basis, Consumer<PostEdit> editing) {
        changes.lockForWriting();
        Post post = id == null ? begunBy(who, basis).orElseGet(() -> blank(who)) : posts.managedBy(who, id);
        if (post.hasLaterSaveThan(basis)) {
            return post;
        }
        PostEdit edit = edited(post, editing).published(false);
        if (post.hasChangedSince(basis)) {
            throw conflict(post, who, basis, edit);
        }
        if (!post.isPublished()) {
            return save(post, who, basis, edit, Revision.Cause.AUTOSAVE);
        }
        rules.checkEdit(post, edit);
        history.keepOriginal(post);
        history.keep(post, who, basis, edit, Revision.Cause.PENDING);
        return post;
    }

    /** Lets go of what this person has autosaved on top of a published post. It stays a revision. */
    public void discardPending(long id, SignedIn who) {
        changes.lockForWriting();
        history.endPending(posts.managedBy(who, id), who);
    }

    private Optional<Post> begunBy(SignedIn who, EditBasis basis) {
        return Stream.of(basis.save(), basis.resumes())
                .filter(Objects::nonNull)
                .flatMap(save -> posts.findFirstByEditorAndTrashedAtIsNull(save.editor()).stream())
                .filter(post -> post.author().id() == who.id() && post.leadsUpTo(basis))
                .findFirst();
    }

    private static boolean isSentTwice(Post post, Consumer<PostEdit> editing) {
        PostEdit again = edited(post, editing);
        return again.title().equals(post.title()) && again.content().equals(post.content());
    }

    private Post blank(SignedIn who) {
        return new Post(authors.require(who.id()), clock.instant());
    }

    private static PostEdit edited(Post post, Consumer<PostEdit> editing) {
        PostEdit edit = post.edit();
        editing.accept(edit);
        return edit;
    }

    private EditConflict conflict(Post post, SignedIn who, EditBasis basis, PostEdit edit) {
        history.keepOriginal(post);
        history.keep(post, who, basis, edit, Revision.Cause.CONFLICT);
        return new EditConflict(edit);
    }

    private Post save(Post post, SignedIn who, EditBasis basis, PostEdit edit, Revision.Cause cause) {
        rules.checkEdit(post, edit);
        history.keepOriginal(post);
        publications.watch(post);
        writer.write(post, edit, basis, clock.instant());
        history.keep(post, who, basis, post.edit(), cause);
        if (basis.save() != null) {
            history.endPending(post, who);
        }
        return post;
    }
}
